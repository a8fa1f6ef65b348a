import type { CatalogShare, Prisma } from '@redoubt/db';
import { builder } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import { paginate } from '../../graphql/pagination.js';
import { loadScenario } from '../../scenarios/scenarios.js';
import { loadTeam } from '../../teams/teams.js';
import { catalogsWhere, findCatalog, loadShares } from '../catalogs.js';
import { catalogChanges, findCatalogRevision, HEADER_ONLY, requireCatalogRevision } from '../revisions.js';
import { type CatalogUse, isInUse, loadUses } from '../usage.js';
import { CatalogDiff } from './content.js';

// Another team appears by its name alone: a `Team` would open all its fields.
const Share = builder.objectRef<CatalogShare>('CatalogShare').implement({
  description: 'A team that may read a catalog.',
  fields: (t) => ({
    teamId: t.exposeID('teamId'),
    teamName: t.string({ resolve: async ({ teamId }, _, ctx) => (await loadTeam(ctx, teamId)).name }),
    sharedAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

const Use = builder.objectRef<CatalogUse>('CatalogUse').implement({
  description: 'A scenario whose latest revision draws on a catalog.',
  fields: (t) => ({
    scenario: t.field({ type: 'Scenario', resolve: (use, _, ctx) => loadScenario(ctx, use.scenarioId) }),
    subsystems: t.exposeStringList('subsystems'),
    revisionNumbers: t.exposeIntList('revisionNumbers', {
      description: 'The revisions of the catalog that it pins.',
    }),
  }),
});

const RevisionConnection = connectionOf('CatalogRevision');
const CatalogConnection = connectionOf('Catalog');

builder.objectType('Catalog', {
  description: 'What suppliers offer, in categories, with its history.',
  fields: (t) => ({
    id: t.exposeID('id'),
    teamId: t.exposeID('teamId', { description: 'The team that owns it, which may not be one of yours.' }),
    teamName: t.string({ resolve: async ({ teamId }, _, ctx) => (await loadTeam(ctx, teamId)).name }),
    name: t.exposeString('name'),
    description: t.exposeString('description'),
    revisionNumber: t.exposeInt('revisionNumber', {
      description: 'The number of the latest revision, from 1.',
    }),
    latestRevision: t.field({
      type: 'CatalogRevision',
      resolve: (catalog, _, ctx) => requireCatalogRevision(ctx, catalog),
    }),
    revision: t.field({
      type: 'CatalogRevision',
      nullable: true,
      args: { number: t.arg.int({ required: true }) },
      resolve: ({ id }, { number }, ctx) => findCatalogRevision(ctx, id, number),
    }),
    revisions: t.field({
      type: RevisionConnection,
      description: 'Newest first.',
      args: pageArgs(t.arg),
      resolve: ({ id }, page, { db }) => {
        type Query = { where: Prisma.CatalogRevisionWhereInput };
        const headers = {
          findMany: (query: Query) => db.catalogRevision.findMany({ ...query, ...HEADER_ONLY }),
          count: (query: Query) => db.catalogRevision.count(query),
        };
        return paginate(headers, { catalogId: id }, page, { field: 'number', direction: 'desc' });
      },
    }),
    diff: t.field({
      type: CatalogDiff,
      description: 'What differs between any two revisions.',
      args: {
        from: t.arg.int({ required: true }),
        to: t.arg.int({ description: 'By default, the latest.' }),
      },
      resolve: async (catalog, { from, to }, ctx) =>
        catalogChanges(
          ctx,
          await requireCatalogRevision(ctx, catalog, from, ['from']),
          await requireCatalogRevision(ctx, catalog, to, ['to']),
        ),
    }),
    shares: t.field({
      type: [Share],
      description: 'Its own team sees all; another sees only itself.',
      resolve: async ({ id, teamId }, _, ctx) =>
        (await loadShares(ctx, id)).filter(
          (share) => ctx.access.roleIn(teamId) ?? ctx.access.roleIn(share.teamId),
        ),
    }),
    uses: t.field({
      type: [Use],
      description: 'Where your teams use it.',
      resolve: async ({ id }, _, ctx) => (await loadUses(ctx, id)).filter((use) => ctx.access.visible(use)),
    }),
    useCount: t.int({
      description: 'How many scenarios draw on it, in any team.',
      resolve: async ({ id }, _, ctx) => (await loadUses(ctx, id)).length,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When it was last saved.' }),
    archivedAt: t.expose('archivedAt', { type: 'DateTime', nullable: true }),
    viewerCanEdit: t.boolean({ resolve: ({ teamId }, _, ctx) => ctx.access.can('edit', teamId) }),
    viewerCanShare: t.boolean({ resolve: ({ teamId }, _, ctx) => ctx.access.can('manage', teamId) }),
    viewerCanDelete: t.boolean({
      description: 'False once any revision of any scenario has drawn on it.',
      resolve: async ({ id, teamId }, _, ctx) => ctx.access.can('edit', teamId) && !(await isInUse(ctx, id)),
    }),
  }),
});

builder.objectField('Team', 'catalogs', (t) =>
  t.field({
    type: CatalogConnection,
    description: 'Its own and those shared with it, by name.',
    args: {
      ...pageArgs(t.arg),
      search: t.arg.string({ description: 'Part of the name or description.' }),
      archived: t.arg.boolean({ defaultValue: false, description: 'Null gives both sorts.' }),
      shared: t.arg.boolean({ description: "True gives only other teams' catalogs, false only its own." }),
    },
    resolve: (team, args, ctx) =>
      paginate(ctx.db.catalog, catalogsWhere(team.id, args), args, { field: 'name', direction: 'asc' }),
  }),
);

builder.queryField('catalog', (t) =>
  t.field({
    type: 'Catalog',
    nullable: true,
    description: 'A catalog that one of your teams owns, or that is shared with one.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, ctx) => findCatalog(ctx, id),
  }),
);
