import { columnIndex, columnLetter, quote } from '../cells/text.js';
import { openFile, type Sheet } from '../files/open-file.js';
import { FaultList, Unreadable, type TableFault } from './faults.js';
import { keyOf } from './headings.js';
import { isNumber, layOut, nonEmptyRows, recogniseHeader } from './layout.js';
import { readOptionsSchema, type ColumnChoice, type ReadOptions } from './options.js';
import { freeColumns, placeOf, textAt, type Column, type Table, type TableKind } from './table.js';

export interface PreviewColumn<Field extends string = string> {
  /** From 1. */
  column: number;
  letter: string;
  header: string;
  field: Field | 'ignore';
  resource?: string;
  unit?: string;
}

/** How the file was understood, as far as reading got. */
export interface TablePreview<Field extends string = string> {
  format?: 'text' | 'xlsx';
  encoding?: string;
  delimiter?: string;
  /** Empty for a text file. */
  sheets: string[];
  sheet?: string;
  /** 0 without a header. */
  headerRow: number;
  columns: PreviewColumn<Field>[];
  /** The first rows below the header, as text. */
  rows: { number: number; cells: string[] }[];
  rowCount: number;
}

export interface TableReading<Value, Field extends string = string> {
  /** Null if there is any fault: a table is read whole or not at all. */
  value: Value | null;
  faults: TableFault[];
  /** What was left out, converted or inferred. */
  notices: TableFault[];
  preview: TablePreview<Field>;
}

const PREVIEW_ROWS = 20;
const listOf = (sheets: Sheet[]) => sheets.map(({ name }) => quote(name)).join(', ');

function chooseSheet(
  sheets: Sheet[],
  kind: TableKind<string, unknown>,
  chosen: ReadOptions['sheet'],
): Sheet[] {
  if (chosen !== undefined) {
    const sheet =
      sheets.find(({ name }) => name === chosen) ??
      sheets.find(({ name }) => typeof chosen === 'string' && name.toLowerCase() === chosen.toLowerCase()) ??
      sheets[Number(chosen) - 1];
    if (sheet) return [sheet];
    throw new Unreadable(`there is no sheet ${quote(chosen)}. The workbook has ${listOf(sheets)}`, 'sheet');
  }
  const hasHeader = ({ rows }: Sheet) =>
    (recogniseHeader(nonEmptyRows(rows.slice(0, 300)), kind.recognise)?.fields ?? 0) >= kind.leastFields;
  const preferences = [
    (sheet: Sheet) => !sheet.hidden && hasHeader(sheet),
    (sheet: Sheet) => !sheet.hidden && sheet.rows.some((row) => row.some(isNumber)),
  ];
  return preferences.map((test) => sheets.filter(test)).find(({ length }) => length > 0) ?? [sheets[0]];
}

function findColumn<F extends string>(columns: Column<F>[], name: string | number): Column<F> | undefined {
  if (typeof name === 'number') return columns[name - 1];
  return (
    columns.find(({ header }) => header === name) ??
    columns.find(({ header }) => header !== '' && keyOf(header) === keyOf(name)) ??
    columns.find(({ header }) => header !== '' && keyOf(header.replace(/[([].*/s, '')) === keyOf(name)) ??
    columns[/^[a-z]{1,3}$/i.test(name) ? columnIndex(name) : Number(name) - 1]
  );
}

function applyChoice<F extends string>(table: Table<F>, fields: readonly F[], choice: ColumnChoice): void {
  const column = findColumn(table.columns, choice.column);
  const field = fields.find((known) => keyOf(known) === keyOf(choice.field));
  if (!column) {
    table.faults.add({}, `there is no column ${quote(choice.column)}`, 'columns');
  } else if (!field && choice.field !== 'ignore') {
    const cause = `${quote(choice.field)} is not a field. Choose from ${fields.join(', ')} and ignore`;
    table.faults.add(placeOf(undefined, column), cause, 'columns');
  } else {
    Object.assign(column, { field, resource: choice.resource, chosen: true });
  }
}

function checkRepeatedFields(table: Table): void {
  const seen = new Map<string, Column>();
  for (const column of table.columns.filter(({ field }) => field)) {
    const meaning =
      column.resource === undefined ? `${column.field}` : `${column.field} ${quote(column.resource)}`;
    const first = seen.get(meaning);
    if (!first) seen.set(meaning, column);
    else {
      const cause = `column ${columnLetter(first.index)} (${first.header}) also gives the ${meaning}. Choose one of them`;
      table.faults.add(placeOf(table.headerRow, column), cause, 'columns');
    }
  }
}

/** In a text file, a cell beyond the header means that a value was cut in two, and all after it moved. */
function checkRowLengths(table: Table, headerWidth: number): void {
  for (const row of table.rows) {
    const extra = row.cells.findIndex((cell, index) => index >= headerWidth && cell !== '');
    if (extra < 0 || table.columns[extra].chosen || !row.cells.some(isNumber)) continue;
    const cause = `the row has more cells than the header. Put quotes around a value that holds ${quote(table.delimiter ?? '')}`;
    table.faults.add({ row: row.number, column: extra + 1 }, cause);
  }
}

function previewOf<F extends string>({ headerRow, columns, rows }: Table<F>) {
  return {
    headerRow,
    columns: columns.map(({ index, header, field, resource, unit }): PreviewColumn<F> => {
      return {
        column: index + 1,
        letter: columnLetter(index),
        header,
        field: field ?? 'ignore',
        resource,
        unit,
      };
    }),
    rows: rows.slice(0, PREVIEW_ROWS).map((row) => ({
      number: row.number,
      cells: columns.map((column) => textAt(row, column).slice(0, 200)),
    })),
    rowCount: rows.length,
  };
}

function checkedOptions(given: ReadOptions): ReadOptions {
  const { data, error } = readOptionsSchema.safeParse(given);
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new Unreadable(`the option ${path.join('.')} is not valid: ${message}`);
}

/** The steps that every kind of table shares. Bad input gives faults, never an exception. */
export async function readTable<Field extends string, Value>(
  file: Uint8Array | string,
  givenOptions: ReadOptions,
  kind: TableKind<Field, Value>,
): Promise<TableReading<Value, Field>> {
  const [faults, notices] = [new FaultList(), new FaultList()];
  const preview: TablePreview<Field> = { sheets: [], headerRow: 0, columns: [], rows: [], rowCount: 0 };
  try {
    const options = checkedOptions(givenOptions);
    const { sheets, ...source } = await openFile(file, options);
    const isWorkbook = source.format === 'xlsx';
    Object.assign(preview, source, isWorkbook && { sheets: sheets.map(({ name }) => name) });
    const candidates = isWorkbook ? chooseSheet(sheets, kind, options.sheet) : sheets;
    if (isWorkbook) preview.sheet = candidates[0].name;
    if (candidates.length > 1) faults.add({}, `choose one of the sheets ${listOf(candidates)}`, 'sheet');
    if (source.encoding === 'windows-1252' && !options.encoding) {
      notices.add({}, 'the file is not UTF-8, and was read as Windows-1252', 'encoding');
    }

    const rows = nonEmptyRows(candidates[0].rows);
    if (rows.length === 0) throw new Unreadable(`the ${isWorkbook ? 'sheet' : 'file'} is empty`);
    const { headerWidth, ...layout } = layOut<Field>(rows, kind, options.headerRow, notices);
    if (layout.rows.length === 0) throw new Unreadable('the table has a header but no rows');
    const table: Table<Field> = { ...layout, delimiter: source.delimiter, options, faults, notices };
    for (const choice of options.columns ?? []) applyChoice(table, kind.fields, choice);
    if (!isWorkbook) checkRowLengths(table, headerWidth);
    kind.guessColumns(table);
    checkRepeatedFields(table);
    Object.assign(preview, previewOf(table));
    for (const column of freeColumns(table)) notices.add(placeOf(undefined, column), 'left out', 'columns');

    const value = faults.count === 0 ? kind.build(table) : undefined;
    const whole = faults.count === 0 && value !== undefined;
    return { value: whole ? value : null, faults: faults.toArray(), notices: notices.toArray(), preview };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { value: null, faults: [...faults.toArray(), error.fault], notices: notices.toArray(), preview };
  }
}
