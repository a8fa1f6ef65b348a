import { checkCatalog } from '@redoubt/tables/catalog';
import { cleanName } from '@redoubt/tables/cells';
import { componentFaults } from '@/features/components/component-faults';
import { wordFault, type WordedFault } from '@/features/problems/field-labels';
import type { CatalogSheet, Row } from './sheet';

// Rows never change in place, so after an edit only the new ones need checking.
const checked = new WeakMap<Row, WordedFault[]>();
const NONE: WordedFault[] = [];

/** For rows that the server has stored, and so has checked. */
export function trustRows(sheet: CatalogSheet): CatalogSheet {
  for (const row of sheet.rows) checked.set(row, NONE);
  return sheet;
}

const fault = (field: string, cause: string): WordedFault => ({ path: [field], message: cause, cause });

function ownFaults(row: Row): WordedFault[] {
  let faults = checked.get(row);
  if (!faults) {
    const { category, ...component } = row;
    faults = [
      ...(cleanName(category ?? '') ? [] : [fault('category', 'Category is missing')]),
      ...componentFaults(component),
    ];
    checked.set(row, faults);
  }
  return faults;
}

/** The faults of each row that has any, by its index. */
export function rowFaults(rows: readonly Row[]): Map<number, WordedFault[]> {
  const faults = new Map<number, WordedFault[]>();
  const firstUse = new Map<string | undefined, Map<string, number>>();
  rows.forEach((row, index) => {
    const names = firstUse.get(row.category) ?? new Map<string, number>();
    firstUse.set(row.category, names);
    const first = row.name ? names.get(row.name) : undefined;
    const own = ownFaults(row);
    if (first === undefined) names.set(row.name, index);
    else
      faults.set(index, [fault('name', `Row ${first + 1} has this name too, in the same category`), ...own]);
    if (first === undefined && own.length > 0) faults.set(index, own);
  });
  return faults;
}

/** The faults of the units and the discounts. Their paths hold for the sheet too. */
export function settingFaults({ currency, units, categories }: Omit<CatalogSheet, 'rows'>): WordedFault[] {
  const bare = {
    currency,
    units,
    categories: categories.map(({ name, discounts }) => ({ name, discounts, components: [] })),
  };
  const check = checkCatalog(bare);
  return check.ok ? [] : check.faults.map((each) => wordFault(bare, each));
}
