'use client';

import { formatAmount } from '@redoubt/solver';
import clsx from 'clsx';
import { ArrowDown, ArrowUp, Award } from 'lucide-react';
import type { ReactNode } from 'react';
import { MOST_COMPARED } from '@/features/comparisons/selection';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { RunRowFragment } from '@/generated/graphql';
import { routes } from '@/lib/routes';
import { Avatar } from '@/ui/avatar';
import { Badge } from '@/ui/badge';
import { Link } from '@/ui/link';
import { Table, Td, Th } from '@/ui/table';
import { Time } from '@/ui/time';
import { RunStatus } from '../run-status';
import { formatChances, formatDuration, formatPercent, methodInWords, NOTHING } from '../wording';
import type { RunQuery, Sort } from './view';

export const RUN_ROW = graphql(`
  fragment RunRow on Run {
    ...RunHeadline
    method
    seed
    result {
      gap
      elapsedMs
    }
    scenario {
      id
      name
    }
    createdBy {
      id
      name
    }
    choice {
      id
    }
  }
`);

interface RunColumn {
  sort: Sort;
  heading: string;
  cell: (run: RunRowFragment) => ReactNode;
  numeric?: boolean;
  className?: string;
}

const WIDE_ONLY = '@max-5xl:hidden';

const COLUMNS: RunColumn[] = [
  {
    sort: 'SCENARIO',
    heading: 'Scenario',
    className: 'w-1/4 max-w-0 min-w-28 truncate @max-2xl:hidden',
    cell: ({ scenario }) => <span title={scenario.name}>{scenario.name}</span>,
  },
  { sort: 'METHOD', heading: 'Method', className: 'whitespace-nowrap @max-2xl:hidden', cell: methodInWords },
  { sort: 'STATUS', heading: 'Status', className: '@max-md:hidden', cell: (run) => <RunStatus run={run} /> },
  {
    sort: 'COST',
    heading: 'Cost',
    numeric: true,
    cell: ({ result }) => (result?.cost == null ? NOTHING : formatAmount(result.cost)),
  },
  {
    sort: 'AVAILABILITY',
    heading: 'Availability',
    numeric: true,
    cell: (run) => formatChances(run.result, run.target),
  },
  {
    sort: 'GAP',
    heading: 'Gap',
    numeric: true,
    className: WIDE_ONLY,
    cell: ({ result }) => formatPercent(result?.gap),
  },
  {
    sort: 'ELAPSED',
    heading: 'Time',
    numeric: true,
    className: WIDE_ONLY,
    cell: ({ kind, result }) => formatDuration(kind === 'MANUAL' ? null : result?.elapsedMs),
  },
  {
    sort: 'CREATED_BY',
    heading: 'By',
    className: `max-w-60 whitespace-nowrap ${WIDE_ONLY}`,
    cell: (run) => (
      // On a laptop the name would take the room that the scenario's needs.
      <span className="flex items-center gap-1.5 text-muted" title={run.createdBy.name}>
        <span className="-my-1 @7xl:hidden">
          <Avatar name={run.createdBy.name} />
        </span>
        <span className="truncate @max-7xl:sr-only">{run.createdBy.name},</span>{' '}
        <Time value={run.createdAt} />
      </span>
    ),
  },
];

export interface Selection {
  ids: string[];
  onChange: (ids: string[]) => void;
}

interface RunRowsProps {
  runs: readonly RunRowFragment[];
  order: RunQuery;
  onSort: (sort: Sort) => void;
  selection: Selection;
  /** Of one scenario, which then need not be named. */
  scoped: boolean;
}

export function RunRows({
  runs,
  order,
  onSort,
  selection: { ids, onChange },
  scoped,
}: RunRowsProps): ReactNode {
  const { team } = useSession();
  const columns = scoped ? COLUMNS.slice(1) : COLUMNS;
  const Arrow = order.direction === 'ASC' ? ArrowUp : ArrowDown;
  const heading = ({ sort, heading, numeric, className }: Omit<RunColumn, 'cell'>): ReactNode => (
    <Th
      key={sort}
      numeric={numeric}
      className={className}
      aria-sort={order.sort === sort ? (order.direction === 'ASC' ? 'ascending' : 'descending') : undefined}
    >
      <button
        type="button"
        className={clsx(
          '-my-1 inline-flex h-6 items-center gap-1 hover:text-ink',
          order.sort === sort && 'text-ink',
        )}
        onClick={() => onSort(sort)}
      >
        {heading}
        {order.sort === sort && <Arrow className="size-3" />}
      </button>
    </Th>
  );
  const full = ids.length >= MOST_COMPARED;
  const others = runs.filter(({ id }) => !ids.includes(id)).map(({ id }) => id);
  const clears = others.length === 0 || full;
  return (
    <Table label="Runs">
      <thead>
        <tr>
          <Th className="w-0 pr-0">
            <input
              type="checkbox"
              aria-label={`Select the first ${MOST_COMPARED} runs`}
              className="block size-4"
              checked={clears && others.length < runs.length}
              onChange={() =>
                onChange(
                  clears
                    ? ids.filter((id) => !runs.some((run) => run.id === id))
                    : [...ids, ...others].slice(0, MOST_COMPARED),
                )
              }
            />
          </Th>
          {heading({ sort: 'NUMBER', heading: 'Run' })}
          {columns.map(heading)}
        </tr>
      </thead>
      <tbody>
        {runs.map((run) => {
          const selected = ids.includes(run.id);
          return (
            <tr key={run.id} className={selected ? 'bg-accent-soft' : 'hover:bg-canvas'}>
              <Td className="pr-0">
                <input
                  type="checkbox"
                  aria-label={`Select run ${run.number}`}
                  className="block size-4"
                  checked={selected}
                  disabled={full && !selected}
                  onChange={() => onChange(selected ? ids.filter((id) => id !== run.id) : [...ids, run.id])}
                />
              </Td>
              <Th scope="row" className="w-1/4 max-w-0 min-w-36 @max-md:w-full @max-md:pr-0">
                <div className="flex items-center gap-x-2 @max-md:flex-wrap">
                  <Link
                    href={routes.run(team.id, run.id)}
                    title={run.label}
                    className="min-w-0 hover:text-accent hover:underline @md:truncate"
                  >
                    Run {run.number} <span className="ml-1 font-normal text-muted">{run.label}</span>
                  </Link>
                  {run.choice && (
                    <span className="shrink-0">
                      <Badge tone="good" icon={Award}>
                        Chosen
                      </Badge>
                    </span>
                  )}
                </div>
                <span className="@md:hidden">
                  <RunStatus run={run} />
                </span>
              </Th>
              {columns.map(({ sort, cell, numeric, className }) => (
                <Td key={sort} numeric={numeric} className={className}>
                  {cell(run)}
                </Td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
