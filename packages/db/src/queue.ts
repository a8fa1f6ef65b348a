import type { Tx } from './client.js';

export const SOLVE_TASK = 'solve';

export interface SolvePayload {
  runId: string;
}

/** Priorities are 16-bit. */
const LAST_PRIORITY = 32_000;

/**
 * Adds a job for each run, in the caller's transaction. Lower priorities are taken first, and
 * these runs get `firstPriority` and upward. A run has one job at most: a new one replaces the old.
 */
export async function enqueueRuns(tx: Tx, runIds: string[], firstPriority: number = 0): Promise<void> {
  await tx.$executeRaw`
    SELECT count(*) FROM graphile_worker.add_jobs(ARRAY(
      SELECT ROW(
        ${SOLVE_TASK}::text, json_build_object('runId', id), NULL, NULL, NULL, id,
        least(${firstPriority}::int + place - 1, ${LAST_PRIORITY}::int), NULL
      )::graphile_worker.job_spec
      FROM unnest(${runIds}::text[]) WITH ORDINALITY AS runs (id, place)
    ))`;
}
