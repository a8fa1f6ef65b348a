import { detectDecimalMark } from '@redoubt/tables/cells';
import { headingOf, type GridColumn } from './columns';

/** The rows, and which of them are on show in what order. An edit changes both, so no row jumps away. */
export interface Sheet<Row> {
  rows: readonly Row[];
  view: readonly number[];
}

/** A place in the view. Row −1 is the header. */
export interface Cell {
  row: number;
  column: number;
}

export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export function rangeOf(a: Cell, b: Cell): Range {
  return {
    top: Math.max(0, Math.min(a.row, b.row)),
    bottom: Math.max(a.row, b.row),
    left: Math.min(a.column, b.column),
    right: Math.max(a.column, b.column),
  };
}

export function readRange<Row>(
  { rows, view }: Sheet<Row>,
  columns: readonly GridColumn<Row>[],
  range: Range,
): string[][] {
  const chosen = columns.slice(range.left, range.right + 1);
  return view
    .slice(range.top, range.bottom + 1)
    .map((index) => chosen.map((column) => column.text(rows[index])));
}

export function fillRange<Row>(
  sheet: Sheet<Row>,
  columns: readonly GridColumn<Row>[],
  range: Range,
  text: string,
): Sheet<Row> {
  const rows = [...sheet.rows];
  for (const index of sheet.view.slice(range.top, range.bottom + 1)) {
    for (const { write } of columns.slice(range.left, range.right + 1))
      rows[index] = write?.(rows[index], text) ?? rows[index];
  }
  return { rows, view: sheet.view };
}

/** Puts a row after the view's row `after`, both in the data and on show. */
export function insertRow<Row>({ rows, view }: Sheet<Row>, after: number, row: Row): Sheet<Row> {
  const at = after >= 0 && after < view.length ? view[after] + 1 : rows.length;
  return {
    rows: rows.toSpliced(at, 0, row),
    view: view.map((index) => (index >= at ? index + 1 : index)).toSpliced(after + 1, 0, at),
  };
}

export function removeRows<Row>({ rows, view }: Sheet<Row>, range: Range): Sheet<Row> {
  const gone = new Set(view.slice(range.top, range.bottom + 1));
  const kept = [...rows.keys()].filter((index) => !gone.has(index));
  const moved = new Map(kept.map((old, now) => [old, now]));
  return { rows: kept.map((index) => rows[index]), view: view.flatMap((index) => moved.get(index) ?? []) };
}

const keyOf = (heading: string): string => heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The columns that a pasted first row names, if it is a header: two or more of ours, or the only cell. */
function columnsNamedBy<Row>(
  first: string[],
  columns: readonly GridColumn<Row>[],
): (GridColumn<Row> | undefined)[] | undefined {
  const named = first.map((cell) =>
    columns.find((column) =>
      [column.label, headingOf(column), column.path.join('')].some((name) => keyOf(name) === keyOf(cell)),
    ),
  );
  return named.filter(Boolean).length >= Math.min(2, first.length) ? named : undefined;
}

export interface Pasted<Row> {
  sheet: Sheet<Row>;
  range: Range;
  /** How many pasted columns had values but no column to go to. */
  leftOut: number;
}

/** Pastes at a cell, adding rows at the end as needed. A header row sends each column to the one that it names. */
export function pasteCells<Row>(
  sheet: Sheet<Row>,
  columns: readonly GridColumn<Row>[],
  at: Cell,
  cells: string[][],
  createRow?: (above: Row | undefined) => Row,
): Pasted<Row> {
  const named = cells.length > 1 ? columnsNamedBy(cells[0], columns) : undefined;
  const targets = named ?? columns.slice(at.column);
  const lines = cells.slice(named ? 1 : 0).filter((line) => cells[0].length === 1 || line.some(Boolean));
  const decimal = detectDecimalMark(lines.flatMap((line) => line.filter((_, c) => targets[c]?.numeric)));
  const [rows, view] = [[...sheet.rows], [...sheet.view]];
  const leftOut = new Set<number>();
  lines.forEach((line, offset) => {
    if (at.row + offset >= view.length) {
      if (!createRow) return;
      view.push(rows.push(createRow(rows[view[view.length - 1]])) - 1);
    }
    const index = view[at.row + offset];
    line.forEach((text, c) => {
      const write = targets[c]?.write;
      if (write) rows[index] = write(rows[index], text, decimal);
      else if (text) leftOut.add(c);
    });
  });
  const left = named ? 0 : at.column;
  const right = named ? columns.length - 1 : Math.min(columns.length, left + cells[0].length) - 1;
  const bottom = Math.min(at.row + lines.length, view.length) - 1;
  return { sheet: { rows, view }, range: { top: at.row, bottom, left, right }, leftOut: leftOut.size };
}
