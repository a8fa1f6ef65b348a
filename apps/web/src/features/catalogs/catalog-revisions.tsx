'use client';

import { useQuery } from '@apollo/client/react';
import { useMemo, type ReactNode } from 'react';
import { ChangeTable } from '@/features/revisions/change-table';
import { RevisionHistory } from '@/features/revisions/revision-history';
import { useLive } from '@/features/shell/live';
import { graphql } from '@/generated';
import type { CatalogFieldsFragment } from '@/generated/graphql';
import { useCommand } from '@/lib/use-command';
import { LoadMore } from '@/ui/load-more';
import { QueryState } from '@/ui/states';
import { diffContents } from './sheet';
import { useCatalogContent } from './use-catalog-content';

const REVISIONS = graphql(`
  query CatalogRevisions($id: ID!, $after: String) {
    catalog(id: $id) {
      id
      revisions(first: 50, after: $after) {
        nodes {
          id
          number
          note
          createdAt
          author {
            id
            name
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

const RESTORE = graphql(`
  mutation RestoreCatalog($input: RestoreCatalogInput!) {
    restoreCatalog(input: $input) {
      catalog {
        ...CatalogFields
      }
      errors {
        code
        message
      }
    }
  }
`);

function Differences({ id, from, to }: { id: string; from: number; to: number }): ReactNode {
  const { content: before, query: beforeQuery } = useCatalogContent(id, from);
  const { content: after, query: afterQuery } = useCatalogContent(id, to);
  const changes = useMemo(() => before && after && diffContents(before, after), [before, after]);
  return changes ? (
    <ChangeTable changes={changes} />
  ) : (
    <QueryState query={before ? afterQuery : beforeQuery} />
  );
}

export function CatalogRevisions({
  catalog,
  editable,
}: {
  catalog: CatalogFieldsFragment;
  editable: boolean;
}): ReactNode {
  const { id, revisionNumber: latest } = catalog;
  const query = useQuery(REVISIONS, { variables: { id } });
  useLive(['CATALOG'], query.refetch, id);
  const action = useCommand(RESTORE, { refetch: [REVISIONS] });
  const revisions = query.data?.catalog?.revisions;
  if (!revisions) return <QueryState query={query} />;
  const run = (revisionNumber: number): Promise<unknown> =>
    action.send({ catalogId: id, baseRevisionNumber: latest, revisionNumber });
  return (
    <RevisionHistory
      revisions={revisions.nodes}
      latest={latest}
      more={<LoadMore pageInfo={revisions.pageInfo} fetchMore={query.fetchMore} />}
      differences={(from, to) => <Differences id={id} from={from} to={to} />}
      restore={editable ? { action, run } : undefined}
    />
  );
}
