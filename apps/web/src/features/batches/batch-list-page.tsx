'use client';

import { useQuery } from '@apollo/client/react';
import { Layers, Sigma } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { ColumnTable } from '@/ui/column-table';
import { Link } from '@/ui/link';
import { LoadMore } from '@/ui/load-more';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { Time } from '@/ui/time';
import { BatchProgress } from './batch-progress';
import { BATCH_KINDS } from './operations';

const BATCHES = graphql(`
  query BatchList($teamId: ID!, $after: String) {
    team(id: $teamId) {
      id
      batches(first: 50, after: $after) {
        nodes {
          ...BatchHeadline
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

export function BatchListPage(): ReactNode {
  const { team } = useSession();
  const query = useQuery(BATCHES, { variables: { teamId: team.id } });
  const list = query.data?.team?.batches;
  useLive(list?.nodes.some(({ finished }) => !finished) ? ['BATCH', 'RUN'] : ['BATCH'], query.refetch);
  return (
    <Page
      title="Batches"
      description="Runs that were started together: methods against each other, sweeps and tuning studies."
      actions={
        <ButtonLink icon={Sigma} href={routes.costModel(team.id)}>
          Fit a cost model
        </ButtonLink>
      }
    >
      <Panel flush>
        {!list && <QueryState query={query} />}
        {list?.nodes.length === 0 && (
          <EmptyState
            icon={Layers}
            title="No batches yet"
            action={<ButtonLink href={routes.scenarios(team.id)}>Go to the scenarios</ButtonLink>}
          >
            Start one from a scenario, with the arrow beside its Solve button.
          </EmptyState>
        )}
        {list && list.nodes.length > 0 && (
          <ColumnTable
            label="Batches"
            rows={list.nodes}
            columns={[
              {
                heading: 'Batch',
                className: 'w-1/2 max-w-0',
                cell: ({ id, name, scenario }) => (
                  <>
                    <Link href={routes.batch(team.id, id)} className="hover:text-accent hover:underline">
                      {name}
                    </Link>
                    <p className="truncate text-xs font-normal text-muted">{scenario.name}</p>
                  </>
                ),
              },
              { heading: 'Kind', text: true, secondary: true, cell: ({ kind }) => BATCH_KINDS[kind] },
              { heading: 'Progress', text: true, cell: (batch) => <BatchProgress batch={batch} /> },
              { heading: 'By', secondary: true, cell: ({ createdBy }) => createdBy.name },
              {
                heading: 'Started',
                secondary: true,
                className: 'text-muted',
                cell: ({ createdAt }) => <Time value={createdAt} />,
              },
            ]}
          />
        )}
        {list && <LoadMore pageInfo={list.pageInfo} fetchMore={query.fetchMore} />}
      </Panel>
    </Page>
  );
}
