import type { RequestHandler, Response } from 'express';
import type { Auth } from '../accounts/auth.js';
import { identify } from '../accounts/caller.js';
import { Context } from '../graphql/context.js';
import { logOf, noteInLog } from '../monitoring/request-log.js';
import type { Services } from '../services.js';

/** Finds out who is asking, for the handlers that follow. */
export function withContext(services: Services, auth: Auth): RequestHandler {
  return async (request, response, next) => {
    const closed = new AbortController();
    response.once('close', () => closed.abort());
    const caller = await identify(services.db, auth, request, response);
    noteInLog(response, { userId: caller?.userId });
    response.locals.context = await Context.of(services, caller, closed.signal, logOf(response));
    next();
  };
}

export function contextOf(response: Response): Context {
  return response.locals.context as Context;
}
