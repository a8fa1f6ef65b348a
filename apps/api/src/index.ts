import type { RequestListener } from 'node:http';
import { connect, type ConnectOptions } from '@redoubt/db';
import express from 'express';
import type { Logger } from 'pino';
import { createAuth } from './accounts/auth.js';
import { createMailer } from './accounts/mailer.js';
import { accountRoutes } from './accounts/routes.js';
import { downloadRoutes } from './downloads/routes.js';
import { DOWNLOADS_PATH } from './downloads/urls.js';
import { withContext } from './http/context.js';
import { answerErrors, HttpError } from './http/errors.js';
import { explorerRoutes } from './http/explorer.js';
import { graphqlRoutes } from './http/graphql.js';
import { sameOriginOnly } from './http/same-origin.js';
import { EventHub } from './live/event-hub.js';
import type { ApiSettings, Services } from './services.js';
import { Threads } from './threads/threads.js';

export { resetPassword } from './accounts/passwords.js';
export type { ApiSettings } from './services.js';

export interface ApiOptions extends ConnectOptions {
  log: Logger;
  /** Gets every request that is not the API's. */
  pages?: RequestListener;
  /** How long an analysis, import or export may take during a request. */
  taskSeconds?: number;
}

export interface Api {
  handle: RequestListener;
  /** Ends the subscriptions, which would otherwise keep a closing HTTP server open. */
  endStreams(): Promise<void>;
  stop(): Promise<void>;
}

export async function createApi(
  settings: ApiSettings,
  { log, pages, taskSeconds, ...connection }: ApiOptions,
): Promise<Api> {
  const mailer = createMailer(settings, log);
  const db = connect(settings.databaseUrl, connection);
  const events = await EventHub.start(settings.databaseUrl);
  const threads = new Threads(taskSeconds);
  const services: Services = { settings, db, log, events, threads, mailer };
  const auth = await createAuth(services);
  const graphql = await graphqlRoutes(services);

  const app = express().disable('x-powered-by').disable('etag');
  app.get('/healthz', (_request, response) => void response.json({ status: 'ok' }));
  app.use(explorerRoutes());
  app.use(['/api', '/graphql'], sameOriginOnly(settings.url), (_request, response, next) => {
    response.set('cache-control', 'no-store');
    next();
  });
  app.use('/api/auth', accountRoutes(services, auth));
  app.use(DOWNLOADS_PATH, withContext(services, auth), downloadRoutes());
  app.use('/graphql', withContext(services, auth), graphql.router);
  app.use(['/api', '/graphql'], () => {
    throw new HttpError(404, 'NOT_FOUND', 'There is no such route.');
  });
  if (pages) app.use((request, response) => pages(request, response));
  app.use(answerErrors(log));

  return {
    handle: app,
    endStreams: () => events.stop(),
    async stop() {
      await events.stop();
      await graphql.stop();
      await threads.stop();
      await db.$disconnect();
    },
  };
}
