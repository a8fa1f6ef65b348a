import type { DecimalMark } from '@redoubt/tables/cells';
import { startsWith, valueAt, withValueAt, type Path } from '@/lib/json';
import { parseTypedNumber, showTypedNumber } from '@/lib/typed-number';

export interface GridColumn<Row> {
  /** Where the cell's value lies in a row; faults are matched to cells by it. */
  path: Path;
  label: string;
  unit?: string;
  /** The least width, in pixels. Spare room is shared in proportion to it. */
  width: number;
  numeric?: boolean;
  text: (row: Row) => string;
  /** Absent for a column that cannot be typed in. Text that cannot be read is kept, and shows as a fault. */
  write?: (row: Row, text: string, decimal?: DecimalMark) => Row;
}

const WIDEST_NUMBER = 180;
/** A grid may hold thousands of rows, and is measured again after each edit. */
const ROWS_MEASURED = 500;

export function textColumn<Row>(path: Path, label: string, width = 150): GridColumn<Row> {
  return {
    path,
    label,
    width,
    text: (row) => String(valueAt(row, path) ?? ''),
    write: (row, text) => withValueAt(row, path, text.trim() || undefined),
  };
}

export function numberColumn<Row>(path: Path, label: string, unit?: string): GridColumn<Row> {
  return {
    path,
    label,
    unit,
    width: Math.min(WIDEST_NUMBER, Math.max(88, 7 * (label.length + (unit ? unit.length + 3 : 0)) + 32)),
    numeric: true,
    text: (row) => showTypedNumber(valueAt(row, path)),
    write: (row, text, decimal) => withValueAt(row, path, parseTypedNumber(text, { decimal })),
  };
}

/** Widens each column of numbers to its longest, since a number that is cut short is another number. */
export function fitNumbers<Row>(
  columns: readonly GridColumn<Row>[],
  rows: readonly Row[],
): GridColumn<Row>[] {
  const measured = rows.slice(0, ROWS_MEASURED);
  return columns.map((column) => {
    if (!column.numeric) return column;
    const longest = Math.max(0, ...measured.map((row) => column.text(row).length));
    return { ...column, width: Math.max(column.width, Math.min(WIDEST_NUMBER, 8 * longest + 20)) };
  });
}

export const headingOf = ({ label, unit }: Pick<GridColumn<never>, 'label' | 'unit'>): string =>
  unit ? `${label} (${unit})` : label;

/** A fault of one row; its path starts inside the row. */
export interface RowFault {
  path: Path;
  message: string;
}

/** The column that a fault belongs to. One that has no column of its own goes to the first. */
export function columnOf<Row>(columns: readonly GridColumn<Row>[], path: Path): number {
  const holds = (column: GridColumn<Row>): boolean =>
    startsWith(path, column.path) || (path.length > 0 && startsWith(column.path, path));
  return Math.max(0, columns.findIndex(holds));
}
