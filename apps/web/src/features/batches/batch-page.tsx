'use client';

import { useQuery } from '@apollo/client/react';
import { CircleStop, Columns3 } from 'lucide-react';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { LEAST_COMPARED, MOST_COMPARED } from '@/features/comparisons/selection';
import { RunList } from '@/features/runs/table/run-list';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { UNCACHED } from '@/lib/apollo';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { Badge } from '@/ui/badge';
import { Button, ButtonLink } from '@/ui/button';
import { Page } from '@/ui/page';
import { NotFoundState, QueryState } from '@/ui/states';
import { Time } from '@/ui/time';
import { BatchProgress } from './batch-progress';
import { MethodsView } from './methods-view';
import { BATCH, BATCH_KINDS, type Batch } from './operations';
import { SweepView } from './sweep-view';
import { TuningView } from './tuning-view';

const CANCEL_BATCH = graphql(`
  mutation CancelBatch($input: CancelBatchInput!) {
    cancelBatch(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

/** All its runs where they fit into one comparison, and else the best of each method or experiment. */
function CompareLink({ batch }: { batch: Batch }): ReactNode {
  const all = batch.runCount <= MOST_COMPARED;
  const ids = all ? batch.runs.nodes.map(({ id }) => id) : batch.points.map(({ run }) => run.id);
  if (ids.length < LEAST_COMPARED || ids.length > MOST_COMPARED) return null;
  return (
    <ButtonLink variant="primary" icon={Columns3} href={routes.compare(batch.scenario.team.id, ids)}>
      {all ? 'Compare all' : 'Compare the best of each'}
    </ButtonLink>
  );
}

export function BatchPage(): ReactNode {
  const { batchId } = useParams<{ batchId: string }>();
  const { team } = useSession();
  const query = useQuery(BATCH, { variables: { id: batchId }, ...UNCACHED });
  const data = query.data ?? query.previousData;
  useLive(data?.batch?.finished ? [] : ['RUN', 'BATCH'], query.refetch);
  const cancel = useCommand(CANCEL_BATCH, { toastErrors: true, refetch: [BATCH] });
  if (!data) return <QueryState query={query} />;
  const { batch } = data;
  if (batch?.scenario.team.id !== team.id) return <NotFoundState what="batch" />;

  return (
    <Page
      title={batch.name}
      breadcrumbs={[
        { label: 'Batches', href: routes.batches(team.id) },
        { label: batch.scenario.name, href: routes.scenario(team.id, batch.scenario.id) },
      ]}
      badges={<Badge tone="accent">{BATCH_KINDS[batch.kind]}</Badge>}
      description={
        <>
          Revision {batch.runs.nodes[0].revision.number} · {batch.createdBy.name},{' '}
          <Time value={batch.createdAt} /> · <BatchProgress batch={batch} />
        </>
      }
      actions={
        <>
          {!batch.finished && batch.viewerCanCancel && (
            <Button icon={CircleStop} busy={cancel.busy} onClick={() => cancel.send({ batchId })}>
              Cancel the rest
            </Button>
          )}
          <CompareLink batch={batch} />
        </>
      }
    >
      {batch.kind === 'METHODS' && <MethodsView batch={batch} />}
      {batch.kind === 'SWEEP' && <SweepView batch={batch} />}
      {batch.tuning && <TuningView batch={batch} tuning={batch.tuning} />}
      <h2 className="-mb-1 pt-1 text-base font-semibold">Its runs</h2>
      <RunList key={batch.id} scope={{ batchId: batch.id }} />
    </Page>
  );
}
