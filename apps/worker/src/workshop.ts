import { setTimeout as sleep } from 'node:timers/promises';
import type { Db } from '@redoubt/db';
import type { Logger } from 'pino';
import type { SolverPool } from './solver/pool.js';

/** What lives as long as the worker. */
export interface Workshop {
  db: Db;
  log: Logger;
  pool: SolverPool;
  /** Aborts when the worker is asked to stop. */
  shutdown: AbortSignal;
}

/** Waits, and says whether to go on: false as soon as the signal aborts. */
export function pause(ms: number, signal: AbortSignal): Promise<boolean> {
  return sleep(ms, true, { signal }).catch(() => false);
}
