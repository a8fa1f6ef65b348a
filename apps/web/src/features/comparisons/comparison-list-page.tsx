'use client';

import { useQuery } from '@apollo/client/react';
import { Columns3, Plus, SearchX } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { NOTHING } from '@/features/runs/wording';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { useDebounced } from '@/lib/use-debounced';
import { Button } from '@/ui/button';
import { ColumnTable } from '@/ui/column-table';
import { SearchField } from '@/ui/field';
import { Link } from '@/ui/link';
import { LoadMore } from '@/ui/load-more';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { Time } from '@/ui/time';
import { PickRunsDialog } from './pick-runs-dialog';

const COMPARISONS = graphql(`
  query ComparisonList($teamId: ID!, $search: String, $after: String) {
    team(id: $teamId) {
      id
      comparisons(first: 50, after: $after, search: $search) {
        nodes {
          id
          name
          updatedAt
          openThreadCount
          createdBy {
            id
            name
          }
          runs {
            id
            scenario {
              id
              name
            }
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export function ComparisonListPage(): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const [typed, setTyped] = useState('');
  const [picking, setPicking] = useState(false);
  const search = useDebounced(typed.trim());
  const query = useQuery(COMPARISONS, { variables: { teamId: team.id, search: search || null } });
  useLive(['COMPARISON', 'THREAD'], query.refetch);
  const list = (query.data ?? (query.error ? undefined : query.previousData))?.team?.comparisons;
  const create = (
    <Button variant="primary" icon={Plus} onClick={() => setPicking(true)}>
      New comparison
    </Button>
  );
  return (
    <Page
      title="Comparisons"
      description="Runs side by side, saved under a name for the team."
      actions={create}
    >
      <SearchField
        label="Search comparisons"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <Panel flush>
        {!list && <QueryState query={query} />}
        {list?.nodes.length === 0 &&
          (search ? (
            <EmptyState icon={SearchX} title="No comparison matches" />
          ) : (
            <EmptyState icon={Columns3} title="No saved comparisons yet">
              Pick a few runs, see how they differ, and save that for the team to discuss.
            </EmptyState>
          ))}
        {list && list.nodes.length > 0 && (
          <ColumnTable
            label="Comparisons"
            rows={list.nodes}
            columns={[
              {
                heading: 'Comparison',
                className: 'w-full max-w-0',
                cell: ({ id, name, runs }) => (
                  <>
                    <Link href={routes.comparison(team.id, id)} className="hover:text-accent hover:underline">
                      {name}
                    </Link>
                    <p className="truncate text-xs font-normal text-muted">
                      {[...new Set(runs.map(({ scenario }) => scenario.name))].join(' · ')}
                    </p>
                  </>
                ),
              },
              { heading: 'Runs', cell: ({ runs }) => runs.length },
              {
                heading: 'Open threads',
                secondary: true,
                cell: ({ openThreadCount }) => openThreadCount || NOTHING,
              },
              { heading: 'By', secondary: true, cell: ({ createdBy }) => createdBy.name },
              {
                heading: 'Saved',
                className: 'text-muted',
                cell: ({ updatedAt }) => <Time value={updatedAt} />,
              },
            ]}
          />
        )}
        {list && <LoadMore pageInfo={list.pageInfo} fetchMore={query.fetchMore} />}
      </Panel>
      {picking && (
        <PickRunsDialog
          picked={[]}
          onPick={(ids) => router.push(routes.compare(team.id, ids))}
          onClose={() => setPicking(false)}
        />
      )}
    </Page>
  );
}
