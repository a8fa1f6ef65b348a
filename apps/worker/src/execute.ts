import { Attempt } from './attempt.js';
import type { Outcome } from './solver/messages.js';
import type { Solving } from './solver/solver.js';
import { pause, type Workshop } from './workshop.js';

/** Each beat also carries progress out and a cancellation in, hence the pace. */
const BEAT_MS = 300;
const WRITE_TRIES = 5;
const WRITE_RETRY_MS = 500;

/** Takes a run from waiting to its end. Should this fail anywhere, the run falls silent and is recovered. */
export async function executeRun(workshop: Workshop, runId: string): Promise<void> {
  const { db, log, pool, shutdown } = workshop;
  const attempt = await Attempt.claim(db, runId);
  if (!attempt) return;

  const startedAt = Date.now();
  const solving = pool.start({ run: attempt.run, problem: attempt.problem });
  const ended = new AbortController();
  const beating = keepBeating(attempt, solving, ended.signal);
  shutdown.addEventListener('abort', solving.abandon, { signal: ended.signal });
  if (shutdown.aborted) solving.abandon();
  const outcome = await solving.outcome;
  ended.abort();
  await beating;

  const facts = { runId, attempt: attempt.run.attempt, ms: Date.now() - startedAt };
  if (outcome.type === 'solved') log.debug(facts, 'A run was solved');
  else if (!shutdown.aborted) log.warn({ ...facts, ...outcome }, 'An attempt at a run gave no result');
  await persist(attempt, outcome, shutdown);
}

async function keepBeating(attempt: Attempt, solving: Solving, ended: AbortSignal): Promise<void> {
  while (await pause(BEAT_MS, ended)) {
    // While the database is away the search goes on.
    const standing = await attempt.beat(solving.takeProgress()).catch(() => 'held');
    if (standing === 'cancelled') solving.cancel();
    if (standing === 'lost') return solving.abandon();
  }
}

/** A result may have taken hours, so it waits for as long as the database is away. */
async function persist(attempt: Attempt, outcome: Outcome, shutdown: AbortSignal): Promise<void> {
  for (let refusals = 0; ;) {
    try {
      if (outcome.type === 'solved') return await attempt.finish(outcome.output);
      if (outcome.type === 'failed') return await attempt.fail(outcome.reason);
      return await (shutdown.aborted ? attempt.giveBack() : attempt.crash());
    } catch (error) {
      const isReachable = await attempt.beat(null).catch(() => false);
      if (isReachable && ++refusals === WRITE_TRIES) throw error;
      if (!(await pause(WRITE_RETRY_MS, shutdown))) throw error;
    }
  }
}
