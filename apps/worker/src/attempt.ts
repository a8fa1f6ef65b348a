import { type Db, enqueueRuns, headlineOf, type Prisma, publish, type Run, type Tx } from '@redoubt/db';
import type { Output, Report } from './solver-thread.js';

/**
 * One worker's hold on a run. Every write names the attempt's number, so a worker that stalled
 * and lost the run to another changes nothing when it wakes.
 */
export class Attempt {
  private constructor(
    private readonly db: Db,
    readonly run: Run,
  ) {}

  /** Null if the run is not waiting: it was cancelled, or another worker has it. */
  static claim(db: Db, runId: string): Promise<Attempt | null> {
    return db.$transaction(async (tx) => {
      const [run] = await tx.$queryRaw<Run[]>`
        UPDATE "Run" SET state = 'RUNNING', attempt = attempt + 1, "startedAt" = now(), "heartbeatAt" = now()
        WHERE id = ${runId} AND state = 'QUEUED' RETURNING *`;
      if (!run) return null;
      await publish(tx, { teamId: run.teamId, topic: 'RUN', id: run.id });
      return new Attempt(db, run);
    });
  }

  /** Shows that the worker is alive, by the database's clock, and says what has become of the run. */
  async beat(progress: Report | null): Promise<'held' | 'cancelled' | 'lost'> {
    const { id, teamId, attempt } = this.run;
    const [held] = await this.db.$queryRaw<Pick<Run, 'cancelRequestedAt'>[]>`
      UPDATE "Run" SET "heartbeatAt" = now(), progress = coalesce(${progress && JSON.stringify(progress)}, progress)
      WHERE id = ${id} AND attempt = ${attempt} AND state = 'RUNNING' RETURNING "cancelRequestedAt"`;
    if (!held) return 'lost';
    if (progress) await publish(this.db, { teamId, topic: 'RUN_PROGRESS', id });
    return held.cancelRequestedAt ? 'cancelled' : 'held';
  }

  finish(output: Output): Promise<void> {
    const state = output.stopReason === 'cancelled' ? 'CANCELLED' : 'DONE';
    const { solverVersion } = output;
    return this.end({ ...headlineOf(output), state, solverVersion, finishedAt: new Date() }, (tx) =>
      tx.runOutput.create({ data: { runId: this.run.id, document: JSON.stringify(output) } }),
    );
  }

  fail(failure: string): Promise<void> {
    return this.end({ state: 'FAILED', failure, finishedAt: new Date() });
  }

  /** Puts the run back for another worker, as this one is shutting down. */
  giveBack(): Promise<void> {
    return this.end({ state: 'QUEUED', startedAt: null }, async (tx) => {
      await enqueueRuns(tx, [this.run.id]);
      await tx.run.updateMany({
        where: { id: this.run.id, cancelRequestedAt: { not: null } },
        data: { state: 'CANCELLED', finishedAt: new Date() },
      });
    });
  }

  private end(data: Prisma.RunUpdateManyMutationInput, ifHeld?: (tx: Tx) => Promise<unknown>): Promise<void> {
    const { id, teamId, attempt } = this.run;
    return this.db.$transaction(async (tx) => {
      const { count } = await tx.run.updateMany({
        where: { id, attempt, state: 'RUNNING' },
        data: { ...data, progress: null, heartbeatAt: null },
      });
      if (count === 0) return;
      await ifHeld?.(tx);
      await publish(tx, { teamId, topic: 'RUN', id });
    });
  }
}
