import type { DemandLevel, Discount } from '@redoubt/solver';
import type { CatalogChange } from '@redoubt/tables/catalog';
import { formatDiscounts } from '@redoubt/tables/cells';
import { fieldLabel } from '@/features/problems/field-labels';
import { isFields, sameJson, valueAt } from '@/lib/json';
import { capitalise, countOf } from '@/lib/words';
import { byIdentity } from './merge';

/** What happened to one thing, such as a component, between two revisions. */
export interface Change {
  kind: 'added' | 'removed' | 'changed';
  /** Names from the outside in. Empty for the document's own fields. */
  place: string[];
  fields: { label: string; before: string | null; after: string | null }[];
}

const MOST_ENTRIES_SHOWN = 6;

/** A value of a document in a few words; null where there is none. */
export function describeValue(value: unknown, field?: string): string | null {
  if (value === undefined) return null;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (isFields(value)) {
    const fields = Object.entries(value).filter(([key]) => key !== 'name');
    return fields.map(([key, each]) => `${fieldLabel([key])} ${describeValue(each, key)}`.trim()).join(', ');
  }
  if (!Array.isArray(value)) return String(value);
  if (field === 'discounts') return formatDiscounts(value as Discount[]);
  if (field === 'demand') {
    const levels = value as DemandLevel[];
    if (levels.length <= MOST_ENTRIES_SHOWN)
      return levels.map((row) => `${row.level} for ${row.duration}`).join('; ');
    const peak = levels.reduce((most, row) => Math.max(most, row.level), 0);
    const total = levels.reduce((sum, row) => sum + row.level * row.duration, 0);
    return `${countOf(levels.length, 'level')}, peak ${peak}, total ${+total.toPrecision(10)}`;
  }
  const names = byIdentity(value);
  const entries = names ? [...names.keys()] : value.map((entry) => describeValue(entry));
  return entries.length > MOST_ENTRIES_SHOWN
    ? countOf(entries.length, 'entry', 'entries')
    : entries.join('; ');
}

export const labelOf = (field: readonly string[]): string => capitalise(fieldLabel(field));

/** The differences between two problem documents. Subsystems and components are matched by name, periods by year. */
export function diffDocuments(before: unknown, after: unknown, place: string[] = []): Change[] {
  const kind = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
  const own: Change = { kind, place, fields: [] };
  const inner: Change[] = [];

  const compare = (old: unknown, now: unknown, field: string[]): void => {
    if (sameJson(old, now)) return;
    const [oldGroup, newGroup] = [old ?? {}, now ?? {}];
    if (isFields(oldGroup) && isFields(newGroup)) {
      for (const key of new Set([...Object.keys(newGroup), ...Object.keys(oldGroup)])) {
        if (key !== 'name' || place.length === 0)
          compare(valueAt(old, [key]), valueAt(now, [key]), [...field, key]);
      }
      return;
    }
    const [olds, nows] = [old, now].map(byIdentity);
    if (!olds || !nows) {
      const [was, is] = [old, now].map((side) => describeValue(side, field.at(-1)));
      return void own.fields.push({ label: labelOf(field), before: was, after: is });
    }
    const [oldOrder, newOrder] = [olds, nows].map((side) =>
      [...side.keys()].filter((key) => olds.has(key) && nows.has(key)),
    );
    if (!sameJson(oldOrder, newOrder)) {
      own.fields.push({
        label: `Order of ${fieldLabel(field)}`,
        before: oldOrder.join(', '),
        after: newOrder.join(', '),
      });
    }
    for (const key of new Set([...nows.keys(), ...olds.keys()])) {
      inner.push(...diffDocuments(olds.get(key), nows.get(key), [...place, key]));
    }
  };

  compare(before, after, []);
  return kind === 'changed' && own.fields.length === 0 ? inner : [own, ...inner];
}

type StoredChange = Omit<CatalogChange, 'kind'> & { kind: string };

export function fromCatalogChanges(changes: readonly StoredChange[]): Change[] {
  return changes.map(({ kind, category, component, fields }) => ({
    kind: kind.toLowerCase() as Change['kind'],
    place: [category, component].filter((name) => name !== null),
    fields: fields.map(({ field, before, after }) => ({ label: labelOf(field.split('.')), before, after })),
  }));
}
