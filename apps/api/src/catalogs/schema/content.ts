import type { Discount } from '@redoubt/solver';
import {
  type CatalogChange,
  type CatalogContent,
  type Category,
  type Component,
} from '@redoubt/tables/catalog';
import { countChanges, type FieldChange, type Part } from '@redoubt/tables/catalog';
import { loadUser } from '../../accounts/schema.js';
import { ChangeKind } from '../../differences/schema.js';
import { downloadUrl } from '../../downloads/urls.js';
import { builder } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import { paginateList } from '../../graphql/pagination.js';
import { Amount } from '../../runs/schema/outcome.js';
import { TableFormatType } from '../../tables/schema.js';
import { loadContent } from '../revisions.js';

const PartType = builder.objectRef<Part>('AssemblyPart').implement({
  description: 'A part of an assembly, such as one gear of a pair.',
  fields: (t) => ({
    name: t.exposeString('name'),
    availability: t.exposeFloat('availability'),
    uses: t.field({ type: [Amount], resolve: ({ uses }) => Object.entries(uses ?? {}) }),
  }),
});

const State = builder.objectRef<{ capacity: number; probability: number }>('DeratedState').implement({
  description: 'A capacity that a unit delivers with some probability.',
  fields: (t) => ({ capacity: t.exposeFloat('capacity'), probability: t.exposeFloat('probability') }),
});

const ComponentType = builder.objectRef<Component & { category: string }>('Component').implement({
  description:
    'What a supplier offers. It states how it fails in one way, as a version of the problem format does.',
  fields: (t) => ({
    category: t.exposeString('category'),
    name: t.exposeString('name'),
    supplier: t.exposeString('supplier', { nullable: true }),
    partNumber: t.exposeString('partNumber', { nullable: true }),
    notes: t.exposeString('notes', { nullable: true }),
    capacity: t.exposeFloat('capacity', { nullable: true }),
    uses: t.field({
      type: [Amount],
      description: 'Cost and other resources per unit, beside those of its parts.',
      resolve: ({ uses }) => Object.entries(uses ?? {}),
    }),
    maxUnits: t.exposeInt('maxUnits', {
      nullable: true,
      description: 'The most to buy; 0 if no longer sold.',
    }),
    installed: t.exposeInt('installed', { nullable: true }),
    availability: t.exposeFloat('availability', { nullable: true }),
    mtbf: t.exposeFloat('mtbf', { nullable: true }),
    mttr: t.exposeFloat('mttr', { nullable: true }),
    failureRate: t.exposeFloat('failureRate', { nullable: true }),
    weibullScale: t.float({ nullable: true, resolve: ({ weibull }) => weibull?.scale }),
    weibullShape: t.float({ nullable: true, resolve: ({ weibull }) => weibull?.shape }),
    states: t.expose('states', { type: [State], nullable: true }),
    parts: t.expose('parts', { type: [PartType], nullable: true }),
  }),
});

const DiscountType = builder.objectRef<Discount>('Discount').implement({
  description:
    'From this many units of one version bought at once, the cost of each is multiplied by the factor.',
  fields: (t) => ({ fromUnits: t.exposeInt('fromUnits'), factor: t.exposeFloat('factor') }),
});

const CategoryType = builder.objectRef<Category>('Category').implement({
  description: 'Components that can stand in for each other.',
  fields: (t) => ({
    name: t.exposeString('name'),
    componentCount: t.int({ resolve: ({ components }) => components.length }),
    discounts: t.field({ type: [DiscountType], resolve: ({ discounts }) => discounts ?? [] }),
  }),
});

function findComponents(
  { categories }: CatalogContent,
  filter: { category?: string | null; search?: string | null },
): (Component & { category: string })[] {
  const words = filter.search?.trim().toLowerCase() ?? '';
  return categories
    .filter(({ name }) => filter.category == null || name === filter.category)
    .flatMap(({ name, components }) => components.map((component) => ({ ...component, category: name })))
    .filter(({ name, supplier, partNumber, notes }) =>
      [name, supplier, partNumber, notes].some((text) => text?.toLowerCase().includes(words)),
    );
}

const ComponentConnection = connectionOf(ComponentType);

builder.objectType('CatalogRevision', {
  description: 'One save of a catalog. It never changes.',
  fields: (t) => ({
    id: t.exposeID('id'),
    number: t.exposeInt('number'),
    note: t.exposeString('note'),
    author: t.field({ type: 'User', resolve: (revision, _, ctx) => loadUser(ctx, revision.authorId) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    componentCount: t.exposeInt('componentCount'),
    content: t.field({
      type: 'JSON',
      description: 'The whole catalog, with its labels for currency and units, as `saveCatalog` takes it.',
      resolve: (revision, _, ctx) => loadContent(ctx, revision),
    }),
    currency: t.string({
      nullable: true,
      resolve: async (revision, _, ctx) => (await loadContent(ctx, revision)).currency,
    }),
    categories: t.field({
      type: [CategoryType],
      resolve: async (revision, _, ctx) => (await loadContent(ctx, revision)).categories,
    }),
    components: t.field({
      type: ComponentConnection,
      args: {
        ...pageArgs(t.arg),
        category: t.arg.string(),
        search: t.arg.string({ description: 'Part of the name, supplier, part number or notes.' }),
      },
      resolve: async (revision, args, ctx) =>
        paginateList(findComponents(await loadContent(ctx, revision), args), args),
    }),
    downloadUrl: t.string({
      description: 'Importing that file gives the same catalog.',
      args: { format: t.arg({ type: TableFormatType, required: true }) },
      resolve: ({ catalogId, number }, { format }) =>
        downloadUrl('catalog', format, { id: catalogId, revision: number }),
    }),
  }),
});

const FieldChangeType = builder.objectRef<FieldChange>('FieldChange').implement({
  description: 'One field of a component, a category or the catalog, before and after.',
  fields: (t) => ({
    field: t.exposeString('field', { description: 'Such as `availability`, `uses.cost` or `discounts`.' }),
    before: t.exposeString('before', { nullable: true }),
    after: t.exposeString('after', { nullable: true }),
  }),
});

const CatalogChangeType = builder.objectRef<CatalogChange>('CatalogChange').implement({
  description: 'What happened to one component or category. A renamed one is removed and added.',
  fields: (t) => ({
    kind: t.field({ type: ChangeKind, resolve: ({ kind }) => kind.toUpperCase() as Uppercase<typeof kind> }),
    category: t.exposeString('category', {
      nullable: true,
      description: "Null for the catalog's own labels.",
    }),
    component: t.exposeString('component', { nullable: true, description: 'Null for the category itself.' }),
    fields: t.expose('fields', { type: [FieldChangeType] }),
  }),
});

const CatalogChangeConnection = connectionOf(CatalogChangeType);

export const CatalogDiff = builder.objectRef<CatalogChange[]>('CatalogDiff').implement({
  description: 'The differences between two states of a catalog. The counts are of components.',
  fields: (t) => ({
    added: t.int({ resolve: (changes) => countChanges(changes).added }),
    changed: t.int({ resolve: (changes) => countChanges(changes).changed }),
    removed: t.int({ resolve: (changes) => countChanges(changes).removed }),
    changes: t.field({
      type: CatalogChangeConnection,
      args: pageArgs(t.arg),
      resolve: (changes, page) => paginateList(changes, page),
    }),
  }),
});
