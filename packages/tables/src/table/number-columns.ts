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

  /** The mark that the file as a whole implies for a number such as 1,234. */
  private impliedMark(number: WrittenNumber): DecimalMark | undefined {
    const { delimiter } = this.table;
    // Commas part the cells where the point is the decimal mark, and semicolons where the comma is.
    const usual = delimiter === ';' ? ',' : delimiter === ',' || delimiter === undefined ? '.' : undefined;
    if (this.fileMark === 'both') return undefined;
    if (this.fileMark === undefined) return usual === '.' && ownMark(number) === '.' ? '.' : undefined;
    const contradicted = delimiter !== undefined && usual !== undefined && usual !== this.fileMark;
    return contradicted && ownMark(number) === usual && !this.fileGroups ? undefined : this.fileMark;
  }

  /** `small`: the values cannot reach a thousand, so a mark in them is a decimal one. */
  entries(column: Column, small = false): Entry[] {
    const cells = this.scanned.get(column) ?? [];
    const clear = cells.map(({ written }) => written).filter((written) => !isAmbiguous(written));
    const columnMark = onlyMark(clear);
    // Among 0.590 and 0.535, the value 7,525 is as likely a slip of the finger as seven thousand.
    const allSmall = clear.length > 0 && clear.every((number) => decimalOf(number, '.').value < 10);
    const slipLikely = allSmall && clear.some((number) => decimalOf(number, '.').step < 0.005);

    return cells.flatMap(({ row, written }) => {
      let mark = this.table.options.decimal ?? ownMark(written);
      if (small) mark = ownMark(written);
      else if (isAmbiguous(written) && !this.table.options.decimal) {
        const implied =
          columnMark === 'both'
            ? undefined
            : (this.impliedMark(written) ?? (this.fileMark === 'both' ? columnMark : undefined));
        const settled = columnMark === ownMark(written) ? columnMark : implied;
        if (!settled || (slipLikely && settled !== ownMark(written))) {
          const cause = `${describeAmbiguity(cellAt(row, column), written)}. Say which decimal mark the file uses`;
          return this.table.faults.add(placeOf(row, column), cause, 'decimal') ?? [];
        }
        mark = settled;
      }
      return { row, written, read: (shift = 0) => decimalOf(written, mark, shift) };
    });
  }
}
