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
    width: Math.min(180, Math.max(88, 7 * (label.length + (unit ? unit.length + 3 : 0)) + 32)),
    numeric: true,
    text: (row) => showTypedNumber(valueAt(row, path)),
    write: (row, text, decimal) => withValueAt(row, path, parseTypedNumber(text, { decimal })),
  };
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
