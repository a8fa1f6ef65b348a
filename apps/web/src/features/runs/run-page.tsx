'use client';

import { useQuery } from '@apollo/client/react';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { ChoiceNotice } from '@/features/choices/choice-notice';
import { useWantsReport } from '@/features/reports/report';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { routes } from '@/lib/routes';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/notice';
import { Page } from '@/ui/page';
import { NotFoundState, QueryState } from '@/ui/states';
import { Time } from '@/ui/time';
import { useAnswer } from './answer';
import { FrontView } from './front/front-view';
import { LiveProgress } from './live-progress';
import { RUN, type Run } from './operations';
import { RunActions } from './run-actions';
import { RunReport } from './run-report';
import { isActive, RunStatus } from './run-status';
import { RunTabs } from './run-tabs';
import { describeQuestion, methodInWords, runTitle } from './wording';

function Byline({ run }: { run: Run }): ReactNode {
  const { revision, scenario, batch } = run;
  return (
    <>
      Revision {revision.number}
      {revision.number < scenario.revisionNumber && ` of ${scenario.revisionNumber}`} · {methodInWords(run)} ·{' '}
      {run.createdBy.name}, <Time value={run.createdAt} />
      {batch && (
        <>
          {' · '}
          <Link className="link" href={routes.batch(run.team.id, batch.id)}>
            {batch.name}
          </Link>
        </>
      )}
    </>
  );
}

function RunView({ run }: { run: Run }): ReactNode {
  const answer = useAnswer(run);
  const { problem, explanation, front, candidate } = answer;
  if (useWantsReport() && explanation) return <RunReport run={run} answer={answer} />;
  return (
    <Page
      title={runTitle(run)}
      breadcrumbs={[
        { label: 'Runs', href: routes.runs(run.team.id) },
        { label: run.scenario.name, href: routes.scenario(run.team.id, run.scenario.id) },
      ]}
      badges={<RunStatus run={run} />}
      description={
        <>
          <p>{describeQuestion(problem, run.frontObjectives)}.</p>
          <Byline run={run} />
        </>
      }
      actions={<RunActions run={run} />}
    >
      {run.choice && <ChoiceNotice choice={run.choice} editable={run.viewerCanEdit} />}
      {run.error && (
        <Notice tone="bad" title="The run failed">
          {run.error}
        </Notice>
      )}
      {run.state === 'CANCELLED' && !explanation && (
        <Notice>This run was cancelled before it started.</Notice>
      )}
      {isActive(run) && <LiveProgress run={run} problem={problem} />}
      {explanation && (
        <Notice tone={explanation.tone}>
          <span className="font-semibold">{explanation.title}.</span> {explanation.text}
        </Notice>
      )}
      {front && candidate && <FrontView run={run} problem={problem} front={front} selected={candidate} />}
      <RunTabs run={run} answer={answer} />
    </Page>
  );
}

export function RunPage(): ReactNode {
  const { runId } = useParams<{ runId: string }>();
  const { team } = useSession();
  const query = useQuery(RUN, { variables: { id: runId } });
  const data = query.data ?? query.previousData;
  useLive(['RUN', 'SCENARIO'], query.refetch, [runId, data?.run?.scenario.id ?? '']);
  if (!data) return <QueryState query={query} />;
  if (data.run?.team.id !== team.id) return <NotFoundState what="run" />;
  return <RunView key={data.run.id} run={data.run} />;
}
