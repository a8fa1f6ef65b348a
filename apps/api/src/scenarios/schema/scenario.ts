import type { ProblemKind } from '@redoubt/solver';
import { type Example, examples } from '@redoubt/solver/examples';
import { loadUser } from '../../accounts/schema.js';
import { Change } from '../../differences/schema.js';
import { builder } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import { constantCase, enumOf } from '../../graphql/enums.js';
import { type Order, paginate } from '../../graphql/pagination.js';
import { loadTeam } from '../../teams/teams.js';
import { loadProblem } from '../problems.js';
import { changesBetween, findRevision, requireRevision } from '../revisions.js';
import { loadScenario, loadTags, scenariosWhere } from '../scenarios.js';

export const ProblemKindType = enumOf<ProblemKind>(
  'ProblemKind',
  'The sort of question that a problem document asks.',
  {
    redundancy: 'Choose versions and counts from a catalog.',
    expansion: 'What to buy in which period.',
    'reliability-allocation': 'Choose counts and the reliability to specify.',
    'rate-allocation': 'Choose counts, failure rates and repair rates.',
  },
  constantCase,
);

const ORDERS = {
  UPDATED: { field: 'updatedAt', direction: 'desc' },
  CREATED: { field: 'id', direction: 'desc' },
  NAME: { field: 'name', direction: 'asc' },
} satisfies Record<string, Order>;

const ScenarioOrder = enumOf<keyof typeof ORDERS>('ScenarioOrder', 'The order of a list of scenarios.', {
  UPDATED: 'Last saved first.',
  CREATED: 'Newest first.',
  NAME: 'By name.',
});

const RevisionConnection = connectionOf('ScenarioRevision');
export const ScenarioConnection = connectionOf('Scenario');

builder.objectType('Scenario', {
  description: 'A design question, with its history and its runs.',
  fields: (t) => ({
    id: t.exposeID('id'),
    team: t.field({ type: 'Team', resolve: (scenario, _, ctx) => loadTeam(ctx, scenario.teamId) }),
    name: t.exposeString('name', { description: 'The `name` of its document.' }),
    description: t.exposeString('description', {
      description: 'The `description` of its document, or empty.',
    }),
    kind: t.field({ type: ProblemKindType, resolve: (scenario) => scenario.kind as ProblemKind }),
    tags: t.exposeStringList('tags'),
    document: t.field({
      type: 'JSON',
      description: 'The problem document of the latest revision, whole, as `redoubt solve` reads it.',
      resolve: async (scenario, _, ctx) => loadProblem(ctx, (await requireRevision(ctx, scenario)).problemId),
    }),
    revisionNumber: t.exposeInt('revisionNumber', {
      description: 'The number of the latest revision, from 1.',
    }),
    latestRevision: t.field({
      type: 'ScenarioRevision',
      resolve: (scenario, _, ctx) => requireRevision(ctx, scenario),
    }),
    revision: t.field({
      type: 'ScenarioRevision',
      nullable: true,
      args: { number: t.arg.int({ required: true }) },
      resolve: (scenario, { number }, ctx) => findRevision(ctx, scenario.id, number),
    }),
    revisions: t.field({
      type: RevisionConnection,
      description: 'Newest first.',
      args: pageArgs(t.arg),
      resolve: ({ id }, page, ctx) =>
        paginate(ctx.db.scenarioRevision, { scenarioId: id }, page, { field: 'number', direction: 'desc' }),
    }),
    changes: t.field({
      type: [Change],
      description: 'What differs between any two revisions.',
      args: {
        from: t.arg.int({ required: true }),
        to: t.arg.int({ description: 'By default, the latest.' }),
      },
      resolve: async (scenario, { from, to }, ctx) =>
        changesBetween(
          ctx,
          await requireRevision(ctx, scenario, from, ['from']),
          await requireRevision(ctx, scenario, to, ['to']),
        ),
    }),
    variantOf: t.field({
      type: 'Scenario',
      nullable: true,
      description: 'The scenario that this one was duplicated from.',
      resolve: ({ variantOfId }, _, ctx) => (variantOfId ? loadScenario(ctx, variantOfId) : null),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When it was last saved.' }),
    archivedAt: t.expose('archivedAt', { type: 'DateTime', nullable: true }),
    viewerCanEdit: t.boolean({ resolve: ({ teamId }, _, ctx) => ctx.access.can('edit', teamId) }),
  }),
});

builder.objectType('ScenarioRevision', {
  description: 'One save of a scenario. It never changes.',
  fields: (t) => ({
    id: t.exposeID('id'),
    number: t.exposeInt('number'),
    note: t.exposeString('note'),
    author: t.field({ type: 'User', resolve: (revision, _, ctx) => loadUser(ctx, revision.authorId) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    document: t.field({ type: 'JSON', resolve: (revision, _, ctx) => loadProblem(ctx, revision.problemId) }),
  }),
});

builder.objectFields('Team', (t) => ({
  scenarios: t.field({
    type: ScenarioConnection,
    args: {
      ...pageArgs(t.arg),
      search: t.arg.string({ description: 'Part of the name or description, or a whole tag.' }),
      kind: t.arg({ type: ProblemKindType }),
      tag: t.arg.string(),
      archived: t.arg.boolean({ defaultValue: false, description: 'Null gives both sorts.' }),
      orderBy: t.arg({ type: ScenarioOrder, defaultValue: 'UPDATED' }),
    },
    resolve: (team, args, ctx) =>
      paginate(ctx.db.scenario, scenariosWhere(team.id, args), args, ORDERS[args.orderBy ?? 'UPDATED']),
  }),
  scenarioTags: t.stringList({
    description: 'Every tag in use.',
    resolve: async (team, _, ctx) => (await loadTags(ctx, team.id)).map(({ tag }) => tag),
  }),
}));

const ExampleType = builder.objectRef<Example>('Example').implement({
  description: 'A published system to start from.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.string({ resolve: ({ problem }) => problem.name }),
    kind: t.field({ type: ProblemKindType, resolve: ({ problem }) => problem.kind }),
    description: t.string({ resolve: ({ problem }) => problem.description ?? '' }),
    source: t.string({ description: 'Who published it.', resolve: ({ problem }) => problem.source ?? '' }),
    document: t.field({ type: 'JSON', resolve: ({ problem }) => problem }),
  }),
});

builder.queryFields((t) => ({
  scenario: t.field({
    type: 'Scenario',
    nullable: true,
    description: 'A scenario of one of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: async (_, { id }, ctx) =>
      ctx.access.visible(await ctx.db.scenario.findUnique({ where: { id } })),
  }),
  examples: t.field({
    type: [ExampleType],
    description: 'The gallery. Open to all.',
    resolve: () => examples,
  }),
}));
