'use client';

import { useQuery } from '@apollo/client/react';
import { FileUp, Library, Plus, SearchX, Share2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { useDebounced } from '@/lib/use-debounced';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Checkbox, SearchField } from '@/ui/field';
import { Link } from '@/ui/link';
import { LoadMore } from '@/ui/load-more';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { Table, Td, Th } from '@/ui/table';
import { Time } from '@/ui/time';
import { CatalogImportDialog } from './catalog-import-dialog';
import { CreateCatalogDialog } from './create-catalog-dialog';

const CATALOGS = graphql(`
  query CatalogList($teamId: ID!, $search: String, $archived: Boolean, $after: String) {
    team(id: $teamId) {
      id
      catalogs(first: 50, after: $after, search: $search, archived: $archived) {
        nodes {
          id
          teamId
          teamName
          name
          description
          useCount
          updatedAt
          latestRevision {
            id
            number
            componentCount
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

export function CatalogListPage(): ReactNode {
  const { team } = useSession();
  const [typed, setTyped] = useState('');
  const [archived, setArchived] = useState(false);
  const [dialog, setDialog] = useState<'create' | 'import'>();
  const close = (): void => setDialog(undefined);
  const search = useDebounced(typed.trim());
  const query = useQuery(CATALOGS, { variables: { teamId: team.id, search: search || null, archived } });
  useLive(['CATALOG'], query.refetch);
  const catalogs = (query.data ?? (query.error ? undefined : query.previousData))?.team?.catalogs;

  const actions = team.viewerCanEdit && (
    <>
      <Button icon={Plus} onClick={() => setDialog('create')}>
        New catalog
      </Button>
      <Button variant="primary" icon={FileUp} onClick={() => setDialog('import')}>
        Import a spreadsheet
      </Button>
    </>
  );
  return (
    <Page
      title="Catalogs"
      description="What suppliers offer, kept in one place for every design."
      actions={actions}
    >
      <div className="flex flex-wrap items-center gap-3">
        <SearchField
          label="Search catalogs"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Checkbox
          label="Archived"
          checked={archived}
          onChange={({ target }) => setArchived(target.checked)}
        />
      </div>
      <Panel flush>
        {!catalogs && <QueryState query={query} />}
        {catalogs?.nodes.length === 0 &&
          (search || archived ? (
            <EmptyState icon={SearchX} title="No catalog matches" />
          ) : (
            <EmptyState icon={Library} title="No catalogs yet">
              A supplier’s spreadsheet becomes one as it is. It needs a row for each component, with its
              category, its price and how it fails.
            </EmptyState>
          ))}
        {catalogs && catalogs.nodes.length > 0 && (
          <Table label="Catalogs">
            <thead>
              <tr>
                <Th>Catalog</Th>
                <Th numeric>Components</Th>
                <Th numeric secondary>
                  Scenarios
                </Th>
                <Th numeric secondary>
                  Revision
                </Th>
                <Th numeric secondary>
                  Saved
                </Th>
              </tr>
            </thead>
            <tbody>
              {catalogs.nodes.map((catalog) => (
                <tr key={catalog.id} className="relative hover:bg-canvas">
                  <Td className="w-full max-w-0">
                    <div className="flex flex-wrap items-center gap-x-2">
                      <Link
                        href={routes.catalog(team.id, catalog.id)}
                        className="min-w-0 font-medium after:absolute after:inset-0 hover:text-accent"
                      >
                        {catalog.name}
                      </Link>
                      {catalog.teamId !== team.id && (
                        <Badge tone="accent" icon={Share2}>
                          From {catalog.teamName}
                        </Badge>
                      )}
                    </div>
                    <p className="truncate text-xs text-muted">{catalog.description}</p>
                  </Td>
                  <Td numeric>{catalog.latestRevision.componentCount.toLocaleString('en')}</Td>
                  <Td numeric secondary>
                    {catalog.useCount}
                  </Td>
                  <Td numeric secondary>
                    {catalog.latestRevision.number}
                  </Td>
                  <Td numeric secondary className="text-muted">
                    <Time value={catalog.updatedAt} />
                  </Td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
        {catalogs && <LoadMore pageInfo={catalogs.pageInfo} fetchMore={query.fetchMore} />}
      </Panel>
      {dialog === 'create' && <CreateCatalogDialog onClose={close} />}
      {dialog === 'import' && <CatalogImportDialog onClose={close} />}
    </Page>
  );
}
