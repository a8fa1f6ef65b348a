import type { Cell } from '../cells/text.js';
import type { FaultList, Place } from './faults.js';
import type { ReadOptions } from './options.js';

export interface Column<Field extends string = string> {
  /** From 0. */
  index: number;
  header: string;
  /** Absent for a column that is left out. */
  field?: Field;
  /** Which one, for a field that several columns can hold: a resource's or a subsystem's name. */
  resource?: string;
  unit?: string;
  /** The user set this column's meaning, so no guess may change it. */
  chosen?: boolean;
}

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Cell[];
}

/** One sheet, cut down to its header and the rows below that hold something. */
export interface Table<Field extends string = string> {
  columns: Column<Field>[];
  rows: Row[];
  /** 0 without a header. */
  headerRow: number;
  delimiter?: string;
  options: ReadOptions;
  faults: FaultList;
  notices: FaultList;
}

/** What a kind of table adds to the reading that all kinds share. */
export interface TableKind<Field extends string, Value> {
  fields: readonly Field[];
  /** The fields whose cells are not numbers. */
  textFields: readonly Field[];
  /** The meaning of a header taken by itself, to find the header row and the sheet. */
  recognise(header: string): Field | undefined;
  /** How many fields the header of such a table names at least. */
  leastFields: number;
  /** Gives a field to those columns that the user has not chosen. */
  guessColumns(table: Table<Field>): void;
  /** The result counts only if no fault was added. */
  build(table: Table<Field>): Value | undefined;
}

export function cellAt(row: Row, column: Column | undefined): Cell {
  return column ? (row.cells[column.index] ?? '') : '';
}

export function textAt(row: Row, column: Column | undefined): string {
  return String(cellAt(row, column));
}

export function columnOf<F extends string>(table: Table<F>, field: NoInfer<F>): Column<F> | undefined {
  return table.columns.find((column) => column.field === field);
}

export function placeOf(row: Row | number | undefined, column?: Column): Place {
  const number = typeof row === 'object' ? row.number : row;
  return {
    ...(number ? { row: number } : {}),
    ...(column && { column: column.index + 1, header: column.header }),
  };
}

/** Columns that hold something and have no meaning yet. */
export function freeColumns<F extends string>(table: Table<F>): Column<F>[] {
  return table.columns.filter(
    (column) => !column.field && !column.chosen && table.rows.some((row) => cellAt(row, column) !== ''),
  );
}
