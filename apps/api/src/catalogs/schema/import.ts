import type { CatalogReading } from '@redoubt/tables';
import { builder } from '../../graphql/builder.js';
import { constantCase, enumOf } from '../../graphql/enums.js';
import { mutation } from '../../graphql/mutation.js';
import { BASE } from '../../scenarios/schema/mutations.js';
import { TableFile, TableOptionsType, TableReadingType } from '../../tables/schema.js';
import { requireCatalog } from '../catalogs.js';
import { importIntoCatalog, readUpload } from '../change.js';
import { importCatalog } from '../create.js';
import { requireCatalogRevision } from '../revisions.js';
import { CatalogDiff } from './content.js';
import { savePayload } from './mutations.js';

const ImportMode = enumOf(
  'ImportMode',
  'How a table meets what a catalog holds already.',
  {
    merge: 'Adds and updates. A price list with names and costs alone keeps everything else.',
    replace: 'Also removes what the table does not hold.',
  },
  constantCase,
);

const CatalogReadingType = builder.objectRef<CatalogReading>('CatalogReading').implement({
  description: 'What an import would do.',
  interfaces: [TableReadingType],
  fields: (t) => ({
    content: t.field({
      type: 'JSON',
      nullable: true,
      description: 'The catalog as the import would leave it.',
      resolve: ({ value }) => value,
    }),
    diff: t.field({ type: CatalogDiff, resolve: ({ changes }) => changes }),
  }),
});

builder.objectField('Team', 'readCatalog', (t) =>
  t.field({
    type: CatalogReadingType,
    description:
      'Previews an import: the guessed column mapping, the faults, and what would be added or changed.',
    args: {
      file: t.arg({ type: TableFile, required: true }),
      options: t.arg({ type: TableOptionsType }),
      catalogId: t.arg.id({ description: 'The catalog to import into. Without it, a new one.' }),
      mode: t.arg({ type: ImportMode, defaultValue: 'merge' }),
    },
    resolve: async (_, args, ctx) => {
      const catalog = args.catalogId ? await requireCatalog(ctx, 'read', args.catalogId) : null;
      return readUpload(ctx, args, catalog && (await requireCatalogRevision(ctx, catalog)));
    },
  }),
);

mutation('importCatalog', {
  description: 'Makes a catalog from a table, whole or not at all.',
  input: (t) => ({
    teamId: t.id({ required: true }),
    name: t.string({ required: true }),
    description: t.string(),
    file: t.field({ type: TableFile, required: true }),
    options: t.field({ type: TableOptionsType }),
    note: t.string(),
  }),
  payload: { catalog: { type: 'Catalog' } },
  resolve: async (ctx, input) => ({ catalog: await importCatalog(ctx, input) }),
});

mutation('importIntoCatalog', {
  description: 'Adds a revision from a table, whole or not at all.',
  input: (t) => ({
    catalogId: t.id({ required: true }),
    baseRevisionNumber: t.int({ required: true, description: BASE }),
    file: t.field({ type: TableFile, required: true }),
    options: t.field({ type: TableOptionsType }),
    mode: t.field({ type: ImportMode, defaultValue: 'merge' }),
    note: t.string(),
  }),
  payload: savePayload,
  resolve: async (ctx, input) => ({ catalog: await importIntoCatalog(ctx, input) }),
});
