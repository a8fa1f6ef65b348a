import {
  decimalOf,
  describeAmbiguity,
  isAmbiguous,
  ownMark,
  provenMark,
  scanNumber,
  type Decimal,
  type DecimalMark,
  type WrittenNumber,
} from '../cells/numbers.js';
import { isMissing, quote } from '../cells/text.js';
import { cellAt, placeOf, type Column, type Row, type Table } from './table.js';

/** A cell of a numeric column that holds a number, with its decimal mark settled. */
export interface Entry {
  row: Row;
  written: WrittenNumber;
  /** The value times 10^shift. */
  read(shift?: number): Decimal;
}

function onlyMark(numbers: WrittenNumber[]): DecimalMark | 'both' | undefined {
  const point = numbers.some((number) => provenMark(number) === '.');
  const comma = numbers.some((number) => provenMark(number) === ',');
  if (point && comma) return 'both';
  return point ? '.' : comma ? ',' : undefined;
}

/** The numeric columns of a table, read together, because one cell can show what a mark means in another. */
export class NumberColumns {
  private readonly scanned = new Map<Column, { row: Row; written: WrittenNumber }[]>();
  private readonly fileMark: DecimalMark | 'both' | undefined;
  private readonly fileGroups: boolean;

  constructor(
    readonly table: Table,
    columns: Column[],
    rows: Row[],
  ) {
    for (const column of columns) {
      this.scanned.set(
        column,
        rows.flatMap((row) => this.scan(row, column) ?? []),
      );
    }
    const all = [...this.scanned.values()].flat().map(({ written }) => written);
    this.fileMark = onlyMark(all);
    this.fileGroups = all.some(({ grouped }) => grouped);
  }

  private scan(row: Row, column: Column): { row: Row; written: WrittenNumber } | undefined {
    const cell = cellAt(row, column);
    if (isMissing(cell)) return undefined;
    // Accounting formats show zero as a currency sign and a dash.
    const written = scanNumber(
      typeof cell === 'string' ? cell.replace(/^(\p{Sc})\s*-$|^-\s*(\p{Sc})$/u, '$1$2 0') : cell,
    );
    if (written && Number.isFinite(decimalOf(written, '.').value)) return { row, written };
    let cause = `${quote(cell)} is not a number`;
    if (cell === '#NOT-CALCULATED')
      cause = 'the formula has no stored result. Open the workbook and save it again';
    else if (/^#.*[!?]$/.test(String(cell))) cause = `the cell holds the spreadsheet error ${cell}`;
    else if (/^\d{4}-\d\d-\d\d/.test(String(cell))) cause = `${quote(cell)} is a date, not a number`;
    return this.table.faults.add(placeOf(row, column), cause);
  }

  /** Commas part the cells where the point is the decimal mark, and semicolons where the comma is. */
  private get usualMark(): DecimalMark | undefined {
    const { delimiter = ',' } = this.table;
    return delimiter === ';' ? ',' : delimiter === ',' ? '.' : undefined;
  }

  /** The mark that the file as a whole implies for a number whose own mark may part thousands. */
  private impliedMark(own: DecimalMark): DecimalMark | undefined {
    const { fileMark, usualMark } = this;
    if (fileMark === 'both') return undefined;
    if (fileMark === undefined) return usualMark === '.' && own === '.' ? '.' : undefined;
    const contradicted = this.table.delimiter !== undefined && own === usualMark && own !== fileMark;
    return contradicted && !this.fileGroups ? undefined : fileMark;
  }

  /** The decimal mark for each of the two ambiguous forms, 1.234 and 1,234, where the file settles it. */
  private settleMarks(column: Column, numbers: WrittenNumber[]): Map<DecimalMark, DecimalMark | undefined> {
    const clear = numbers.filter((number) => !isAmbiguous(number));
    const columnMark = onlyMark(clear);
    const values = clear.map((number) => decimalOf(number, '.'));
    // Among 0.590 and 0.535, the value 7,525 is as likely a slip of the finger as seven thousand.
    const slipLikely = values.every(({ value }) => value < 10) && values.some(({ step }) => step < 0.005);
    // Beside 788, the values 4,203 and 1,228 are whole numbers too.
    const wholeLikely =
      values.every(({ value, step }) => step === 1 && value < 1000) &&
      values.some(({ value }) => value >= 100);

    const settle = (own: DecimalMark): DecimalMark | undefined => {
      if (columnMark === 'both') return undefined;
      if (columnMark === own) return own;
      const implied = this.fileMark === 'both' ? columnMark : this.impliedMark(own);
      if (implied) return slipLikely && implied !== own ? undefined : implied;
      const count = numbers.filter((number) => isAmbiguous(number) && ownMark(number) === own).length;
      if (this.fileMark || !wholeLikely || count < 2 || own === this.usualMark) return undefined;
      this.table.notices.add(placeOf(undefined, column), `"${own}" was read as parting thousands`, 'decimal');
      return own === '.' ? ',' : '.';
    };
    return new Map((['.', ','] as const).map((own) => [own, this.table.options.decimal ?? settle(own)]));
  }

  /** `small`: the values cannot reach a thousand, so a mark in them is a decimal one. */
  entries(column: Column, small = false): Entry[] {
    const cells = this.scanned.get(column) ?? [];
    const marks = small
      ? undefined
      : this.settleMarks(
          column,
          cells.map(({ written }) => written),
        );
    return cells.flatMap(({ row, written }) => {
      const mark = marks && isAmbiguous(written) ? marks.get(ownMark(written)) : ownMark(written);
      if (mark) return { row, written, read: (shift = 0) => decimalOf(written, mark, shift) };
      const cause = `${describeAmbiguity(cellAt(row, column), written)}. Say which decimal mark the file uses`;
      return this.table.faults.add(placeOf(row, column), cause, 'decimal') ?? [];
    });
  }
}
