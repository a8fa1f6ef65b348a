import { formatClipboard, parseClipboard } from '@redoubt/tables/cells';
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { countOf } from '@/lib/words';
import { useToast } from '../toast';
import type { GridColumn } from './columns';
import {
  fillRange,
  insertRow,
  pasteCells,
  rangeOf,
  readRange,
  removeRows,
  type Cell,
  type Range,
} from './edits';
import { destinationOf, isTyping } from './keys';
import { useSheet, type SheetControl } from './use-sheet';

export interface GridOptions<Row> {
  rows: readonly Row[];
  columns: readonly GridColumn<Row>[];
  /** Absent for a grid that is only read. */
  onChange?: (rows: Row[]) => void;
  /** Absent where rows can be neither added nor removed. */
  createRow?: (above: Row | undefined) => Row;
  /** A dialog with all of a row's fields. `apply` is absent where it can only be read. */
  details?: (row: Row, apply: ((row: Row) => void) | undefined, close: () => void) => ReactNode;
}

export interface Grid<Row> {
  element: RefObject<HTMLDivElement | null>;
  columns: readonly GridColumn<Row>[];
  sheet: SheetControl<Row>;
  active: Cell;
  range: Range;
  /** The text that the editor opens with, while a cell is being edited. */
  editing?: string;
  /** Unlike `moveTo`, it may name a row that is only about to be shown. */
  select: (cell: Cell) => void;
  moveTo: (cell: Cell, extend?: boolean) => void;
  /** What Enter does: sort by a heading, edit a cell, or open a row whose cell cannot be typed in. */
  activate: (cell: Cell) => void;
  finishEditing: (text: string | undefined, step?: Cell) => void;
  openDetails?: () => void;
  /** The dialog, while it is open. */
  details: ReactNode;
  addRow?: () => void;
  removeRows?: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

const ORIGIN = { row: 0, column: 0 };

/** The cursor, the selection, the keys and the clipboard of a grid. */
export function useGrid<Row>(options: GridOptions<Row>): Grid<Row> {
  const [open, setOpen] = useState<{ editor?: string; detailsOf?: number; options: GridOptions<Row> }>();
  // While a cell or a row is open the grid keeps what it had, so a teammate's save cannot move the rows under it.
  const { rows, columns, onChange, createRow, details } = open?.options ?? options;

  const toast = useToast();
  const element = useRef<HTMLDivElement>(null);
  const sheet = useSheet(rows, columns, onChange);
  const [selection, setSelection] = useState({ active: ORIGIN, anchor: ORIGIN });
  const close = (): void => setOpen(undefined);
  const edit = (editor: string): void => setOpen({ editor, options });

  const last = { row: sheet.view.length - 1, column: columns.length - 1 };
  const within = ({ row, column }: Cell): Cell => ({
    row: Math.max(-1, Math.min(row, last.row)),
    column: Math.max(0, Math.min(column, last.column)),
  });
  const active = within(selection.active);
  const range = rangeOf(active, within(selection.anchor));
  const select = (cell: Cell, anchor = cell): void => setSelection({ active: cell, anchor });
  const moveTo = (cell: Cell, extend = false): void =>
    select(within(cell), extend ? selection.anchor : within(cell));
  const canWrite = (cell: Cell): boolean => Boolean(onChange && cell.row >= 0 && columns[cell.column].write);
  const focus = (): void => element.current?.focus({ preventScroll: true });

  const showDetails = ({ row }: Cell): void => {
    if (details && row >= 0) setOpen({ detailsOf: sheet.view[row], options });
  };
  const detailsOf = (index: number): ReactNode =>
    details?.(
      rows[index],
      onChange && ((row) => sheet.apply({ rows: rows.with(index, row), view: sheet.view })),
      close,
    );

  const activate = (cell: Cell): void => {
    const column = columns[cell.column];
    if (cell.row < 0) {
      const { sort, search } = sheet;
      const again = sort?.column === column.label;
      sheet.arrange(
        search,
        again && sort.descending ? undefined : { column: column.label, descending: again },
      );
    } else if (canWrite(cell)) edit(column.text(rows[sheet.view[cell.row]]));
    else showDetails(cell);
  };

  const finishEditing = (text: string | undefined, step?: Cell): void => {
    close();
    if (text !== undefined && text !== columns[active.column].text(rows[sheet.view[active.row]])) {
      sheet.apply(fillRange(sheet, columns, rangeOf(active, active), text));
    }
    if (step) moveTo({ row: Math.max(0, active.row + step.row), column: active.column + step.column });
  };

  const resizable = onChange && createRow;
  const addRow =
    resizable &&
    (() => {
      const after = selection.active === ORIGIN || active.row < 0 ? last.row : active.row;
      sheet.apply(insertRow(sheet, after, createRow(rows[sheet.view[after]])));
      select({ row: after + 1, column: 0 });
      focus();
    });
  const remove =
    resizable && active.row >= 0
      ? () => {
          sheet.apply(removeRows(sheet, range));
          select({ row: range.top, column: active.column });
          focus();
        }
      : undefined;
  const clear = (): void => {
    if (onChange && active.row >= 0) sheet.apply(fillRange(sheet, columns, range, ''));
  };

  const commandOf = (event: KeyboardEvent): (() => void) | undefined => {
    const key = event.key.toLowerCase();
    const erases = key === 'delete' || key === 'backspace';
    const destination = destinationOf(event, active, last);
    if (destination) return () => moveTo(destination, event.shiftKey && key !== 'tab');
    if (isTyping(event)) return canWrite(active) ? () => edit(event.key) : undefined;
    if (event.ctrlKey || event.metaKey) {
      if (key === 'a') return () => select({ ...ORIGIN }, last);
      if (key === 'z' || key === 'y') return key === 'y' || event.shiftKey ? sheet.redo : sheet.undo;
      return key === 'enter' ? addRow : erases ? remove : undefined;
    }
    if (key === 'enter' && event.shiftKey) return () => showDetails(active);
    if (key === 'enter' || key === 'f2') return () => activate(active);
    return erases ? clear : undefined;
  };

  const paste = (text: string): void => {
    const cells = parseClipboard(text);
    if (!onChange || cells.length === 0) return;
    if (cells.length === 1 && cells[0].length === 1 && active.row >= 0) {
      return sheet.apply(fillRange(sheet, columns, range, cells[0][0]));
    }
    const pasted = pasteCells(sheet, columns, { row: range.top, column: range.left }, cells, createRow);
    const { top, bottom, left, right } = pasted.range;
    sheet.apply(pasted.sheet);
    select({ row: top, column: left }, { row: bottom, column: right });
    if (pasted.leftOut > 0)
      toast(`${countOf(pasted.leftOut, 'pasted column')} had no place here, and stayed out.`, 'bad');
  };

  // Browsers disagree on where these events go when nothing editable has the focus; all reach the document.
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== element.current || !event.clipboardData) return;
    event.preventDefault();
    if (event.type === 'paste') return paste(event.clipboardData.getData('text/plain'));
    event.clipboardData.setData('text/plain', formatClipboard(readRange(sheet, columns, range)));
    if (event.type === 'cut') clear();
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'cut', 'paste'] as const) {
      document.addEventListener(type, (event) => onClipboard(event), listening);
    }
    return () => listening.abort();
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const command = event.target === element.current ? commandOf(event) : undefined;
    if (!command) return;
    event.preventDefault();
    command();
  };

  return {
    element,
    columns,
    sheet,
    active,
    range,
    editing: open?.editor,
    openDetails: details && (() => showDetails(active)),
    details: open?.detailsOf !== undefined && detailsOf(open.detailsOf),
    select,
    moveTo,
    activate,
    finishEditing,
    addRow,
    removeRows: remove,
    onKeyDown,
  };
}
