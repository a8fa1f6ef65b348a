import { valueAt } from '@/lib/json';
import type { GridColumn } from './columns';

export interface Sort {
  /** The column's label, which stays the same when other columns come and go. */
  column: string;
  descending: boolean;
}

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

function sortKey<Row>(row: Row, column: GridColumn<Row>): number | string | undefined {
  if (!column.numeric) return column.text(row) || undefined;
  const value = valueAt(row, column.path);
  return typeof value === 'number' ? value : undefined;
}

/** The indices of the rows that hold every word of the search, in order. Empty cells always sort last. */
export function viewOf<Row>(
  rows: readonly Row[],
  columns: readonly GridColumn<Row>[],
  search: string,
  sort?: Sort,
): number[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (row: Row): boolean => {
    const text = columns
      .map((column) => column.text(row))
      .join('\n')
      .toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const view = [...rows.keys()].filter((index) => words.length === 0 || matches(rows[index]));
  const column = columns.find(({ label }) => label === sort?.column);
  if (!sort || !column) return view;

  const keys = rows.map((row) => sortKey(row, column));
  return view.sort((left, right) => {
    const [a, b] = [keys[left], keys[right]];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    const order = typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b));
    return sort.descending ? -order : order;
  });
}
