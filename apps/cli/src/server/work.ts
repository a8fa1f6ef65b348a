import { createServer } from 'node:http';
import { joinDatabase } from '@redoubt/db';
import { startWorker } from '@redoubt/worker';
import { createLogger, type Defer } from './lifetime.js';
import { listen } from './listen.js';
import type { SolvingOptions } from './options.js';
import type { Settings } from './settings.js';

export interface WorkOptions extends SolvingOptions {
  healthPort?: number;
}

/** A worker on its own, which serves nothing but its health. */
export async function work(settings: Settings, options: WorkOptions, defer: Defer): Promise<void> {
  let isHealthy = (): boolean => false;
  let health = '';
  if (typeof options.healthPort === 'number') {
    const server = createServer((request, response) => {
      if (request.url !== '/healthz') return void response.writeHead(404).end();
      const [code, status] = isHealthy() ? [200, 'ok'] : [503, 'unavailable'];
      response.writeHead(code, { 'content-type': 'application/json' }).end(JSON.stringify({ status }));
    });
    const url = await listen(server, { host: settings.host, port: options.healthPort }, '--health-port');
    defer(() => server.close().closeAllConnections());
    health = ` Its health is at ${url}/healthz`;
  }

  const database = await joinDatabase(settings);
  defer(database.stop);
  const worker = await startWorker({ ...options, databaseUrl: database.url, log: createLogger(settings) });
  defer(worker.stop);
  isHealthy = worker.isHealthy;
  console.log(`The worker is ready.${health}`);
}
