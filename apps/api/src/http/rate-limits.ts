import type { RequestHandler } from 'express';
import { type Options, rateLimit } from 'express-rate-limit';
import { contextOf } from './context.js';
import { HttpError } from './errors.js';

export const DEFAULT_REQUESTS_PER_MINUTE = 20_000;
export const SIGN_UPS_PER_MINUTE = 300;
export const MAX_OPEN_SUBSCRIPTIONS = 200;
/** An office shares one address. */
const PEOPLE_PER_ADDRESS = 5;

/** Counted in this server's memory: the aim is to keep it responsive, and that must cost next to nothing. */
function perMinute(limit: number, what: string, options: Partial<Options> = {}): RequestHandler {
  return rateLimit({
    ...{ windowMs: 60_000, limit, legacyHeaders: false, standardHeaders: false, validate: false },
    handler: (_request, _response, next) =>
      next(
        new HttpError(429, 'TOO_MANY_REQUESTS', `The limit is ${limit} ${what} a minute.`, {
          'retry-after': '60',
        }),
      ),
    ...options,
  });
}

export function rateLimits(
  perPerson: number = DEFAULT_REQUESTS_PER_MINUTE,
): Record<'address' | 'person' | 'signUp', RequestHandler> {
  return {
    address: perMinute(perPerson * PEOPLE_PER_ADDRESS, 'requests from one address'),
    signUp: perMinute(SIGN_UPS_PER_MINUTE, 'sign-ups from one address'),
    person: perMinute(perPerson, 'requests by one person', {
      skip: (_request, response) => !contextOf(response).access.caller,
      keyGenerator: (_request, response) => contextOf(response).access.userId,
    }),
  };
}

export function limitSubscriptions(): RequestHandler {
  const open = new Map<string, number>();
  const change = (userId: string, by: number): void => {
    const count = (open.get(userId) ?? 0) + by;
    if (count > 0) open.set(userId, count);
    else open.delete(userId);
  };
  return (_request, response, next) => {
    const { access, signal } = contextOf(response);
    const userId = access.caller?.userId;
    if (!userId || signal.aborted) return next();
    if ((open.get(userId) ?? 0) >= MAX_OPEN_SUBSCRIPTIONS) {
      throw new HttpError(
        429,
        'TOO_MANY_REQUESTS',
        `One person can hold ${MAX_OPEN_SUBSCRIPTIONS} subscriptions open.`,
      );
    }
    change(userId, 1);
    signal.addEventListener('abort', () => change(userId, -1));
    next();
  };
}
