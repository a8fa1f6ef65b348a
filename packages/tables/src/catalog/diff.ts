import { formatDiscounts, formatStates } from '../cells/lists.js';
import type { CatalogContent, Category, Component, Part } from './content.js';

export interface FieldChange {
  /** Such as `availability`, `uses.cost`, `parts.Gear 1.availability`, `discounts` or `order`. */
  field: string;
  /** As text to show; null where the field was absent. */
  before: string | null;
  after: string | null;
}

export interface CatalogChange {
  kind: 'added' | 'removed' | 'changed';
  /** Null for a change to the catalog's own labels or to the order of its categories. */
  category: string | null;
  /** Null for a change to the category itself. */
  component: string | null;
  fields: FieldChange[];
}

type Flat = Map<string, string>;
type Entry = [string, string | number | undefined];

const flat = (entries: Entry[]): Flat =>
  new Map(
    entries.flatMap(([key, value]) => (value === undefined || value === '' ? [] : [[key, `${value}`]])),
  );

const prefixed = (prefix: string, record: Record<string, string | number> = {}): Entry[] =>
  Object.entries(record).map(([key, value]) => [`${prefix}.${key}`, value]);

const partEntries = ({ name, availability, uses }: Part): Entry[] => [
  [`parts.${name}.availability`, availability],
  ...prefixed(`parts.${name}.uses`, uses),
];

function componentFields(component: Component | undefined): Flat {
  if (!component) return new Map();
  const { uses, weibull, states, parts = [], ...plain } = component;
  return flat([
    ...Object.entries(plain).filter(([field]) => field !== 'name'),
    ...prefixed('uses', uses),
    ...prefixed('weibull', weibull),
    ['states', formatStates(states)],
    ['parts', parts.map(({ name }) => name).join(', ')],
    ...parts.flatMap(partEntries),
  ]);
}

const labelFields = ({ currency, units }: CatalogContent): Flat =>
  flat([
    ['currency', currency],
    ['units.capacity', units?.capacity],
    ['units.time', units?.time],
    ...prefixed('units.resources', units?.resources),
  ]);

function changedFields(before: Flat, after: Flat): FieldChange[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((field) => before.get(field) !== after.get(field))
    .map((field) => ({ field, before: before.get(field) ?? null, after: after.get(field) ?? null }));
}

interface Pairing<Item> {
  pairs: { name: string; before?: Item; after?: Item }[];
  order: FieldChange[];
}

const SHOWN_OF_ORDER = 5;

function pairByName<Item extends { name: string }>(before: Item[] = [], after: Item[] = []): Pairing<Item> {
  const [old, now] = [before, after].map((items) => new Map(items.map((item) => [item.name, item])));
  const pairs = [...new Set([...now.keys(), ...old.keys()])].map((name) => ({
    name,
    before: old.get(name),
    after: now.get(name),
  }));
  const oldOrder = [...old.keys()].filter((name) => now.has(name));
  const newOrder = [...now.keys()].filter((name) => old.has(name));
  const from = oldOrder.findIndex((name, index) => name !== newOrder[index]);
  const excerpt = (names: string[]) =>
    [
      from > 0 && '…',
      ...names.slice(from, from + SHOWN_OF_ORDER),
      names.length > from + SHOWN_OF_ORDER && '…',
    ]
      .filter(Boolean)
      .join(', ');
  return {
    pairs,
    order: from < 0 ? [] : [{ field: 'order', before: excerpt(oldOrder), after: excerpt(newOrder) }],
  };
}

function changeOf(
  place: Pick<CatalogChange, 'category' | 'component'>,
  { before, after }: { before?: object; after?: object },
  fields: FieldChange[],
): CatalogChange[] {
  const kind = !before ? 'added' : !after ? 'removed' : 'changed';
  return kind === 'changed' && fields.length === 0 ? [] : [{ kind, ...place, fields }];
}

/** What happened to one category and its components. Either side may be absent. */
export function diffCategories(before: Category | undefined, after: Category | undefined): CatalogChange[] {
  const category = (after ?? before)?.name;
  if (category === undefined) return [];
  const { pairs, order } = pairByName(before?.components, after?.components);
  const [old, now] = [before, after].map((side) => flat([['discounts', formatDiscounts(side?.discounts)]]));
  return [
    ...changeOf({ category, component: null }, { before, after }, [...changedFields(old, now), ...order]),
    ...pairs.flatMap((pair) => {
      const fields = changedFields(componentFields(pair.before), componentFields(pair.after));
      return changeOf({ category, component: pair.name }, pair, fields);
    }),
  ];
}

/** Categories and components are matched by name, so a renamed one is removed and added. Empty if equal. */
export function diffCatalogs(before: CatalogContent, after: CatalogContent): CatalogChange[] {
  const { pairs, order } = pairByName(before.categories, after.categories);
  const own = [...changedFields(labelFields(before), labelFields(after)), ...order];
  return [
    ...changeOf({ category: null, component: null }, { before, after }, own),
    ...pairs.flatMap((pair) => diffCategories(pair.before, pair.after)),
  ];
}

/** How many components were added, changed and removed. */
export function countChanges(changes: readonly CatalogChange[]): Record<CatalogChange['kind'], number> {
  const counts = { added: 0, changed: 0, removed: 0 };
  for (const { kind, component } of changes) if (component !== null) counts[kind]++;
  return counts;
}
