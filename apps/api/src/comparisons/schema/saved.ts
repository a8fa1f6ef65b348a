import { loadUser } from '../../accounts/schema.js';
import { builder } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import { mutation } from '../../graphql/mutation.js';
import { NEWEST_FIRST, paginate } from '../../graphql/pagination.js';
import { containing } from '../../input.js';
import { loadTeam } from '../../teams/teams.js';
import { createComparison, deleteComparison, selectionOf, updateComparison } from '../saved.js';
import { ComparisonTable, RUN_IDS, tableOf } from './table.js';

builder.objectType('Comparison', {
  description: 'A selection of runs, saved under a name for the team.',
  fields: (t) => ({
    id: t.exposeID('id'),
    team: t.field({ type: 'Team', resolve: ({ teamId }, _, ctx) => loadTeam(ctx, teamId) }),
    name: t.exposeString('name'),
    runs: t.field({
      type: ['Run'],
      resolve: async (comparison, _, ctx) => (await selectionOf(ctx, comparison)).runs,
    }),
    baselineRunId: t.exposeID('baselineRunId'),
    table: t.field({
      type: ComparisonTable,
      resolve: async (comparison, _, ctx) => tableOf(ctx, await selectionOf(ctx, comparison)),
    }),
    createdBy: t.field({ type: 'User', resolve: ({ createdById }, _, ctx) => loadUser(ctx, createdById) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime' }),
    viewerCanEdit: t.boolean({ resolve: ({ teamId }, _, ctx) => ctx.access.can('edit', teamId) }),
  }),
});

const ComparisonConnection = connectionOf('Comparison');

builder.objectField('Team', 'comparisons', (t) =>
  t.field({
    type: ComparisonConnection,
    description: 'Newest first.',
    args: { ...pageArgs(t.arg), search: t.arg.string({ description: 'Part of the name.' }) },
    resolve: ({ id }, { search, ...page }, ctx) =>
      paginate(
        ctx.db.comparison,
        { teamId: id, ...(search && { name: containing(search) }) },
        page,
        NEWEST_FIRST,
      ),
  }),
);

builder.queryField('comparison', (t) =>
  t.field({
    type: 'Comparison',
    nullable: true,
    description: 'A saved comparison of one of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: async (_, { id }, ctx) =>
      ctx.access.visible(await ctx.db.comparison.findUnique({ where: { id } })),
  }),
);

mutation('createComparison', {
  description: 'Saves a selection of runs for their team.',
  input: (t) => ({
    name: t.string({ required: true }),
    runIds: t.idList({ required: true, description: RUN_IDS }),
    baselineRunId: t.id({ description: 'By default, the first.' }),
  }),
  payload: { comparison: { type: 'Comparison' } },
  resolve: async (ctx, input) => ({ comparison: await createComparison(ctx, input) }),
});

mutation('updateComparison', {
  description: 'Changes the name, the runs or the baseline. What is left out stays.',
  input: (t) => ({
    comparisonId: t.id({ required: true }),
    name: t.string(),
    runIds: t.idList({ description: RUN_IDS }),
    baselineRunId: t.id(),
  }),
  payload: { comparison: { type: 'Comparison' } },
  resolve: async (ctx, input) => ({ comparison: await updateComparison(ctx, input) }),
});

mutation('deleteComparison', {
  description: 'Deletes a saved comparison with its threads. Its runs stay.',
  input: (t) => ({ comparisonId: t.id({ required: true }) }),
  payload: { deletedComparisonId: { type: 'ID' } },
  resolve: (ctx, { comparisonId }) =>
    deleteComparison(ctx, comparisonId).then(() => ({ deletedComparisonId: comparisonId })),
});
