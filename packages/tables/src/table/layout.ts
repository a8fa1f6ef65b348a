import { scanNumber } from '../cells/numbers.js';
import { isMissing, type Cell } from '../cells/text.js';
import { isKnownUnit } from '../cells/units.js';
import { Unreadable, type FaultList } from './faults.js';
import { keyOf, unitOf } from './headings.js';
import type { Column, Row, TableKind } from './table.js';

type Recogniser = (header: string) => string | undefined;

const ROWS_ABOVE_HEADER = 100;
/** `#1 pumps` is a name and `#N/A` a value. */
const COMMENT = /^(\/\/|#(?!\d|N\/A$|NOT-CALCULATED$|[A-Z/0]+[!?]$))/;
const RULE = /^(:?-{3,}:?|={3,}|)$/;

export const filled = (row: Row): Cell[] => row.cells.filter((cell) => cell !== '');

/** A number, as opposed to text that starts with one, such as the unit `1/h`. */
export function isNumber(cell: Cell): boolean {
  const written = scanNumber(cell);
  return written !== undefined && (written.unit === undefined || /^\p{L}/u.test(written.unit));
}

const hasNumber = (row: Row | undefined) => row?.cells.some(isNumber) ?? false;
/** Not a header, though it is no number either. */
const isFailedNumber = (cell: Cell) => isMissing(cell) || /^#\S+$|^-?inf|\d$/i.test(String(cell));
const isComment = (row: Row) => COMMENT.test(String(row.cells[0]));

export function nonEmptyRows(cells: Cell[][]): Row[] {
  return cells
    .map((row, index) => ({ number: index + 1, cells: row }))
    .filter((row) => !row.cells.every((cell) => typeof cell === 'string' && RULE.test(cell)));
}

/** The row near the top that names the most fields; of equals, the one that the numbers follow. */
export function recogniseHeader(
  rows: Row[],
  recognise: Recogniser,
): { row: Row; fields: number } | undefined {
  let best: { row: Row; fields: number; score: number } | undefined;
  rows.slice(0, ROWS_ABOVE_HEADER).forEach((row, index) => {
    const fields = new Set(filled(row).flatMap((cell) => recognise(String(cell)) ?? [])).size;
    const next = rows.slice(index + 1, index + 20).find((below) => !isComment(below));
    const isFaulty = next?.number === row.number + 1 && filled(next).every(isFailedNumber);
    const leadsNumbers = (hasNumber(next) || isFaulty) && !hasNumber(row);
    if (fields < (leadsNumbers ? 1 : 2)) return;
    const score = fields + (leadsNumbers ? (hasNumber(next) ? 0.5 : 0.25) : 0);
    if (!best || score > best.score) best = { row, fields, score };
  });
  return best;
}

/** With no known name to go by: the row of text above the first full row with numbers. */
function headerByShape(rows: Row[]): { header?: Row; first: number } {
  const top = rows.slice(0, 3 * ROWS_ABOVE_HEADER).filter((row) => !isComment(row));
  const widths = top.map((row) => filled(row).length).sort((a, b) => a - b);
  const usual = widths[Math.floor(widths.length / 2)];
  const first = top.findIndex((row) => hasNumber(row) && filled(row).length >= usual);
  if (first < 0) return { header: top[0], first: (top[0]?.number ?? 0) + 1 };
  let start = first;
  while (start > 0 && hasNumber(top[start - 1])) start--;
  const above = top[start - 1] as Row | undefined;
  return { header: above && 2 * filled(above).length > usual ? above : undefined, first: top[start].number };
}

function isUnitsRow(row: Row, columns: Column[], below: Row | undefined): boolean {
  if (hasNumber(row) || !below) return false;
  if (row.cells.length > 1 && filled(row).every((cell) => /^[([]?[-–—][)\]]?$/.test(String(cell))))
    return true;
  const isUnit = (cell: Cell) => /^[([].*[)\]]$/.test(String(cell)) || isKnownUnit(String(cell));
  return columns.some(({ index }) => isUnit(row.cells[index] ?? '') && isNumber(below.cells[index] ?? ''));
}

export interface Layout<Field extends string> {
  headerRow: number;
  columns: Column<Field>[];
  rows: Row[];
  /** How many cells the header row has, empty ones included. */
  headerWidth: number;
}

/** Finds the header, and sets aside titles, comments, a row of units and repeats of the header. */
export function layOut<Field extends string>(
  all: Row[],
  { recognise, textFields }: TableKind<Field, unknown>,
  chosenHeader: number | undefined,
  notices: FaultList,
): Layout<Field> {
  let header = chosenHeader === undefined ? recogniseHeader(all, recognise)?.row : undefined;
  let first = (header?.number ?? chosenHeader ?? 0) + 1;
  if (chosenHeader) {
    header = all.find((row) => row.number === chosenHeader);
    if (!header) throw new Unreadable('the header row is empty', 'headerRow', { row: chosenHeader });
  } else if (!header && chosenHeader === undefined) {
    ({ header, first } = headerByShape(all));
  }

  const headerKey = header && header.cells.map((cell) => keyOf(String(cell))).join();
  let rows = all.filter((row) => {
    if (row.number < first) return false;
    if (isComment(row)) {
      if (row.cells.slice(1).some(isNumber)) notices.add({ row: row.number }, 'left out as a comment');
      return false;
    }
    const sameStart = header && keyOf(String(row.cells[0])) === keyOf(String(header.cells[0]));
    return !sameStart || row.cells.map((cell) => keyOf(String(cell))).join() !== headerKey;
  });

  const width = rows.reduce((widest, row) => Math.max(widest, row.cells.length), header?.cells.length ?? 0);
  const above = header && all.find((row) => row.number === header.number - 1);
  const columns = Array.from({ length: width }, (_, index): Column<Field> => {
    // A header cell merged over two rows has its text in the upper one.
    const upper = above && filled(above).length > 1 ? String(above.cells[index] ?? '') : '';
    const text = String(header?.cells[index] ?? '') || (recognise(upper) ? upper : '');
    return { index, header: text, unit: unitOf(text) };
  });

  const numeric = columns.filter((column) => !textFields.some((field) => field === recognise(column.header)));
  if (header && rows.length > 0 && isUnitsRow(rows[0], numeric, rows.slice(1, 5).find(hasNumber))) {
    for (const column of columns) {
      const unit = String(rows[0].cells[column.index] ?? '').replace(/^[([]\s*|\s*[)\]]$/g, '');
      if (isMissing(unit) || column.header === '') continue;
      column.header = `${column.header} [${unit}]`;
      column.unit = unit;
    }
    rows = rows.slice(1);
  }
  return { headerRow: header?.number ?? 0, columns, rows, headerWidth: header?.cells.length ?? width };
}

const TOTAL = /^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|average|mean)\b\s*[:(]?|\b(sub)?total:?$/i;

export function isTotalLabel(cell: Cell): boolean {
  return typeof cell === 'string' && TOTAL.test(cell);
}
