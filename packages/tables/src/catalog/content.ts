import { discountsSchema, SIZE_LIMITS, versionSchema } from '@redoubt/solver';
import { z } from 'zod';

export const CATALOG_LIMITS = {
  categories: 2_000,
  components: 100_000,
  resources: SIZE_LIMITS.resources,
  labelLength: 40,
  notesLength: SIZE_LIMITS.textLength,
} as const;

const { name } = versionSchema.shape;
const text = (most: number) =>
  z.string().max(most, { error: `must be at most ${most.toLocaleString('en-US')} characters long` });
// Tables put a label in brackets after the column's name.
const label = text(CATALOG_LIMITS.labelLength).regex(/^[^()[\]{}]*$/, { error: 'must not hold brackets' });

/** A version of the problem format, with what a buyer needs to know beside it. */
export const componentSchema = versionSchema.extend({
  supplier: text(SIZE_LIMITS.nameLength).optional(),
  partNumber: text(SIZE_LIMITS.nameLength).optional(),
  notes: text(CATALOG_LIMITS.notesLength).optional(),
});

export const categorySchema = z.strictObject({
  name,
  discounts: discountsSchema.optional(),
  components: z.array(componentSchema),
});

/** The shape of a catalog. `checkCatalog` adds the rules that span several fields. */
export const catalogContentSchema = z.strictObject({
  currency: label.optional(),
  units: z
    .strictObject({
      capacity: label.optional(),
      /** Of MTBF, MTTR and Weibull scale; failure rates are per this unit. */
      time: label.optional(),
      /** For resources other than cost. */
      resources: z.record(name, label).optional(),
    })
    .optional(),
  categories: z.array(categorySchema),
});

export type CatalogContent = z.infer<typeof catalogContentSchema>;
export type Category = z.infer<typeof categorySchema>;
export type Component = z.infer<typeof componentSchema>;
export type Part = NonNullable<Component['parts']>[number];

/** A component has one of these, or `mtbf` and `mttr` together. */
export const FAILURE_FIELDS = [
  'availability',
  'mtbf',
  'mttr',
  'failureRate',
  'weibull',
  'states',
  'parts',
] as const satisfies (keyof Component)[];

export function countComponents(catalog: CatalogContent): number {
  return catalog.categories.reduce((sum, { components }) => sum + components.length, 0);
}

/** Every resource that is used or has a unit: `cost` first, then in order of appearance. */
export function catalogResources(catalog: CatalogContent): string[] {
  const names = new Set<string>();
  for (const component of catalog.categories.flatMap(({ components }) => components)) {
    for (const { uses } of [component, ...(component.parts ?? [])]) {
      for (const resource of Object.keys(uses ?? {})) names.add(resource);
    }
  }
  for (const resource of Object.keys(catalog.units?.resources ?? {})) names.add(resource);
  return names.delete('cost') || catalog.currency ? ['cost', ...names] : [...names];
}

/** Looks a resource up by its name, which may be one that every object inherits, such as `constructor`. */
export function ownValue<T>(record: Record<string, T> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

export function resourceUnit(catalog: CatalogContent, resource: string): string | undefined {
  return resource === 'cost' ? catalog.currency : ownValue(catalog.units?.resources, resource);
}
