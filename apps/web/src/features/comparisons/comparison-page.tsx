'use client';

import { skipToken, useQuery } from '@apollo/client/react';
import { Columns3, ListPlus } from 'lucide-react';
import { useParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { Discussion } from '@/features/comments/discussion';
import { useOpenThreadCount } from '@/features/comments/use-threads';
import { ExportMenu } from '@/features/reports/export-menu';
import { useWantsReport } from '@/features/reports/report';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { UNCACHED } from '@/lib/apollo';
import { routes } from '@/lib/routes';
import { useAddress } from '@/lib/use-address';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { useChartsSoon } from '@/ui/chart/chart';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { EmptyState, NotFoundState, QueryState } from '@/ui/states';
import { Tabs, useTab } from '@/ui/tabs';
import { Time } from '@/ui/time';
import { ComparisonReport, ComparisonView, describeComparison } from './comparison-view';
import { COMPARE_RUNS, SAVED_COMPARISON, type Saved } from './operations';
import { PickRunsDialog } from './pick-runs-dialog';
import { SaveActions } from './save-actions';
import {
  addressOf,
  isSameSelection,
  LEAST_COMPARED,
  MOST_COMPARED,
  selectionIn,
  selectionOf,
  type Selection,
} from './selection';

function WithDiscussion({
  comparisonId,
  children,
}: {
  comparisonId: string;
  children: ReactNode;
}): ReactNode {
  const tabs = [
    { id: 'runs', label: 'Runs' },
    { id: 'discussion', label: 'Discussion', count: useOpenThreadCount({ comparisonId }) },
  ] as const;
  return (
    <>
      <Tabs label="Comparison" tabs={tabs} />
      {useTab(tabs) === 'runs' ? children : <Discussion subject={{ comparisonId }} />}
    </>
  );
}

/** The runs that the address names, or else those of a saved comparison. */
function ComparisonPage({ saved }: { saved?: Saved }): ReactNode {
  const { team } = useSession();
  const [address, changeAddress] = useAddress();
  const [picking, setPicking] = useState(false);
  const stored =
    saved &&
    selectionOf(
      saved.runs.map(({ id }) => id),
      saved.baselineRunId,
    );
  const selection = selectionIn(address, stored);
  const { runIds, baselineRunId } = selection;
  const select = (next: Selection | undefined): void => changeAddress(addressOf(next), { undoable: true });

  const fits = runIds.length >= LEAST_COMPARED && runIds.length <= MOST_COMPARED;
  const query = useQuery(COMPARE_RUNS, fits ? { variables: selection, ...UNCACHED } : skipToken);
  useChartsSoon();
  const compared = fits
    ? (query.data ?? (query.error ? undefined : query.previousData))?.compareRuns
    : undefined;
  const watched = compared?.columns.map(({ run }) => run.scenario.id) ?? [];
  useLive(['RUN', 'SCENARIO'], async () => fits && query.refetch(), [...runIds, ...watched]);

  const title = saved?.name ?? 'Comparison';
  if (useWantsReport() && compared) return <ComparisonReport title={title} compared={compared} />;

  const changed = stored !== undefined && !isSameSelection(selection, stored);
  const pick = (
    <Button icon={ListPlus} variant={fits ? 'secondary' : 'primary'} onClick={() => setPicking(true)}>
      Pick runs
    </Button>
  );
  const columnActions = {
    onBaseline: (id: string) => select(selectionOf(runIds, id)),
    onRemove:
      runIds.length > LEAST_COMPARED
        ? (id: string) =>
            select(
              selectionOf(
                runIds.filter((each) => each !== id),
                baselineRunId,
              ),
            )
        : undefined,
  };
  const content = compared ? (
    <ComparisonView compared={compared} actions={columnActions} />
  ) : (
    <Panel>
      {fits ? (
        <QueryState query={query} rows={8} />
      ) : (
        <EmptyState icon={Columns3} title={`Pick ${LEAST_COMPARED} to ${MOST_COMPARED} runs`} action={pick}>
          They are set side by side: their figures, their designs, and what differs in their inputs.
        </EmptyState>
      )}
    </Panel>
  );
  return (
    <Page
      title={title}
      breadcrumbs={[{ label: 'Comparisons', href: routes.comparisons(team.id) }]}
      badges={changed && <Badge tone="warn">Changed, not saved</Badge>}
      description={
        <>
          {compared && `${describeComparison(compared)}. `}
          {saved && (
            <>
              Made by {saved.createdBy.name}, saved <Time value={saved.updatedAt} />.
            </>
          )}
        </>
      }
      actions={
        <>
          {fits && pick}
          {compared && <ExportMenu files={compared} report />}
          {compared && <SaveActions {...{ selection, saved, changed }} onRevert={() => select(undefined)} />}
        </>
      }
    >
      {saved ? <WithDiscussion comparisonId={saved.id}>{content}</WithDiscussion> : content}
      {picking && (
        <PickRunsDialog
          picked={compared || runIds.length < LEAST_COMPARED ? runIds : []}
          onPick={(ids) => {
            setPicking(false);
            select(selectionOf(ids, baselineRunId));
          }}
          onClose={() => setPicking(false)}
        />
      )}
    </Page>
  );
}

export function NewComparisonPage(): ReactNode {
  return <ComparisonPage />;
}

export function SavedComparisonPage(): ReactNode {
  const { comparisonId } = useParams<{ comparisonId: string }>();
  const { team } = useSession();
  const query = useQuery(SAVED_COMPARISON, { variables: { id: comparisonId } });
  useLive(['COMPARISON'], query.refetch, comparisonId);
  const data = query.data ?? query.previousData;
  if (!data) return <QueryState query={query} />;
  if (data.comparison?.team.id !== team.id) return <NotFoundState what="comparison" />;
  return <ComparisonPage key={data.comparison.id} saved={data.comparison} />;
}
