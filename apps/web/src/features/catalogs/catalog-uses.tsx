'use client';

import { useQuery } from '@apollo/client/react';
import { Workflow } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { countOf } from '@/lib/words';
import { Badge } from '@/ui/badge';
import { Link } from '@/ui/link';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { Table, Td, Th } from '@/ui/table';

const USES = graphql(`
  query CatalogUses($id: ID!) {
    catalog(id: $id) {
      id
      revisionNumber
      useCount
      uses {
        subsystems
        revisionNumbers
        scenario {
          id
          name
          archivedAt
          team {
            id
            name
          }
        }
      }
    }
  }
`);

export function CatalogUses({ id }: { id: string }): ReactNode {
  const { team } = useSession();
  const query = useQuery(USES, { variables: { id } });
  useLive(['SCENARIO'], query.refetch);
  const catalog = query.data?.catalog;
  if (!catalog) return <QueryState query={query} />;
  const unseen = catalog.useCount - catalog.uses.length;
  return (
    <Panel
      title="Scenarios that draw on it"
      description={unseen > 0 && `Also ${countOf(unseen, 'scenario')} in teams that you are not in.`}
      flush
    >
      {catalog.uses.length === 0 ? (
        <EmptyState icon={Workflow} title="None of your scenarios uses it yet">
          In a scenario’s editor, choose “From a catalog” to take subsystems from it.
        </EmptyState>
      ) : (
        <Table label="Scenarios that draw on it">
          <thead>
            <tr>
              <Th>Scenario</Th>
              <Th secondary>Subsystems</Th>
              <Th>Pinned revision</Th>
            </tr>
          </thead>
          <tbody>
            {catalog.uses.map(({ scenario, subsystems, revisionNumbers }) => (
              <tr key={scenario.id}>
                <Td>
                  <Link className="link font-medium" href={routes.scenario(scenario.team.id, scenario.id)}>
                    {scenario.name}
                  </Link>{' '}
                  {scenario.team.id !== team.id && <Badge>{scenario.team.name}</Badge>}{' '}
                  {scenario.archivedAt && <Badge>Archived</Badge>}
                </Td>
                <Td secondary className="text-muted">
                  {subsystems.join(', ')}
                </Td>
                <Td className="whitespace-nowrap">
                  {revisionNumbers.join(', ')}{' '}
                  {revisionNumbers.every((number) => number === catalog.revisionNumber) ? (
                    <Badge tone="good">Latest</Badge>
                  ) : (
                    <Badge tone="warn">Older</Badge>
                  )}
                </Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Panel>
  );
}
