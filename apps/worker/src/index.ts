import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect, createPool, SOLVE_TASK, type SolvePayload } from '@redoubt/db';
import { Logger as QueueLogger, run } from 'graphile-worker';
import type { Logger } from 'pino';
import { executeRun, type Workshop } from './execute.js';
import { recoverRuns } from './recover.js';
import { SolverPool } from './solver-pool.js';

export interface WorkerOptions {
  databaseUrl: string;
  log: Logger;
  /** Runs solved at once. By default one per core but one, and two at least, so that a long run blocks nobody. */
  concurrency?: number;
  /** The heap of each run's thread. */
  memoryMb?: number;
}

export interface Worker {
  /** Runs under way go back to the queue. */
  stop(): Promise<void>;
}

const RECOVER_EVERY_MS = 3000;

export async function startWorker(options: WorkerOptions): Promise<Worker> {
  const {
    databaseUrl,
    log,
    concurrency = Math.max(2, availableParallelism() - 1),
    memoryMb = 2048,
  } = options;
  const shutdown = new AbortController();
  const db = connect(databaseUrl, { maxConnections: Math.min(concurrency + 1, 10) });
  const workshop: Workshop = {
    db,
    log,
    pool: new SolverPool(concurrency, memoryMb),
    shutdown: shutdown.signal,
  };
  const pgPool = createPool(databaseUrl, Math.min(concurrency + 2, 10));

  const runner = await run({
    pgPool,
    concurrency,
    noHandleSignals: true,
    parsedCronItems: [],
    logger: new QueueLogger(() => (level, message) => log[level === 'error' ? 'warn' : 'debug'](message)),
    taskList: { [SOLVE_TASK]: (payload) => executeRun(workshop, (payload as SolvePayload).runId) },
  });
  const recovering = keepRecovering(workshop);

  return {
    async stop() {
      shutdown.abort();
      await Promise.all([runner.stop(), recovering]);
      await Promise.all([workshop.pool.stop(), db.$disconnect(), pgPool.end()]);
    },
  };
}

async function keepRecovering({ db, log, shutdown }: Workshop): Promise<void> {
  do {
    await recoverRuns(db).catch((error: unknown) => log.warn({ err: error }, 'Could not look for lost runs'));
  } while (await sleep(RECOVER_EVERY_MS, true, { signal: shutdown }).catch(() => false));
}
