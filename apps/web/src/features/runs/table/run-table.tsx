'use client';

import { useQuery } from '@apollo/client/react';
import { ChevronLeft, ChevronRight, ListChecks, SearchX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ExportMenu } from '@/features/reports/export-menu';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { RunFilter } from '@/generated/graphql';
import { UNCACHED } from '@/lib/apollo';
import { useDebounced } from '@/lib/use-debounced';
import { countOf } from '@/lib/words';
import { Button, IconButton } from '@/ui/button';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { RunFilters } from './run-filters';
import { RunRows, type Selection } from './run-rows';
import { FILTER_NAMES, FIRST_DIRECTIONS, queryOf, type Sort, type View } from './view';

const PAGE_SIZE = 50;

const RUN_TABLE = graphql(`
  query RunTable(
    $teamId: ID!
    $filter: RunFilter
    $sort: RunSort
    $direction: SortDirection
    $first: Int
    $after: String
  ) {
    team(id: $teamId) {
      id
      xlsx: runsDownloadUrl(format: XLSX, filter: $filter, sort: $sort, direction: $direction)
      csv: runsDownloadUrl(format: CSV, filter: $filter, sort: $sort, direction: $direction)
      runs(first: $first, after: $after, filter: $filter, sort: $sort, direction: $direction) {
        totalCount
        nodes {
          ...RunRow
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

interface RunTableProps {
  view: View;
  selection: Selection;
  /** What every run here has in common: a scenario or a batch. */
  scope?: RunFilter;
  /** What can be done with the selection. Without them there is no export either, as in a dialog. */
  actions?: ReactNode;
}

/** Runs a page at a time. The server filters, sorts and searches them. */
export function RunTable({ view, selection, scope, actions }: RunTableProps): ReactNode {
  const { team } = useSession();
  const [wanted, change] = view;
  const settled = useDebounced(wanted.toString(), 150);
  const order = queryOf(new URLSearchParams(settled), scope ?? {});
  const [trail, setTrail] = useState({ of: settled, cursors: [] as string[] });
  const cursors = trail.of === settled ? trail.cursors : [];
  const turnTo = (next: string[]): void => setTrail({ of: settled, cursors: next });

  const query = useQuery(RUN_TABLE, {
    variables: { teamId: team.id, ...order, first: PAGE_SIZE, after: cursors.at(-1) },
    ...UNCACHED,
  });
  useLive(['RUN', 'BATCH', 'SCENARIO'], query.refetch);
  const data = (query.data ?? (query.error ? undefined : query.previousData))?.team;

  const shownOrder = queryOf(wanted, {});
  const sortBy = (sort: Sort): void => {
    const reversed = shownOrder.direction === 'ASC' ? 'DESC' : 'ASC';
    const direction = shownOrder.sort === sort ? reversed : FIRST_DIRECTIONS[sort];
    change({ sort: sort.toLowerCase(), direction: direction.toLowerCase() });
  };
  const clear = (): void => change(Object.fromEntries(FILTER_NAMES.map((name) => [name, null])));
  const { nodes = [], totalCount = 0, pageInfo } = data?.runs ?? {};
  const skipped = cursors.length * PAGE_SIZE;
  const paged = cursors.length > 0 || pageInfo?.hasNextPage;

  return (
    <div className="@container space-y-3">
      <RunFilters view={view} scoped={Boolean(scope)} />
      <Panel flush>
        {!data && <QueryState query={query} rows={6} />}
        {data &&
          totalCount === 0 &&
          (FILTER_NAMES.some((name) => wanted.has(name)) ? (
            <EmptyState
              icon={SearchX}
              title="No run matches"
              action={<Button onClick={clear}>Clear the filters</Button>}
            />
          ) : (
            <EmptyState icon={ListChecks} title="No runs yet">
              Each time a scenario is solved, the answer is kept here as a run.
            </EmptyState>
          ))}
        {data && totalCount > 0 && (
          <>
            <div className="sticky top-0 z-10 flex flex-wrap items-center gap-2 border-b bg-surface px-4 py-2 in-[dialog]:static">
              <p role="status" className="text-muted tabular-nums">
                {paged &&
                  nodes.length > 0 &&
                  `${(skipped + 1).toLocaleString('en')}–${(skipped + nodes.length).toLocaleString('en')} of `}
                {countOf(totalCount, 'run')}
              </p>
              {paged && (
                <div className="flex">
                  <IconButton
                    icon={ChevronLeft}
                    label="Previous page"
                    small
                    disabled={cursors.length === 0}
                    onClick={() => turnTo(cursors.slice(0, -1))}
                  />
                  <IconButton
                    icon={ChevronRight}
                    label="Next page"
                    small
                    disabled={!pageInfo?.hasNextPage}
                    onClick={() =>
                      query.data && pageInfo?.endCursor && turnTo([...cursors, pageInfo.endCursor])
                    }
                  />
                </div>
              )}
              {actions && (
                <div className="ml-auto flex flex-wrap items-center justify-end gap-2">
                  {actions}
                  <ExportMenu files={data} note="Every run that matches" />
                </div>
              )}
            </div>
            <RunRows
              runs={nodes}
              order={shownOrder}
              onSort={sortBy}
              selection={selection}
              scoped={Boolean(scope)}
            />
          </>
        )}
      </Panel>
    </div>
  );
}
