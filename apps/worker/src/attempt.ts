import { type Db, headlineOf, type Prisma, publish, requeueRun, type Run, type Tx } from '@redoubt/db';
import type { Output, Report } from './solver/messages.js';

export const MAX_CRASHES = 3;

type Change = Prisma.RunUpdateManyMutationInput;
export type Held = Pick<Run, 'id' | 'teamId' | 'attempt' | 'crashes'>;

const WAITING: Change = { state: 'QUEUED', startedAt: null };
const failed = (failure: string): Change => ({ state: 'FAILED', failure, finishedAt: new Date() });

/**
 * One worker's hold on a run. Every write names the attempt's number, so a worker that stalled
 * and lost the run to another changes nothing when it wakes.
 */
export class Attempt {
  private constructor(
    private readonly db: Db,
    readonly run: Run,
    readonly problem: string,
  ) {}

  /** Null if the run is not waiting: it was cancelled, or another worker has it. */
  static claim(db: Db, runId: string): Promise<Attempt | null> {
    return db.$transaction(async (tx) => {
      const [claimed] = await tx.$queryRaw<(Run & { document: string })[]>`
        UPDATE "Run" SET state = 'RUNNING', attempt = attempt + 1, "startedAt" = now(), "heartbeatAt" = now()
        WHERE id = ${runId} AND state = 'QUEUED'
        RETURNING *, (SELECT document FROM "Problem" WHERE id = "problemId")`;
      if (!claimed) return null;
      const { document, ...run } = claimed;
      await publish(tx, { teamId: run.teamId, topic: 'RUN', id: run.id });
      return new Attempt(db, run, document);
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
    return this.db.$transaction(async (tx) => {
      if (await end(tx, this.run, { ...headlineOf(output), state, solverVersion, finishedAt: new Date() })) {
        await tx.runOutput.createMany({ data: { runId: this.run.id, document: JSON.stringify(output) } });
      }
    });
  }

  async fail(reason: string): Promise<void> {
    // Postgres text cannot hold NUL, and a reason may quote the user's names.
    await this.db.$transaction((tx) => end(tx, this.run, failed(reason.replaceAll('\0', ''))));
  }

  crash(): Promise<void> {
    return this.db.$transaction((tx) => endInCrash(tx, this.run));
  }

  /** Puts the run back for another worker, as this one is shutting down. */
  async giveBack(): Promise<void> {
    await this.db.$transaction((tx) => end(tx, this.run, WAITING));
  }
}

export async function endInCrash(tx: Tx, run: Held): Promise<void> {
  const crashes = run.crashes + 1;
  const next =
    crashes < MAX_CRASHES ? WAITING : failed(`Its worker stopped ${crashes} times while solving it.`);
  await end(tx, run, { ...next, crashes });
}

/** Says whether the attempt still held the run. */
async function end(tx: Tx, { id, teamId, attempt }: Held, change: Change): Promise<boolean> {
  const { count } = await tx.run.updateMany({
    where: { id, attempt, state: 'RUNNING' },
    data: { ...change, progress: null, heartbeatAt: null },
  });
  if (count === 0) return false;
  if (change.state === 'QUEUED') {
    const cancelled = await tx.run.updateMany({
      where: { id, cancelRequestedAt: { not: null } },
      data: { state: 'CANCELLED', finishedAt: new Date() },
    });
    if (cancelled.count === 0) await requeueRun(tx, id);
  }
  await publish(tx, { teamId, topic: 'RUN', id });
  return true;
}
