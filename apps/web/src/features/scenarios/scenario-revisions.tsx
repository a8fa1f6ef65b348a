'use client';

import { useQuery } from '@apollo/client/react';
import { Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ChangeTable } from '@/features/revisions/change-table';
import { RevisionHistory } from '@/features/revisions/revision-history';
import { useLive } from '@/features/shell/live';
import { graphql } from '@/generated';
import type { ScenarioFieldsFragment } from '@/generated/graphql';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { LoadMore } from '@/ui/load-more';
import { QueryState } from '@/ui/states';
import { diffModels } from './model';
import { DuplicateDialog } from './scenario-menu';
import { useRevisionModel } from './use-revision-model';

const REVISIONS = graphql(`
  query ScenarioRevisions($id: ID!, $after: String) {
    scenario(id: $id) {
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
  mutation RestoreScenario($input: RestoreScenarioInput!) {
    restoreScenario(input: $input) {
      scenario {
        ...ScenarioFields
      }
      errors {
        code
        message
      }
    }
  }
`);

function Differences({ id, from, to }: { id: string; from: number; to: number }): ReactNode {
  const before = useRevisionModel(id, from);
  const after = useRevisionModel(id, to);
  if (!before.model || !after.model) return <QueryState query={before.model ? after.query : before.query} />;
  return <ChangeTable changes={diffModels(before.model, after.model)} />;
}

export function ScenarioRevisions({
  scenario,
  editable,
}: {
  scenario: ScenarioFieldsFragment;
  editable: boolean;
}): ReactNode {
  const { id, revisionNumber: latest } = scenario;
  const query = useQuery(REVISIONS, { variables: { id } });
  useLive(['SCENARIO'], query.refetch, id);
  const action = useCommand(RESTORE, { refetch: [REVISIONS] });
  const [duplicating, setDuplicating] = useState<number>();
  const revisions = query.data?.scenario?.revisions;
  if (!revisions) return <QueryState query={query} />;

  const run = (revisionNumber: number): Promise<unknown> =>
    action.send({ scenarioId: id, baseRevisionNumber: latest, revisionNumber });
  return (
    <>
      <RevisionHistory
        revisions={revisions.nodes}
        latest={latest}
        more={<LoadMore pageInfo={revisions.pageInfo} fetchMore={query.fetchMore} />}
        differences={(from, to) => <Differences id={id} from={from} to={to} />}
        restore={editable ? { action, run } : undefined}
        actions={(number) =>
          scenario.viewerCanEdit && (
            <Button icon={Copy} onClick={() => setDuplicating(number)}>
              Duplicate
            </Button>
          )
        }
      />
      {duplicating && (
        <DuplicateDialog
          scenario={scenario}
          revisionNumber={duplicating}
          onClose={() => setDuplicating(undefined)}
        />
      )}
    </>
  );
}
