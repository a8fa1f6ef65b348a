'use client';

import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import clsx from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useLayoutEffect, type MouseEvent, type ReactNode } from 'react';
import { startsWith, type Path } from '@/lib/json';
import { countOf } from '@/lib/words';
import { CellEditor } from './cell-editor';
import { headingOf, type GridColumn } from './columns';
import type { Cell } from './edits';
import { GridToolbar } from './grid-toolbar';
import { useGrid, type GridOptions } from './use-grid';

/** A fault of one row; its path starts inside the row. */
export interface RowFault {
  path: Path;
  message: string;
}

interface DataGridProps<Row> extends GridOptions<Row> {
  label: string;
  /** What a row is, such as "component". */
  noun: string;
  faultsOf?: (index: number) => readonly RowFault[] | undefined;
  /** Each new object moves the cursor to that place: the index of a row, then a path inside it. */
  reveal?: Path;
  searchable?: boolean;
  /** A CSS length. */
  maxHeight?: string;
  toolbar?: ReactNode;
}

const ROW_HEIGHT = 30;
const GUTTER = 48;

/** The cell that a fault belongs to. One that has no cell of its own goes to the first. */
function columnOf<Row>(columns: readonly GridColumn<Row>[], path: Path): number {
  return Math.max(
    0,
    columns.findIndex(
      (column) => startsWith(path, column.path) || (path.length > 0 && startsWith(column.path, path)),
    ),
  );
}

/** A spreadsheet-like grid that draws only the rows in sight, so its speed does not depend on their number. */
export function DataGrid<Row>(props: DataGridProps<Row>): ReactNode {
  const { label, noun, rows, columns, faultsOf, reveal, maxHeight = '24rem' } = props;
  const grid = useGrid(props);
  const { element, sheet, active, range, editing } = grid;
  const id = useId();
  const virtual = useVirtualizer({
    count: sheet.view.length,
    getScrollElement: () => element.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    // The cursor's row stays in the document, for screen readers and for an edit in progress.
    rangeExtractor: (inSight) =>
      [...new Set([...defaultRangeExtractor(inSight), active.row])]
        .filter((row) => row >= 0)
        .sort((a, b) => a - b),
  });

  const cellId = ({ row, column }: Cell): string => `${id}${row}:${column}`;
  const activeId = cellId(active);
  useLayoutEffect(() => {
    if (document.activeElement !== element.current) return;
    document.getElementById(activeId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [activeId, element]);
  useLayoutEffect(() => void element.current?.scrollTo({ top: 0 }), [sheet.search, sheet.sort, element]);

  const show = useEffectEvent(([index, ...path]: Path) => {
    const shown = sheet.view.indexOf(Number(index));
    if (shown < 0) sheet.arrange('', undefined);
    element.current?.focus();
    grid.select({ row: shown < 0 ? Number(index) : shown, column: columnOf(columns, path) });
  });
  useEffect(() => void (reveal && show(reveal)), [reveal]);

  const faultAt = ({ row, column }: Cell): string | undefined =>
    faultsOf?.(sheet.view[row])?.find(({ path }) => columnOf(columns, path) === column)?.message;

  const cellProps = (cell: Cell): object => {
    const isActive = cell.row === active.row && cell.column === active.column;
    return {
      id: cellId(cell),
      'data-active': isActive || undefined,
      onMouseDown(event: MouseEvent) {
        if (event.button !== 0 || (isActive && editing !== undefined)) return;
        const again = isActive && document.activeElement === element.current && !event.shiftKey;
        event.preventDefault();
        element.current?.focus({ preventScroll: true });
        grid.moveTo(cell, event.shiftKey);
        if (again || cell.row < 0) grid.activate(cell);
      },
      onMouseEnter(event: MouseEvent) {
        const dragging = event.buttons === 1 && document.activeElement === element.current;
        if (dragging && cell.row >= 0) grid.moveTo(cell, true);
      },
    };
  };

  const layout = {
    gridTemplateColumns: [
      `${GUTTER}px`,
      ...columns.map(({ width }) => `minmax(${width}px, ${width}fr)`),
    ].join(' '),
    height: ROW_HEIGHT,
  };
  const minWidth = columns.reduce((sum, { width }) => sum + width, GUTTER);
  const cellClass =
    'relative border-b border-l px-2 leading-[29px] -outline-offset-2 outline-accent group-focus-within:data-active:outline-2';
  const manySelected = range.bottom > range.top || range.right > range.left;
  const activeFault = active.row >= 0 ? faultAt(active) : undefined;

  return (
    <div className="min-w-0 overflow-clip rounded-lg border bg-surface">
      <GridToolbar
        grid={grid}
        noun={noun}
        editable={Boolean(props.onChange)}
        searchable={props.searchable}
        onOpenRow={props.onOpenRow}
      >
        {props.toolbar}
      </GridToolbar>
      <div
        ref={element}
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-rowcount={sheet.view.length + 1}
        aria-activedescendant={activeId}
        aria-multiselectable
        aria-readonly={!props.onChange}
        className="group isolate cursor-cell overflow-auto outline-none select-none"
        style={{ maxHeight, scrollPaddingTop: ROW_HEIGHT, scrollPaddingLeft: GUTTER }}
        onKeyDown={grid.onKeyDown}
      >
        <div
          role="row"
          aria-rowindex={1}
          className="sticky top-0 z-20 grid bg-canvas text-xs font-medium text-muted"
          style={{ ...layout, minWidth }}
        >
          <div role="columnheader" className="sticky left-0 z-10 border-b bg-canvas">
            <span className="sr-only">Row</span>
          </div>
          {columns.map((column, c) => {
            const sort = sheet.sort?.column === column.label ? sheet.sort : undefined;
            const Arrow = sort?.descending ? ArrowDown : ArrowUp;
            return (
              <div
                key={c}
                role="columnheader"
                aria-sort={sort && (sort.descending ? 'descending' : 'ascending')}
                className={clsx(
                  cellClass,
                  'flex cursor-pointer items-center gap-1 hover:text-ink',
                  column.numeric && 'justify-end',
                )}
                {...cellProps({ row: -1, column: c })}
              >
                <span className="truncate">{headingOf(column)}</span>
                {sort && <Arrow className="size-3 text-accent" />}
              </div>
            );
          })}
        </div>
        <div
          role="rowgroup"
          className="relative"
          style={{ height: sheet.view.length * ROW_HEIGHT, minWidth }}
        >
          {virtual.getVirtualItems().map(({ index: row }) => (
            <div
              key={row}
              role="row"
              aria-rowindex={row + 2}
              className="absolute inset-x-0 grid"
              style={{ ...layout, top: row * ROW_HEIGHT }}
            >
              <div
                role="rowheader"
                className={clsx(
                  'sticky left-0 z-10 border-b pr-1.5 text-right text-xs leading-[29px] tabular-nums',
                  faultsOf?.(sheet.view[row])?.length
                    ? 'bg-bad-soft font-semibold text-bad'
                    : 'bg-canvas text-muted',
                )}
              >
                {sheet.view[row] + 1}
              </div>
              {columns.map((column, c) => {
                const fault = faultAt({ row, column: c });
                const selected =
                  row >= range.top && row <= range.bottom && c >= range.left && c <= range.right;
                return (
                  <div
                    key={c}
                    role="gridcell"
                    aria-selected={selected}
                    aria-invalid={fault ? true : undefined}
                    title={fault}
                    className={clsx(
                      cellClass,
                      'truncate',
                      column.numeric && 'text-right tabular-nums',
                      props.onChange && !column.write && 'text-muted',
                      fault
                        ? 'bg-bad-soft text-bad shadow-[inset_0_-2px_var(--color-bad)]'
                        : selected && manySelected && 'bg-accent-soft',
                    )}
                    {...cellProps({ row, column: c })}
                  >
                    {column.text(rows[sheet.view[row]])}
                    {editing !== undefined && row === active.row && c === active.column && (
                      <CellEditor label={column.label} initial={editing} onFinish={grid.finishEditing} />
                    )}
                  </div>
                );
              })}
            </div>
          ))}
        </div>
      </div>
      {sheet.view.length === 0 && (
        <p
          className="cursor-default px-4 py-8 text-center text-muted"
          onClick={() => element.current?.focus()}
        >
          {rows.length > 0 ? `No ${noun} matches this search.` : `No ${noun}s yet.`}
          {rows.length === 0 && grid.addRow && ' Add one, or click here and paste rows from a spreadsheet.'}
        </p>
      )}
      <div className="-mt-px flex justify-between gap-4 border-t px-3 py-1.5 text-xs">
        <p aria-live="polite" className="min-w-0 text-bad">
          {activeFault ?? faultsOf?.(sheet.view[active.row])?.[0]?.message}
        </p>
        <p className="shrink-0 text-muted tabular-nums">
          {sheet.search && `${sheet.view.length.toLocaleString('en')} of `}
          {countOf(rows.length, noun)}
        </p>
      </div>
    </div>
  );
}
