// Jobs of lower priority are taken first. A run's priority is its place in its own team's line,
// so the teams take turns, and a long line holds up only the team that made it.
import type { Tx } from './client.js';
import { Prisma, type Run } from './generated/client.js';

export const SOLVE_TASK = 'solve';

export interface SolvePayload {
  runId: string;
}

/** Priorities are 16-bit. */
const LAST_PRIORITY = 32_000;
/** For a run that has already had its turn. */
const AT_ONCE = -1;

/** Adds a job for each run, in the caller's transaction, with `firstPriority` and upward. */
export function enqueueRuns(tx: Tx, runIds: string[], firstPriority: number = 0): Promise<void> {
  return addJobs(
    tx,
    Prisma.sql`SELECT id, ${firstPriority}::int + place - 1
      FROM unnest(${runIds}::text[]) WITH ORDINALITY AS runs (id, place)`,
  );
}

/** A run that is not in a batch waits behind its team's other such runs only. */
export function enqueueSingleRun(tx: Tx, { id, teamId }: Pick<Run, 'id' | 'teamId'>): Promise<void> {
  return addJobs(
    tx,
    Prisma.sql`WITH waiting AS MATERIALIZED (
        SELECT id, number FROM "Run"
        WHERE state = 'QUEUED' AND "teamId" = ${teamId} AND "batchId" IS NULL AND id <> ${id})
      SELECT ${id}::text, coalesce((
        SELECT priority + 1 FROM graphile_worker.jobs
        WHERE key = (SELECT id FROM waiting ORDER BY number DESC LIMIT 1)), 0)`,
  );
}

/** For a run whose attempt was cut short. */
export function requeueRun(tx: Tx, runId: string): Promise<void> {
  return enqueueRuns(tx, [runId], AT_ONCE);
}

/** A worker may die between taking a job and claiming its run, and the job would stay locked for hours. */
export function requeueAbandonedJobs(tx: Tx, lockedSeconds: number): Promise<void> {
  return addJobs(
    tx,
    Prisma.sql`SELECT run.id, ${AT_ONCE}::int FROM graphile_worker.jobs job JOIN "Run" run ON run.id = job.key
      WHERE job.locked_at < now() - make_interval(secs => ${lockedSeconds}) AND run.state = 'QUEUED'`,
  );
}

/** Gives a job to every waiting run that has none, as after a restore, and drops the jobs that were replaced. */
export async function repairQueue(tx: Tx): Promise<void> {
  await addJobs(
    tx,
    Prisma.sql`SELECT run.id, row_number() OVER (PARTITION BY run."teamId" ORDER BY run."batchId" IS NOT NULL, run.number) - 1
      FROM "Run" run LEFT JOIN graphile_worker.jobs job ON job.key = run.id
      WHERE run.state = 'QUEUED' AND (job.id IS NULL OR job.attempts >= job.max_attempts)`,
  );
  await tx.$executeRaw`
    SELECT count(*) FROM graphile_worker.complete_jobs(ARRAY(
      SELECT id FROM graphile_worker.jobs WHERE task_identifier = ${SOLVE_TASK} AND key IS NULL))`;
}

/** `runs` selects ids and priorities. A run has one job at most: a new one replaces the old. */
async function addJobs(tx: Tx, runs: Prisma.Sql): Promise<void> {
  await tx.$executeRaw`
    SELECT count(*) FROM (
      SELECT array_agg(ROW(
        ${SOLVE_TASK}::text, json_build_object('runId', id), NULL, NULL, NULL, id,
        least(priority, ${LAST_PRIORITY}::int), NULL
      )::graphile_worker.job_spec) AS specs
      FROM (${runs}) AS runs (id, priority) HAVING count(*) > 0
    ) AS wanted, graphile_worker.add_jobs(wanted.specs)`;
}
