import type { Batch, BatchKind, RunState } from '@redoubt/db';
import { loadUser } from '../../accounts/schema.js';
import { builder } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { enumOf } from '../../graphql/enums.js';
import { NEWEST_FIRST, paginate } from '../../graphql/pagination.js';
import { StatisticsType } from '../../runs/schema/statistics.js';
import { runsField } from '../../runs/schema/table.js';
import { loadScenario } from '../../scenarios/scenarios.js';
import { loadBatch, loadStateCounts, planOf } from '../batches.js';
import { type BatchPoint, pointsOf } from '../points.js';
import { tuningOf } from '../tuning.js';
import type { SweepVariable } from '../vary.js';
import { TuningType } from './tuning.js';

const Kind = enumOf<BatchKind>('BatchKind', 'What a batch varies.', {
  METHODS: 'Methods and seeds.',
  SWEEP: 'One input of the problem.',
  TUNING: "A method's parameters, by a two-level factorial plan.",
});

export const SweepVariableType = enumOf<SweepVariable>('SweepVariable', 'The input that a sweep varies.', {
  TARGET: 'The least availability. In a plan, of every period.',
  LIMIT: 'The limit on one resource.',
  DEMAND_GROWTH:
    "0.1 raises every demand level by a tenth. In a plan it is a yearly rate, at which the first period's curve grows.",
  INTEREST_RATE: 'For EXPANSION.',
});

const Point = builder.objectRef<BatchPoint>('BatchPoint').implement({
  description: 'One method, one swept value or one experiment of a batch.',
  fields: (t) => ({
    label: t.exposeString('label'),
    value: t.exposeFloat('value', { nullable: true, description: 'In a sweep.' }),
    run: t.expose('run', {
      type: 'Run',
      description: 'Its best run so far, or else its first. A sweep has just the one.',
    }),
    statistics: t.expose('statistics', { type: StatisticsType }),
  }),
});

async function countRuns(ctx: Context, batch: Batch, states?: RunState[]): Promise<number> {
  const groups = await loadStateCounts(ctx, batch.id);
  return groups.reduce((sum, { state, count }) => sum + (!states || states.includes(state) ? count : 0), 0);
}

const isUnderWay = async (ctx: Context, batch: Batch): Promise<boolean> =>
  (await countRuns(ctx, batch, ['QUEUED', 'RUNNING'])) > 0;

builder.objectType('Batch', {
  description: 'Runs of one scenario that were started together, and are spread over the workers.',
  fields: (t) => ({
    id: t.exposeID('id'),
    kind: t.expose('kind', { type: Kind }),
    name: t.exposeString('name'),
    scenario: t.field({ type: 'Scenario', resolve: (batch, _, ctx) => loadScenario(ctx, batch.scenarioId) }),
    runs: runsField(t, ({ id, teamId }) => ({ teamId, batchId: id })),
    runCount: t.int({ resolve: (batch, _, ctx) => countRuns(ctx, batch) }),
    doneCount: t.int({ resolve: (batch, _, ctx) => countRuns(ctx, batch, ['DONE']) }),
    failedCount: t.int({ resolve: (batch, _, ctx) => countRuns(ctx, batch, ['FAILED']) }),
    cancelledCount: t.int({ resolve: (batch, _, ctx) => countRuns(ctx, batch, ['CANCELLED']) }),
    finished: t.boolean({
      description: 'Whether all its runs have ended.',
      resolve: async (batch, _, ctx) => !(await isUnderWay(ctx, batch)),
    }),
    points: t.field({
      type: [Point],
      description: 'In the order given.',
      resolve: (batch, _, ctx) => pointsOf(ctx, batch),
    }),
    sweepVariable: t.field({
      type: SweepVariableType,
      nullable: true,
      resolve: (batch) => planOf(batch).sweep?.variable,
    }),
    sweepResource: t.string({ nullable: true, resolve: (batch) => planOf(batch).sweep?.resource }),
    tuning: t.field({
      type: TuningType,
      nullable: true,
      description: 'With TUNING. It can be read while the runs go on.',
      resolve: (batch, _, ctx) => tuningOf(ctx, batch),
    }),
    createdBy: t.field({ type: 'User', resolve: (batch, _, ctx) => loadUser(ctx, batch.createdById) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    viewerCanCancel: t.boolean({
      resolve: (batch, _, ctx) => ctx.access.can('edit', batch.teamId) && isUnderWay(ctx, batch),
    }),
  }),
});

const BatchConnection = connectionOf('Batch');

builder.objectField('Team', 'batches', (t) =>
  t.field({
    type: BatchConnection,
    description: 'Newest first.',
    args: pageArgs(t.arg),
    resolve: ({ id }, page, ctx) => paginate(ctx.db.batch, { teamId: id }, page, NEWEST_FIRST),
  }),
);

builder.objectField('Scenario', 'batches', (t) =>
  t.field({
    type: BatchConnection,
    description: 'Newest first.',
    args: pageArgs(t.arg),
    resolve: ({ id }, page, ctx) => paginate(ctx.db.batch, { scenarioId: id }, page, NEWEST_FIRST),
  }),
);

builder.objectField('Run', 'batch', (t) =>
  t.field({
    type: 'Batch',
    nullable: true,
    resolve: ({ batchId }, _, ctx) => (batchId ? loadBatch(ctx, batchId) : null),
  }),
);

builder.queryField('batch', (t) =>
  t.field({
    type: 'Batch',
    nullable: true,
    description: 'A batch of one of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: async (_, { id }, ctx) => ctx.access.visible(await ctx.db.batch.findUnique({ where: { id } })),
  }),
);
