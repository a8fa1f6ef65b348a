'use client';

import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useMemo,
  type CSSProperties,
  type MouseEvent,
  type ReactNode,
} from 'react';
import type { Path } from '@/lib/json';
import { countOf } from '@/lib/words';
import { CellEditor } from './cell-editor';
import { columnOf, fitNumbers, type RowFault } from './columns';
import { cellAt, cellId, GridHeader, GridRow, GUTTER, leftOf, ROW_HEIGHT } from './grid-rows';
import { GridToolbar } from './grid-toolbar';
import { useGrid, type GridOptions } from './use-grid';

interface DataGridProps<Row> extends GridOptions<Row> {
  label: string;
  /** What a row is, such as "component". */
  noun: string;
  faultsOf?: (index: number) => readonly RowFault[] | undefined;
  /** Each new object moves the cursor to that place: the index of a row, then a path inside it. */
  reveal?: Path;
  searchable?: boolean;
  /** How many leading columns stay in sight when it scrolls sideways. */
  frozen?: number;
  /** A CSS length. */
  maxHeight?: string;
  toolbar?: ReactNode;
}

/** A spreadsheet-like grid that draws only the rows in sight, so its speed does not depend on their number. */
export function DataGrid<Row>(props: DataGridProps<Row>): ReactNode {
  const { label, noun, faultsOf, reveal, frozen = 0, maxHeight = '24rem' } = props;
  const grid = useGrid(props);
  const { element, sheet, active, range, editing } = grid;
  const { rows, view } = sheet;
  const columns = useMemo(() => fitNumbers(grid.columns, rows), [grid.columns, rows]);
  const editable = props.onChange !== undefined;
  const gridId = useId();
  const virtual = useVirtualizer({
    count: view.length,
    getScrollElement: () => element.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    // The cursor's row stays in the document, for screen readers and for an edit in progress.
    rangeExtractor: (inSight) =>
      [...new Set([...defaultRangeExtractor(inSight), active.row])]
        .filter((row) => row >= 0)
        .sort((a, b) => a - b),
  });
  const hasFocus = (): boolean => document.activeElement === element.current;

  const activeId = cellId(gridId, active);
  useLayoutEffect(() => void element.current?.scrollTo({ top: 0 }), [sheet.search, sheet.sort, element]);
  useLayoutEffect(() => {
    if (!element.current?.contains(document.activeElement)) return;
    document.getElementById(activeId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [activeId, editing, element]);

  const show = useEffectEvent(([index, ...path]: Path) => {
    const shown = view.indexOf(Number(index));
    if (shown < 0) sheet.arrange('', undefined);
    element.current?.focus();
    grid.select({ row: shown < 0 ? Number(index) : shown, column: columnOf(columns, path) });
  });
  useEffect(() => void (reveal && show(reveal)), [reveal]);

  const onMouseDown = (event: MouseEvent): void => {
    const cell = cellAt(event.target);
    const isActive = cell?.row === active.row && cell.column === active.column;
    if (!cell || event.button !== 0 || (isActive && editing !== undefined)) return;
    const again = isActive && hasFocus() && !event.shiftKey;
    // A heading is sorted by only once an open cell has been put away, which this click does.
    const sorts = cell.row < 0 && editing === undefined;
    event.preventDefault();
    element.current?.focus({ preventScroll: true });
    grid.moveTo(cell, event.shiftKey);
    if (again || sorts) grid.activate(cell);
  };
  const onMouseOver = (event: MouseEvent): void => {
    const cell = event.buttons === 1 && hasFocus() ? cellAt(event.target) : undefined;
    if (cell && cell.row >= 0 && active.row >= 0) grid.moveTo(cell, true);
  };

  const line = { gridId, columns, frozen };
  const manySelected = range.bottom > range.top || range.right > range.left;
  const rowFaults = faultsOf?.(view[active.row]);
  const fault = rowFaults?.find(({ path }) => columnOf(columns, path) === active.column) ?? rowFaults?.[0];
  const box = {
    maxHeight,
    scrollPaddingTop: ROW_HEIGHT,
    '--gutter': `${GUTTER}px`,
    '--frozen': `${leftOf(columns, frozen)}px`,
  };

  return (
    <div className="min-w-0 overflow-clip rounded-lg border bg-surface">
      <GridToolbar grid={grid} noun={noun} editable={editable} searchable={props.searchable}>
        {props.toolbar}
      </GridToolbar>
      <div
        ref={element}
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-rowcount={view.length + 1}
        aria-activedescendant={activeId}
        aria-multiselectable
        aria-readonly={!editable}
        className="group isolate cursor-cell scroll-pl-(--gutter) overflow-auto outline-none select-none md:scroll-pl-(--frozen)"
        style={box as CSSProperties}
        onKeyDown={grid.onKeyDown}
        onMouseDown={onMouseDown}
        onMouseOver={onMouseOver}
      >
        <GridHeader {...line} sort={sheet.sort} activeColumn={active.row < 0 ? active.column : undefined} />
        <div role="rowgroup" className="relative" style={{ height: view.length * ROW_HEIGHT }}>
          {virtual.getVirtualItems().map(({ index: row }) => (
            <GridRow
              key={row}
              {...line}
              row={row}
              index={view[row]}
              data={rows[view[row]]}
              faults={faultsOf?.(view[row])}
              editable={editable}
              {...(manySelected &&
                row >= range.top &&
                row <= range.bottom && { selectedFrom: range.left, selectedTo: range.right })}
              {...(row === active.row && {
                activeColumn: active.column,
                editor: editing !== undefined && (
                  <CellEditor
                    label={columns[active.column].label}
                    initial={editing}
                    onFinish={grid.finishEditing}
                  />
                ),
              })}
            />
          ))}
        </div>
      </div>
      {view.length === 0 && (
        <p
          className="cursor-default px-4 py-8 text-center text-muted"
          onClick={() => element.current?.focus()}
        >
          {rows.length > 0 ? `No ${noun} matches this search.` : `No ${noun}s yet.`}
          {rows.length === 0 && grid.addRow && ' Add one, or click here and paste rows from a spreadsheet.'}
        </p>
      )}
      <div className="relative -mt-px flex justify-between gap-4 border-t px-3 py-1.5 text-xs">
        <p aria-live="polite" className="min-w-0 text-bad">
          {fault?.message}
        </p>
        <p className="shrink-0 text-muted tabular-nums">
          {sheet.search && `${view.length.toLocaleString('en')} of `}
          {countOf(rows.length, noun)}
        </p>
      </div>
      {grid.details}
    </div>
  );
}
