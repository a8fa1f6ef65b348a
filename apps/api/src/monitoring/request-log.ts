import { randomUUID } from 'node:crypto';
import type { Request, RequestHandler, Response } from 'express';
import type { Level, Logger } from 'pino';

const SLOW_MS = 2000;

interface Notes {
  userId?: string;
  operation?: string;
  operationName?: string;
  cost?: number;
}

/** The request's own logger: each of its lines carries the request's id. */
export function logOf(response: Response): Logger {
  return response.locals.log as Logger;
}

/** Adds to the line that is logged when the request ends. */
export function noteInLog(response: Response, notes: Notes): void {
  Object.assign(response.locals.notes as Notes, notes);
}

/** Never the query string, the body or a header, and never an invitation's token. */
function pathOf({ originalUrl }: Request): string {
  return originalUrl
    .split('?')[0]
    .replace(/(\/invitations\/).*/i, '$1…')
    .slice(0, 200);
}

/** Reads are most of the traffic, so at the usual level only changes, refusals and slow answers are logged. */
function levelOf(request: Request, { statusCode }: Response, { operation }: Notes, ms: number): Level {
  if (statusCode >= 500 || (ms > SLOW_MS && operation === 'query')) return 'warn';
  const isChange = operation ? operation === 'mutation' : request.method === 'POST';
  return isChange || (statusCode >= 400 && statusCode !== 404) ? 'info' : 'debug';
}

/** Gives each request an id, or keeps the one that a proxy gave it, and logs how it ended. */
export function logRequests(log: Logger): RequestHandler {
  return (request, response, next) => {
    const given = request.get('x-request-id') ?? '';
    const requestId = /^[\w.:-]{1,128}$/.test(given) ? given : randomUUID();
    const notes: Notes = {};
    const startedAt = performance.now();
    Object.assign(response.locals, { notes, log: log.child({ requestId }) });
    response.set('x-request-id', requestId);
    response.once('close', () => {
      const ms = Math.round(performance.now() - startedAt);
      const line = {
        method: request.method,
        path: pathOf(request),
        status: response.statusCode,
        ms,
        ...notes,
      };
      logOf(response)[levelOf(request, response, notes, ms)](line, 'Request');
    });
    next();
  };
}
