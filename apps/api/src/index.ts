import type { RequestListener } from 'node:http';
import { connect, type ConnectOptions } from '@redoubt/db';
import type { Logger } from 'pino';
import { createAuth } from './accounts/auth.js';
import { createMailer } from './accounts/mailer.js';
import { createApp } from './http/app.js';
import { graphqlRoutes } from './http/graphql.js';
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
  /** Ends the subscriptions, which would otherwise keep a closing HTTP server open, and turns /readyz to 503. */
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
  const graphql = await graphqlRoutes(services);

  return {
    handle: createApp(services, await createAuth(services), graphql.router, pages),
    endStreams: () => events.stop(),
    async stop() {
      await events.stop();
      await graphql.stop();
      await threads.stop();
      await db.$disconnect();
    },
  };
}
