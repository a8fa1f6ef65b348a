import { createServer, type RequestListener } from 'node:http';
import { openDatabase, SetupError } from '@redoubt/db';
import { createLogger, type Defer } from './lifetime.js';
import { drain, listen } from './listen.js';
import type { SolvingOptions } from './options.js';
import type { Settings } from './settings.js';

/** Longer than proxies and clients keep an idle connection, so that they close it first. */
const KEEP_ALIVE_MS = 75_000;

export interface ServeOptions extends SolvingOptions {
  worker: boolean;
}

/** Joins the database, the API, the pages and a worker on one port. */
export async function serve(settings: Settings, options: ServeOptions, defer: Defer): Promise<void> {
  const log = createLogger(settings);

  // The port comes first, so that a taken one is reported at once. Early requests wait for the rest.
  let open: (handle: RequestListener) => void = () => {};
  const handler = new Promise<RequestListener>((resolve) => (open = resolve));
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) =>
    (await handler)(request, response),
  );
  const localUrl = await listen(server, settings);
  defer(() => server.close().closeAllConnections());

  console.log(
    settings.databaseUrl ? 'Connecting to the database…' : `Starting the database in ${settings.dataDir}…`,
  );
  const database = await openDatabase(settings);
  defer(database.stop);

  console.log('Starting the server…');
  // graphql reads this as it loads, and otherwise makes checks that are meant for development.
  process.env.NODE_ENV ??= 'production';
  const [{ createApi }, { createPages }] = await Promise.all([
    import('@redoubt/api'),
    import('@redoubt/web'),
  ]);
  const pages = await createPages().catch((error: Error) => Promise.reject(new SetupError(error.message)));
  defer(pages.close);
  const url = settings.url ?? localUrl;
  const api = await createApi({ ...settings, databaseUrl: database.url, url }, { log, pages: pages.handle });
  defer(api.stop);

  if (options.worker) {
    const { startWorker } = await import('@redoubt/worker');
    defer((await startWorker({ ...options, databaseUrl: database.url, log })).stop);
  }

  defer(() => Promise.all([api.endStreams(), drain(server)]));
  open(api.handle);
  console.log(`Redoubt is ready at ${url}${url === localUrl ? '' : ` (${localUrl} on this machine)`}`);
}
