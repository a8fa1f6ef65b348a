import { type Batch, type BatchKind, enqueueRuns, type Problem as ProblemRow, type Run } from '@redoubt/db';
import type { TuningPlan } from '@redoubt/solver';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { byId, manyBy } from '../graphql/loader.js';
import { name, parse } from '../input.js';
import { refusal } from '../refusal.js';
import { cancelWhere } from '../runs/cancel.js';
import { insertRuns, type NewRun, requireRoomInQueue, type Source } from '../runs/start.js';
import type { Swept } from './vary.js';

export const MAX_BATCH_RUNS = 10_000;

/** What a batch stands for. Each of its runs names one of the points by its place. */
export interface BatchPlan {
  points: { label: string; value?: number }[];
  sweep?: Swept;
  tuning?: Omit<TuningPlan, 'runs'>;
}

interface NewBatch {
  kind: BatchKind;
  defaultName: string;
  plan: BatchPlan;
  runs: NewRun[];
  /** Variations of the source's problem that the runs name. */
  problems?: ProblemRow[];
}

export const loadBatch = byId((db, where) => db.batch.findMany({ where }));

export const loadBatchRuns = manyBy(
  (run: Run) => run.batchId,
  (db, batchId) => db.run.findMany({ where: { batchId }, orderBy: { number: 'asc' } }),
);

export const loadStateCounts = manyBy(
  (group: Pick<Run, 'batchId' | 'state'> & { count: number }) => group.batchId,
  async (db, batchId) => {
    const groups = await db.run.groupBy({ by: ['batchId', 'state'], where: { batchId }, _count: true });
    return groups.map(({ _count, ...group }) => ({ ...group, count: _count }));
  },
);

export function planOf(batch: Batch): BatchPlan {
  return JSON.parse(batch.plan) as BatchPlan;
}

export function assertBatchSize(runCount: number): void {
  if (runCount <= MAX_BATCH_RUNS) return;
  throw refusal(
    'LIMIT_EXCEEDED',
    `This batch needs ${runCount} runs, more than the limit of ${MAX_BATCH_RUNS}.`,
  );
}

export function queueBatch(
  ctx: Context,
  source: Source,
  input: { name?: string | null },
  made: NewBatch,
): Promise<Batch> {
  const title = parse(input, { name: name.nullish() }).name ?? made.defaultName;
  const { teamId, id: scenarioId } = source.scenario;
  const createdById = ctx.access.userId;
  return ctx.db.$transaction(async (tx) => {
    const batch = await tx.batch.create({
      data: {
        teamId,
        scenarioId,
        createdById,
        kind: made.kind,
        name: title,
        plan: JSON.stringify(made.plan),
      },
    });
    if (made.problems) await tx.problem.createMany({ data: made.problems, skipDuplicates: true });
    const ahead = await requireRoomInQueue(tx, teamId, made.runs.length);
    const runs = await insertRuns(
      tx,
      createdById,
      source,
      made.runs.map((run) => ({ ...run, batchId: batch.id })),
    );
    // A team's first single run has priority 0, so it passes every batch.
    // A team's batches wait behind its own backlog only.
    await enqueueRuns(
      tx,
      runs.map(({ id }) => id),
      1 + ahead,
    );
    await record(tx, createdById, 'BATCH_STARTED', batch, `${runs.length} runs on ${source.scenario.name}`);
    return batch;
  });
}

export async function cancelBatch(ctx: Context, id: string): Promise<Batch> {
  const batch = ctx.access.require('edit', await ctx.db.batch.findUnique({ where: { id } }), 'batch', [
    'batchId',
  ]);
  await ctx.db.$transaction(async (tx) => {
    if (await cancelWhere(tx, { batchId: id })) await record(tx, ctx.access.userId, 'BATCH_CANCELLED', batch);
  });
  return batch;
}
