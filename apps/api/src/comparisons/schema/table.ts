import { downloadUrl } from '../../downloads/urls.js';
import { builder } from '../../graphql/builder.js';
import type { Context } from '../../graphql/context.js';
import { enumOf } from '../../graphql/enums.js';
import { StatisticsType } from '../../runs/schema/statistics.js';
import { TableFormatType } from '../../tables/schema.js';
import { type Column, columnsOf, type SeedGroup, seedGroupsOf } from '../columns.js';
import type { Cell, Row, Section } from '../rows.js';
import { MAX_RUNS, MIN_RUNS, requireSelection, type Selection } from '../selection.js';

export const RUN_IDS = `${MIN_RUNS} to ${MAX_RUNS} runs of one team, in the order of their columns.`;

const ColumnType = builder.objectRef<Column>('ComparisonColumn').implement({
  description: 'A run among those that it is compared with.',
  fields: (t) => ({
    run: t.expose('run', { type: 'Run' }),
    isBaseline: t.exposeBoolean('isBaseline'),
    problemGroup: t.exposeInt('problemGroup', {
      description: 'From 1. Runs in different groups answer different questions, and cannot be ranked.',
    }),
    sameProblemAsBaseline: t.exposeBoolean('sameProblemAsBaseline'),
    undominated: t.exposeBoolean('undominated', {
      description:
        'It has a design that meets everything, and no other here is as cheap and as available, and better in one.',
    }),
    optimum: t.expose('optimum', {
      type: 'Run',
      nullable: true,
      description:
        'A run of the team, in the comparison or not, that proved the optimum of the same problem.',
    }),
    gapToOptimum: t.exposeFloat('gapToOptimum', {
      nullable: true,
      description: 'Relative to the optimum, and taken on unavailability when availability is maximised.',
    }),
  }),
});

const SectionType = enumOf<Section>('ComparisonSection', 'A part of the table.', {
  FIGURES: 'Status, totals, availability and gaps.',
  DESIGN: 'Subsystem by subsystem, and for plans period by period.',
  INPUTS: 'The scenario, objective, target and catalogs, and every other input that differs.',
  SETTINGS: 'The method, its parameters and its effort.',
});

const CellType = builder.objectRef<Cell>('ComparisonCell').implement({
  description: "One run's value in a row.",
  fields: (t) => ({
    text: t.exposeString('text', {
      nullable: true,
      description: 'Ready to show. Null where the run has no such value.',
    }),
    number: t.exposeFloat('number', { nullable: true }),
    delta: t.exposeFloat('delta', { nullable: true, description: "This number less the baseline's." }),
    differs: t.exposeBoolean('differs', { description: 'From the baseline.' }),
  }),
});

const RowType = builder.objectRef<Row>('ComparisonRow').implement({
  description: 'One thing that is compared.',
  fields: (t) => ({
    section: t.expose('section', { type: SectionType }),
    label: t.exposeString('label'),
    year: t.exposeFloat('year', { nullable: true, description: 'In a plan: the year of the period.' }),
    cells: t.expose('cells', { type: [CellType], description: 'One per column.' }),
    differs: t.exposeBoolean('differs'),
  }),
});

const SeedGroupType = builder.objectRef<SeedGroup>('SeedGroup').implement({
  description: 'Searches that differ in nothing but their seeds.',
  fields: (t) => ({
    method: t.string({ resolve: ({ runs }) => runs[0].method }),
    problemGroup: t.exposeInt('problemGroup'),
    runs: t.expose('runs', { type: ['Run'] }),
    statistics: t.expose('statistics', { type: StatisticsType }),
  }),
});

type Table = Selection & { columns: Column[] };

export async function tableOf(ctx: Context, selection: Selection): Promise<Table> {
  return { ...selection, columns: await columnsOf(ctx, selection) };
}

export const ComparisonTable = builder.objectRef<Table>('ComparisonTable').implement({
  description: 'Runs side by side.',
  fields: (t) => ({
    columns: t.expose('columns', { type: [ColumnType] }),
    sameProblem: t.boolean({
      description: 'False when the runs answer different questions. The INPUTS rows say how.',
      resolve: ({ columns }) => columns.every(({ problemGroup }) => problemGroup === 1),
    }),
    rows: t.field({
      type: [RowType],
      args: { differencesOnly: t.arg.boolean() },
      resolve: async ({ columns, baseline }, { differencesOnly }, ctx) => {
        const rows = await ctx.compute('comparisonRows', [columns, baseline]);
        return rows.filter(({ differs }) => differs || !differencesOnly);
      },
    }),
    seedGroups: t.field({ type: [SeedGroupType], resolve: ({ columns }) => seedGroupsOf(columns) }),
    downloadUrl: t.string({
      args: { format: t.arg({ type: TableFormatType, required: true }) },
      resolve: ({ runs, baseline }, { format }) =>
        downloadUrl('comparison', format, {
          runs: runs.map(({ id }) => id).join(','),
          baseline: runs[baseline].id,
        }),
    }),
  }),
});

builder.queryField('compareRuns', (t) =>
  t.field({
    type: ComparisonTable,
    nullable: true,
    description: 'Compares runs without saving the selection. An error says which run is not yours to see.',
    args: {
      runIds: t.arg.idList({ required: true, description: RUN_IDS }),
      baselineRunId: t.arg.id({ description: 'By default, the first.' }),
    },
    resolve: async (_, args, ctx) => tableOf(ctx, await requireSelection(ctx, args)),
  }),
);
