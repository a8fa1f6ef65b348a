import { setTimeout as sleep } from 'node:timers/promises';
import type { Db } from '@redoubt/db';
import type { Logger } from 'pino';
import { Attempt } from './attempt.js';
import type { SolverPool, Solving } from './solver-pool.js';

/** Each beat also carries progress out and a cancellation in, hence the pace. */
const BEAT_MS = 300;
const WRITE_TRIES = 30;
const WRITE_RETRY_MS = 1000;

export interface Workshop {
  db: Db;
  log: Logger;
  pool: SolverPool;
  /** Aborts when the worker is asked to stop. */
  shutdown: AbortSignal;
}

/** Takes a run from waiting to its end. Should this fail anywhere, the run falls silent and is recovered. */
export async function executeRun(workshop: Workshop, runId: string): Promise<void> {
  const { db, log, pool, shutdown } = workshop;
  const attempt = await Attempt.claim(db, runId);
  if (!attempt) return;
  const { document } = await db.problem.findUniqueOrThrow({ where: { id: attempt.run.problemId } });

  const solving = pool.start(attempt.run, document);
  const ended = new AbortController();
  const beating = keepBeating(workshop, attempt, solving, ended.signal);
  const write = await solving.output.then(
    (output) => () => attempt.finish(output),
    (error: Error) => {
      if (shutdown.aborted) return () => attempt.giveBack();
      log.warn({ err: error, runId }, 'A run failed');
      return () => attempt.fail(error.message);
    },
  );
  ended.abort();
  await beating;
  await persist(write, shutdown);
}

async function keepBeating(
  workshop: Workshop,
  attempt: Attempt,
  solving: Solving,
  ended: AbortSignal,
): Promise<void> {
  while (await sleep(BEAT_MS, true, { signal: ended }).catch(() => false)) {
    if (workshop.shutdown.aborted) return solving.abandon();
    // While the database is away the search goes on.
    const standing = await attempt.beat(solving.takeProgress()).catch(() => 'held');
    if (standing === 'cancelled') solving.cancel();
    if (standing === 'lost') return solving.abandon();
  }
}

/** A result may have taken hours, so it waits for a database that is restarting. */
async function persist(write: () => Promise<void>, shutdown: AbortSignal): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await write();
    } catch (error) {
      if (tries === WRITE_TRIES || shutdown.aborted) throw error;
      await sleep(WRITE_RETRY_MS);
    }
  }
}
