'use client';

import { useQuery } from '@apollo/client/react';
import type { Figures, Problem, Result } from '@redoubt/solver';
import { LoaderCircle, Pencil } from 'lucide-react';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { describeGoal } from '@/features/problems/vocabulary';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { routes } from '@/lib/routes';
import { capitalise } from '@/lib/words';
import { ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/notice';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { EmptyState, NotFoundState, QueryState } from '@/ui/states';
import { Time } from '@/ui/time';
import { DesignView } from './design-view';
import { ResultFigures } from './result-figures';
import { RunStatus } from './run-status';

const RUN = graphql(`
  query RunPage($id: ID!) {
    run(id: $id) {
      ...RunHeadline
      method
      error
      problemDocument
      resultDocument
      scenario {
        id
        name
      }
      revision {
        id
        number
      }
      createdBy {
        id
        name
      }
    }
  }
`);

function Answer({ problem, result }: { problem: Problem; result: Result }): ReactNode {
  if (!result.design && !result.plan) {
    const proved = result.status === 'infeasible';
    return (
      <Notice
        tone="warn"
        title={proved ? 'No design can meet this goal' : 'The search stopped before it found a design'}
      >
        {result.reason && capitalise(result.reason)}
      </Notice>
    );
  }
  return (
    <>
      <ResultFigures problem={problem} figures={result as Figures} />
      <DesignView problem={problem} candidate={result} />
    </>
  );
}

export function RunPage(): ReactNode {
  const { runId } = useParams<{ runId: string }>();
  const { team } = useSession();
  const query = useQuery(RUN, { variables: { id: runId } });
  useLive(['RUN'], query.refetch, runId);
  if (!query.data) return <QueryState query={query} />;
  const { run } = query.data;
  if (!run) return <NotFoundState what="run" />;

  const problem = run.problemDocument as Problem;
  const result = run.resultDocument as Result | null;
  const scenarioHref = routes.scenario(team.id, run.scenario.id);
  const description = (
    <>
      {describeGoal(problem)}. Revision {run.revision.number}, method {run.method}, started by{' '}
      {run.createdBy.name} <Time value={run.createdAt} />.
    </>
  );
  return (
    <Page
      title={`Run ${run.number}`}
      breadcrumbs={[
        { label: 'Scenarios', href: routes.scenarios(team.id) },
        { label: run.scenario.name, href: scenarioHref },
      ]}
      badges={<RunStatus run={run} />}
      description={description}
      actions={
        <ButtonLink icon={Pencil} href={scenarioHref}>
          Open the scenario
        </ButtonLink>
      }
    >
      {run.error && (
        <Notice tone="bad" title="The run failed">
          {run.error}
        </Notice>
      )}
      {(run.state === 'QUEUED' || run.state === 'RUNNING') && (
        <Panel>
          <EmptyState icon={LoaderCircle} title={run.state === 'QUEUED' ? 'Waiting for a worker' : 'Solving'}>
            The answer appears here when it is ready.
          </EmptyState>
        </Panel>
      )}
      {result && <Answer problem={problem} result={result} />}
    </Page>
  );
}
