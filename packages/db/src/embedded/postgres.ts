import { type ChildProcess, spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '../setup-error.js';
import { Cluster } from './cluster.js';
import { lockFolder, prepareCredentials, readCredentials, urlOf } from './data-folder.js';

export interface RunningDatabase {
  url: string;
  stop(): Promise<void>;
}

const START_ATTEMPTS = 5;
const RETRY_MS = 500;

/** Starts Postgres on the data folder, making both if needed, and restarts it should it die. */
export async function startEmbeddedPostgres(dataDir: string): Promise<RunningDatabase> {
  const unlock = lockFolder(dataDir);
  try {
    const cluster = await Cluster.in(dataDir);
    if (cluster.exists && !readCredentials(dataDir)) {
      throw new SetupError(
        `The data folder ${dataDir} has a database but has lost database.json, its password.`,
      );
    }
    await cluster.stop();
    const credentials = await prepareCredentials(dataDir);
    if (!cluster.exists) await cluster.create(credentials.password);
    const stop = await supervise(cluster, credentials.port);
    return { url: urlOf(credentials), stop: () => stop().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

async function supervise(cluster: Cluster, port: number): Promise<() => Promise<void>> {
  let stopping = false;
  let starting = start(START_ATTEMPTS);

  // The children of a killed server take a moment to end, and until then a new one refuses to start.
  async function start(attempts: number): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      try {
        await cluster.stop();
        const server = await cluster.start(port);
        stopWithThisProcess(server);
        server.once('exit', () => {
          if (!stopping) starting = start(Infinity);
        });
        return;
      } catch (error) {
        if (stopping) return;
        if (attempt >= attempts) throw error;
        await sleep(RETRY_MS);
      }
    }
  }

  await starting;
  return async () => {
    stopping = true;
    await starting;
    await cluster.stop();
  };
}

/** A shell waits on a pipe from us. However we end, even by kill -9, the pipe closes and it stops the server. */
function stopWithThisProcess(server: ChildProcess): void {
  if (process.platform === 'win32') return;
  const watchdog = spawn('/bin/sh', ['-c', 'read _; kill -INT "$0"', String(server.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  watchdog.on('error', () => {});
  server.once('exit', () => watchdog.kill());
}
