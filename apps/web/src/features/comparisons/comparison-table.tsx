'use client';

import clsx from 'clsx';
import type { ReactNode } from 'react';
import { MarkIcon } from '@/features/charts/mark-icon';
import { useLongList } from '@/features/reports/long-list';
import { Table } from '@/ui/table';
import { ColumnHeading, type ColumnActions } from './column-heading';
import { ComparisonCell } from './comparison-cell';
import { inTheirWords, type Column, type Row } from './operations';

const SECTIONS = { FIGURES: 'Figures', INPUTS: 'Inputs', DESIGN: 'Design', SETTINGS: 'Search' };
const MOST_ROWS = 30;
/** With more columns than this, a change stands under its value and not beside it. */
const MOST_ROOMY = 4;
const CELL = 'px-3 py-1.5 text-left align-top';
const PINNED = 'left-0 z-1 border-r pl-4 sm:sticky';

/** Inputs stand right above the designs that they explain. Each period of a plan is a part of its own. */
function partsOf(rows: readonly Row[]): [title: string, rows: Row[]][] {
  const parts = new Map<string, Row[]>();
  for (const [section, title] of Object.entries(SECTIONS)) {
    for (const row of rows.filter((each) => each.section === section)) {
      const key = row.year == null ? title : `Year ${row.year}`;
      const part = parts.get(key) ?? [];
      part.push(row);
      parts.set(key, part);
    }
  }
  return [...parts];
}

interface PartProps {
  title: string;
  rows: Row[];
  columns: readonly Column[];
  places: readonly number[];
  /** The parts further down name the runs again, since the head of the table has scrolled away by then. */
  named: boolean;
}

function Part({ title, rows, columns, places, named }: PartProps): ReactNode {
  const [shown, more] = useLongList(rows, MOST_ROWS);
  const baseline = columns.find(({ isBaseline }) => isBaseline) ?? columns[0];
  return (
    <tbody>
      <tr className="break-after-avoid bg-sunken text-xs">
        <th scope="rowgroup" className={clsx(CELL, PINNED, 'bg-sunken font-semibold')}>
          {title}
        </th>
        {places.map((place) => (
          <td key={place} className={clsx(CELL, 'text-muted')}>
            {named && (
              <span aria-hidden className="flex items-center gap-1.5">
                <MarkIcon mark={columns[place].mark} /> Run {columns[place].run.number}
              </span>
            )}
          </td>
        ))}
      </tr>
      {shown.map((row, index) => (
        <tr key={index} className="group hover:bg-canvas">
          <th
            scope="row"
            className={clsx(
              CELL,
              PINNED,
              'bg-surface font-normal group-hover:bg-canvas',
              !row.differs && 'text-muted',
            )}
          >
            {row.section === 'FIGURES' && !row.label.startsWith('Total ')
              ? inTheirWords(row.label, columns)
              : row.label}
          </th>
          {places.map((place) => {
            const cell = row.cells[place];
            const marked = cell.differs && (row.section === 'DESIGN' || row.section === 'INPUTS');
            return (
              <td
                key={place}
                className={clsx(
                  CELL,
                  'tabular-nums',
                  marked && 'bg-warn-soft/70',
                  !row.differs && 'text-muted',
                )}
              >
                <ComparisonCell row={row} cell={cell} column={columns[place]} baseline={baseline} />
                {marked && <span className="sr-only"> (differs)</span>}
              </td>
            );
          })}
        </tr>
      ))}
      {more && (
        <tr>
          <td className={clsx(PINNED, 'bg-surface *:border-0')}>{more}</td>
          <td colSpan={places.length} />
        </tr>
      )}
    </tbody>
  );
}

interface ComparisonTableProps {
  rows: readonly Row[];
  columns: readonly Column[];
  sameProblem: boolean;
  /** Which of the columns to lay out, for a sheet of paper that cannot hold them all. */
  places?: readonly number[];
  actions?: ColumnActions;
}

export function ComparisonTable({
  rows,
  columns,
  sameProblem,
  places = [...columns.keys()],
  actions,
}: ComparisonTableProps): ReactNode {
  return (
    <Table
      label="Runs side by side"
      className="table-fixed"
      data-crowded={places.length > MOST_ROOMY || undefined}
    >
      <thead>
        <tr>
          <td className={clsx(PINNED, 'w-28 bg-surface', actions ? 'sm:w-50' : 'sm:w-34')} />
          {places.map((place) => (
            <th
              key={columns[place].run.id}
              scope="col"
              className={clsx('py-2 pr-1 pl-3 text-left align-top font-normal', actions && 'w-39')}
            >
              <ColumnHeading column={columns[place]} sameProblem={sameProblem} actions={actions} />
            </th>
          ))}
        </tr>
      </thead>
      {partsOf(rows).map(([title, own], index) => (
        <Part key={title} title={title} rows={own} columns={columns} places={places} named={index > 0} />
      ))}
    </Table>
  );
}
