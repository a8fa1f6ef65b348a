import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from '@redoubt/db';
import { startWorker } from '@redoubt/worker';
import { pino } from 'pino';
import { freshDatabase } from '../../../../packages/db/test/support/fresh-database.js';
import { createApi } from '../../src/index.js';

const log = pino({ level: 'error' });

/** The API on a free port, with a database of its own unless one is given. */
export async function startServer({ worker = false, options = {}, ...settings } = {}) {
  const databaseUrl = settings.databaseUrl ?? (await freshDatabase());
  const http = createServer({ keepAliveTimeout: 600_000 }).listen(0, '127.0.0.1');
  await once(http, 'listening');
  const url = `http://127.0.0.1:${http.address().port}`;
  const statements = [];
  const api = await createApi(
    { databaseUrl, url, signUp: 'open', ...settings },
    { log, onQuery: (sql) => statements.push(sql), ...options },
  );
  http.on('request', api.handle);
  const solver = worker ? await startWorker({ databaseUrl, log, concurrency: 2 }) : null;
  const db = connect(databaseUrl);
  return {
    ...{ url, databaseUrl, db, statements },
    async stop() {
      http.close().closeAllConnections();
      await Promise.all([solver?.stop(), api.stop(), db.$disconnect()]);
    },
  };
}

let shared;

/** The server, with a worker, that tests use unless they need other settings. */
export function sharedServer() {
  return (shared ??= startServer({ worker: true }));
}
