import { type Db, enqueueRuns, publish, type Run } from '@redoubt/db';

export const SILENCE_SECONDS = 15;
export const MAX_CRASHES = 3;

const FAILURE = `Its worker stopped ${MAX_CRASHES} times while solving it.`;

/** Takes runs away from workers that have fallen silent. Any worker may do this at any time. */
export function recoverRuns(db: Db): Promise<void> {
  return db.$transaction(async (tx) => {
    const silent = await tx.$queryRaw<Pick<Run, 'id' | 'teamId' | 'crashes' | 'cancelRequestedAt'>[]>`
      SELECT id, "teamId", crashes, "cancelRequestedAt" FROM "Run"
      WHERE state = 'RUNNING' AND "heartbeatAt" < now() - make_interval(secs => ${SILENCE_SECONDS})
      FOR NO KEY UPDATE SKIP LOCKED`;
    for (const { id, teamId, crashes, cancelRequestedAt } of silent) {
      const next = nextState(crashes + 1, cancelRequestedAt !== null);
      await tx.run.update({
        where: { id },
        data: { ...next, crashes: crashes + 1, progress: null, heartbeatAt: null },
      });
      if (next.state === 'QUEUED') await enqueueRuns(tx, [id]);
      await publish(tx, { teamId, topic: 'RUN', id });
    }

    // A worker may also die between taking a job and claiming its run, and leave the job locked.
    const stranded = await tx.$queryRaw<Pick<Run, 'id'>[]>`
      SELECT run.id FROM "Run" run LEFT JOIN graphile_worker.jobs job ON job.key = run.id
      WHERE run.state = 'QUEUED' AND (
        job.id IS NULL OR job.attempts >= job.max_attempts
        OR job.locked_at < now() - make_interval(secs => ${SILENCE_SECONDS}))`;
    if (stranded.length > 0)
      await enqueueRuns(
        tx,
        stranded.map(({ id }) => id),
      );
  });
}

function nextState(crashes: number, cancelled: boolean): Partial<Run> {
  if (cancelled) return { state: 'CANCELLED', finishedAt: new Date() };
  if (crashes >= MAX_CRASHES) return { state: 'FAILED', failure: FAILURE, finishedAt: new Date() };
  return { state: 'QUEUED', startedAt: null };
}
