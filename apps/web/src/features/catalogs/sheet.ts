import { diffCatalogs, type CatalogContent, type Category, type Component } from '@redoubt/tables/catalog';
import { fromCatalogChanges, type Change } from '@/features/revisions/changes';

export type Row = Component & { category?: string };

/** A catalog as its grid edits it: all components in one list, each naming its category. */
export interface CatalogSheet extends Omit<CatalogContent, 'categories'> {
  /** The order and discounts of the categories. One goes away with its last component, unless it never had any. */
  categories: (Omit<Category, 'components'> & { empty?: true })[];
  rows: Row[];
}

export function toSheet({ categories, ...labels }: CatalogContent): CatalogSheet {
  return {
    ...labels,
    categories: categories.map(({ components, ...category }) =>
      components.length > 0 ? category : { ...category, empty: true },
    ),
    rows: categories.flatMap(({ name, components }) =>
      components.map((component) => ({ ...component, category: name })),
    ),
  };
}

export function toContent({ categories, rows, ...labels }: CatalogSheet): CatalogContent {
  const members = new Map<string, Component[]>(categories.map(({ name }) => [name, []]));
  for (const { category = '', ...component } of rows) {
    const components = members.get(category) ?? [];
    components.push(component);
    members.set(category, components);
  }
  const known = new Map(categories.map((category) => [category.name, category]));
  return {
    ...labels,
    categories: [...members].flatMap(([name, components]) => {
      const { discounts, empty } = known.get(name) ?? {};
      return components.length > 0 || empty ? { name, ...(discounts && { discounts }), components } : [];
    }),
  };
}

/** Renames a category in all its rows. Under the name of another one, the two become one. */
export function renameCategory(sheet: CatalogSheet, from: string, to: string): CatalogSheet {
  if (from === to) return sheet;
  const joins = sheet.categories.some(({ name }) => name === to);
  return {
    ...sheet,
    categories: sheet.categories.flatMap((category) =>
      category.name !== from ? category : joins ? [] : { ...category, name: to },
    ),
    rows: sheet.rows.map((row) => (row.category === from ? { ...row, category: to } : row)),
  };
}

/** The resources that have a column: those that a row or a part uses, and those that have a unit. */
export function resourcesIn({ rows, units }: CatalogSheet): string[] {
  const names = new Set(['cost']);
  for (const row of rows) {
    for (const name in row.uses) names.add(name);
    for (const part of row.parts ?? []) for (const name in part.uses) names.add(name);
  }
  return [...new Set([...names, ...Object.keys(units?.resources ?? {})])];
}

export function diffContents(before: CatalogContent, after: CatalogContent): Change[] {
  return fromCatalogChanges(diffCatalogs(before, after));
}
