import clsx from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { memo, type CSSProperties, type ReactNode } from 'react';
import { columnOf, headingOf, type GridColumn, type RowFault } from './columns';
import type { Cell } from './edits';
import type { Sort } from './view';

export const ROW_HEIGHT = 30;
export const GUTTER = 48;

export const cellId = (gridId: string, { row, column }: Cell): string => `${gridId}${row}:${column}`;

/** The cell that a mouse event fell in. */
export function cellAt(target: EventTarget): Cell | undefined {
  const place = (target as Element).closest<HTMLElement>('[data-cell]')?.dataset.cell;
  const [row, column] = place?.split(':').map(Number) ?? [];
  return place ? { row, column } : undefined;
}

/** Where a column starts while the grid is at its narrowest, which is when it scrolls. */
export function leftOf<Row>(columns: readonly GridColumn<Row>[], column: number): number {
  return columns.slice(0, column).reduce((sum, { width }) => sum + width, GUTTER);
}

interface LineProps<Row> {
  gridId: string;
  columns: readonly GridColumn<Row>[];
  frozen: number;
  /** The cursor's column, if it is on this line. */
  activeColumn?: number;
}

function lineStyle<Row>(columns: readonly GridColumn<Row>[]): CSSProperties {
  return {
    gridTemplateColumns: `${GUTTER}px ${columns.map(({ width }) => `minmax(${width}px, ${width}fr)`).join(' ')}`,
    minWidth: leftOf(columns, columns.length),
    height: ROW_HEIGHT,
  };
}

function cellProps<Row>(
  { gridId, columns, frozen, activeColumn }: LineProps<Row>,
  cell: Cell,
  look: string,
): object {
  const stays = cell.column < frozen;
  return {
    id: cellId(gridId, cell),
    'data-cell': `${cell.row}:${cell.column}`,
    style: stays ? { '--left': `${leftOf(columns, cell.column)}px` } : undefined,
    className: clsx(
      'relative border-r border-b px-2 leading-[29px] last:border-r-0',
      cell.column === activeColumn && '-outline-offset-2 outline-accent group-focus-within:outline-2',
      stays && 'md:sticky md:left-(--left) md:z-10',
      look,
    ),
  };
}

export function GridHeader<Row>({ sort, ...line }: LineProps<Row> & { sort?: Sort }): ReactNode {
  const Arrow = sort?.descending ? ArrowDown : ArrowUp;
  return (
    <div
      role="row"
      aria-rowindex={1}
      className="sticky top-0 z-20 grid text-xs font-medium text-muted"
      style={lineStyle(line.columns)}
    >
      <div role="columnheader" className="sticky left-0 z-10 border-r border-b bg-canvas">
        <span className="sr-only">Row</span>
      </div>
      {line.columns.map((column, c) => {
        const sorted = sort?.column === column.label;
        const look = clsx(
          'flex cursor-pointer items-center gap-1 bg-canvas hover:text-ink',
          column.numeric && 'justify-end',
        );
        return (
          <div
            key={c}
            role="columnheader"
            aria-sort={sorted ? (sort.descending ? 'descending' : 'ascending') : undefined}
            {...cellProps(line, { row: -1, column: c }, look)}
          >
            <span className="truncate">{headingOf(column)}</span>
            {sorted && <Arrow className="size-3 text-accent" />}
          </div>
        );
      })}
    </div>
  );
}

interface GridRowProps<Row> extends LineProps<Row> {
  data: Row;
  /** Its place on show, and its place in the data. */
  row: number;
  index: number;
  faults?: readonly RowFault[];
  /** The first and last selected columns, if it is part of a selection of several cells. */
  selectedFrom?: number;
  selectedTo?: number;
  editable: boolean;
  /** Stands in the cursor's cell. */
  editor?: ReactNode;
}

function PlainGridRow<Row>(props: GridRowProps<Row>): ReactNode {
  const { columns, data, row, faults, activeColumn, selectedFrom = Infinity, selectedTo = -1 } = props;
  return (
    <div
      role="row"
      aria-rowindex={row + 2}
      className="absolute inset-x-0 grid"
      style={{ ...lineStyle(columns), top: row * ROW_HEIGHT }}
    >
      <div
        role="rowheader"
        className={clsx(
          'sticky left-0 z-10 border-r border-b pr-1.5 text-right text-xs leading-[29px] tabular-nums',
          faults?.length ? 'bg-bad-soft font-semibold text-bad' : 'bg-canvas text-muted',
        )}
      >
        {props.index + 1}
      </div>
      {columns.map((column, c) => {
        const fault = faults?.find(({ path }) => columnOf(columns, path) === c)?.message;
        const selected = c >= selectedFrom && c <= selectedTo;
        const look = clsx(
          'truncate',
          column.numeric && 'text-right tabular-nums',
          fault
            ? 'bg-bad-soft text-bad shadow-[inset_0_-2px_var(--color-bad)]'
            : [selected ? 'bg-accent-soft' : 'bg-surface', props.editable && !column.write && 'text-muted'],
        );
        return (
          <div
            key={c}
            role="gridcell"
            aria-selected={selected || c === activeColumn}
            aria-invalid={fault ? true : undefined}
            title={fault}
            {...cellProps(props, { row, column: c }, look)}
          >
            {column.text(data)}
            {c === activeColumn && props.editor}
          </div>
        );
      })}
    </div>
  );
}

/** Memoised, so that scrolling and moving the cursor draw only the rows that change. */
export const GridRow = memo(PlainGridRow) as typeof PlainGridRow;
