import type { RequestHandler } from 'express';
import { HttpError } from './errors.js';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];

/**
 * Refuses writes that a page of another site sends with the user's cookie.
 * Browsers name the origin of each such request; scripts name none, and pass.
 */
export function sameOriginOnly(publicUrl: string): RequestHandler {
  return (request, _response, next) => {
    const { origin, host } = request.headers;
    const isRead = ['GET', 'HEAD', 'OPTIONS'].includes(request.method);
    const isForeign =
      origin === undefined
        ? request.get('sec-fetch-site') === 'cross-site'
        : !isOurs(origin, host, publicUrl);
    if (isRead || !isForeign) return next();
    throw new HttpError(
      403,
      'CROSS_SITE_REQUEST',
      'Requests from other sites are refused. Behind a proxy, set REDOUBT_URL to the address that people use.',
    );
  };
}

function isOurs(origin: string, host: string | undefined, publicUrl: string): boolean {
  if (!URL.canParse(origin)) return false;
  const from = new URL(origin);
  const ours = new URL(publicUrl);
  const bothLoopback = [from, ours].every(({ hostname }) => LOOPBACK_NAMES.includes(hostname));
  return from.origin === ours.origin || from.host === host || (bothLoopback && from.port === ours.port);
}
