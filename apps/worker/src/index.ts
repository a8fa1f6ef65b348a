import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { connect } from '@redoubt/db';
import type { Logger } from 'pino';
import { keepRecovering, SILENCE_SECONDS } from './recover.js';
import { SolverPool } from './solver/pool.js';
import { takeJobs } from './take-jobs.js';
import type { Workshop } from './workshop.js';

export interface WorkerOptions {
  databaseUrl: string;
  log: Logger;
  /** Runs solved at once. By default one per core but one, and two at least, so that a long run blocks nobody. */
  concurrency?: number;
  /** The memory that each run may use. */
  memoryMb?: number;
}

export interface Worker {
  /** Whether the worker has lately reached the database. */
  isHealthy(): boolean;
  /** Runs under way go back to the queue. */
  stop(): Promise<void>;
}

const MAX_CONNECTIONS = 5;
/** A worker that stalls inside a transaction must lose its locks before its runs are due for recovery. */
const IDLE_TRANSACTION_SECONDS = SILENCE_SECONDS - 5;

export async function startWorker(options: WorkerOptions): Promise<Worker> {
  const {
    databaseUrl,
    log,
    concurrency = Math.max(2, availableParallelism() - 1),
    memoryMb = 1024,
  } = options;
  const shutdown = new AbortController();
  setMaxListeners(0, shutdown.signal);
  const db = connect(databaseUrl, {
    maxConnections: Math.min(concurrency + 1, MAX_CONNECTIONS),
    idleTransactionSeconds: IDLE_TRANSACTION_SECONDS,
  });
  const workshop: Workshop = { db, log, pool: new SolverPool(memoryMb), shutdown: shutdown.signal };
  const taking = await takeJobs(workshop, databaseUrl, concurrency).catch((error: unknown) => {
    workshop.pool.stop();
    throw error;
  });
  let healthyUntil = 0;
  const recovering = keepRecovering(workshop, (answered) => {
    healthyUntil = answered ? performance.now() + SILENCE_SECONDS * 1000 : 0;
  });

  return {
    isHealthy: () => performance.now() < healthyUntil,
    async stop() {
      shutdown.abort();
      await Promise.all([taking.done, recovering]);
      workshop.pool.stop();
      await db.$disconnect();
    },
  };
}
