import { mutation } from '../../graphql/mutation.js';
import { BASE } from '../../scenarios/schema/mutations.js';
import { archiveCatalog, deleteCatalog, restoreCatalog, saveCatalog, updateCatalog } from '../change.js';
import { copyCatalog, createCatalog } from '../create.js';
import { shareCatalog, unshareCatalog } from '../sharing.js';
import { CatalogDiff } from './content.js';

const CONTENT =
  'As `CatalogRevision.content` gives it: `{ currency, units, categories: [{ name, discounts, components }] }`.';

export const savePayload = {
  catalog: { type: 'Catalog', description: 'With STALE too: the catalog as it now is.' },
  changesSinceBase: { type: CatalogDiff, description: 'With STALE: what others changed meanwhile.' },
} as const;

mutation('createCatalog', {
  description: 'Makes a catalog, empty unless content is given.',
  input: (t) => ({
    teamId: t.id({ required: true }),
    name: t.string({ required: true }),
    description: t.string(),
    content: t.field({ type: 'JSON', description: CONTENT }),
    note: t.string(),
  }),
  payload: { catalog: { type: 'Catalog' } },
  resolve: async (ctx, input) => ({ catalog: await createCatalog(ctx, input) }),
});

mutation('copyCatalog', {
  description: 'Copies a catalog that you can read into a team in which you can edit.',
  input: (t) => ({
    catalogId: t.id({ required: true }),
    teamId: t.id({ required: true }),
    name: t.string(),
    revisionNumber: t.int({ description: 'By default, the latest.' }),
  }),
  payload: { catalog: { type: 'Catalog' } },
  resolve: async (ctx, input) => ({ catalog: await copyCatalog(ctx, input) }),
});

mutation('saveCatalog', {
  description: 'Adds a revision, unless the latest holds the same already.',
  input: (t) => ({
    catalogId: t.id({ required: true }),
    baseRevisionNumber: t.int({ required: true, description: BASE }),
    content: t.field({ type: 'JSON', required: true, description: CONTENT }),
    note: t.string(),
  }),
  payload: savePayload,
  resolve: async (ctx, input) => ({ catalog: await saveCatalog(ctx, input) }),
});

mutation('restoreCatalog', {
  description: 'Adds a revision that is a copy of an old one.',
  input: (t) => ({
    catalogId: t.id({ required: true }),
    baseRevisionNumber: t.int({ required: true, description: BASE }),
    revisionNumber: t.int({ required: true, description: 'The revision to bring back.' }),
  }),
  payload: savePayload,
  resolve: async (ctx, input) => ({ catalog: await restoreCatalog(ctx, input) }),
});

mutation('updateCatalog', {
  description: 'Changes the name or the description.',
  input: (t) => ({ catalogId: t.id({ required: true }), name: t.string(), description: t.string() }),
  payload: { catalog: { type: 'Catalog' } },
  resolve: async (ctx, input) => ({ catalog: await updateCatalog(ctx, input) }),
});

mutation('archiveCatalog', {
  description: 'Archives a catalog, or brings it back. An archived one can be read, but not saved.',
  input: (t) => ({ catalogId: t.id({ required: true }), archived: t.boolean({ defaultValue: true }) }),
  payload: { catalog: { type: 'Catalog' } },
  resolve: async (ctx, input) => ({
    catalog: await archiveCatalog(ctx, input.catalogId, input.archived ?? true),
  }),
});

mutation('deleteCatalog', {
  description:
    'Deletes a catalog with all its revisions. One that a scenario has drawn on can only be archived.',
  input: (t) => ({ catalogId: t.id({ required: true }) }),
  payload: { deletedCatalogId: { type: 'ID' } },
  resolve: (ctx, { catalogId }) =>
    deleteCatalog(ctx, catalogId).then(() => ({ deletedCatalogId: catalogId })),
});

mutation('shareCatalog', {
  description: 'Lets another team read a catalog and draw on it. For owners.',
  input: (t) => ({
    catalogId: t.id({ required: true }),
    withTeamId: t.id({ required: true, description: 'One of your teams, or one that has given you its id.' }),
  }),
  payload: { catalog: { type: 'Catalog' } },
  resolve: async (ctx, input) => ({ catalog: await shareCatalog(ctx, input) }),
});

mutation('unshareCatalog', {
  description: "Ends a share, for an owner on either side. The other team's scenarios keep what they drew.",
  input: (t) => ({ catalogId: t.id({ required: true }), withTeamId: t.id({ required: true }) }),
  payload: { catalog: { type: 'Catalog' } },
  resolve: async (ctx, input) => ({ catalog: await unshareCatalog(ctx, input) }),
});
