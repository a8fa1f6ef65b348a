'use client';

import { useQuery } from '@apollo/client/react';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { EarlierChoices, ScenarioChoice } from '@/features/choices/choice-notice';
import { Discussion } from '@/features/comments/discussion';
import { useOpenThreadCount } from '@/features/comments/use-threads';
import { SolveButton } from '@/features/launch/solve-button';
import { kindOf, KINDS } from '@/features/problems/vocabulary';
import { SaveBar } from '@/features/revisions/save-bar';
import { StaleGuard } from '@/features/revisions/stale-guard';
import { RecentRuns } from '@/features/runs/recent-runs';
import { ScenarioRuns, useRunCount } from '@/features/runs/scenario-runs';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { ScenarioFieldsFragment } from '@/generated/graphql';
import { routes } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Link } from '@/ui/link';
import { Notice } from '@/ui/notice';
import { Page } from '@/ui/page';
import { NotFoundState, QueryState } from '@/ui/states';
import { Tabs, useTab } from '@/ui/tabs';
import { Time } from '@/ui/time';
import { ModelEditor } from './editor/model-editor';
import { diffModels } from './model';
import { OutdatedPins } from './outdated-pins';
import { ScenarioMenu } from './scenario-menu';
import { ScenarioRevisions } from './scenario-revisions';
import { useRevisionModel } from './use-revision-model';
import { useScenarioEditing, type ScenarioEditing } from './use-scenario-editing';

const SCENARIO = graphql(`
  query ScenarioPage($id: ID!) {
    scenario(id: $id) {
      ...ScenarioFields
    }
  }
`);

interface PartProps {
  scenario: ScenarioFieldsFragment;
  state: ScenarioEditing;
}

function Behind({ scenario, state: { editing, latest, saving } }: PartProps): ReactNode {
  const { model, query } = useRevisionModel(scenario.id, editing.baseRevision);
  return (
    <StaleGuard
      latest={scenario.latestRevision}
      saving={saving}
      base={model}
      baseQuery={query}
      mine={editing.value}
      theirs={latest}
      diff={diffModels}
      onMerge={editing.rebase}
    />
  );
}

function Byline({ scenario: { latestRevision, variantOf, team } }: Pick<PartProps, 'scenario'>): ReactNode {
  return (
    <>
      Revision {latestRevision.number}, saved by {latestRevision.author.name}{' '}
      <Time value={latestRevision.createdAt} />.
      {variantOf && (
        <>
          {' '}
          A variant of{' '}
          <Link className="link" href={routes.scenario(team.id, variantOf.id)}>
            {variantOf.name}
          </Link>
          .
        </>
      )}
    </>
  );
}

function ScenarioView({ scenario }: Pick<PartProps, 'scenario'>): ReactNode {
  const state = useScenarioEditing(scenario);
  const { latest, editable, editing, form, saving, save } = state;
  const dirty = editable && editing.dirty;
  const tabs = [
    { id: 'model', label: 'Model' },
    { id: 'runs', label: 'Runs', count: useRunCount(scenario.id) },
    { id: 'revisions', label: 'Revisions', count: scenario.revisionNumber },
    { id: 'discussion', label: 'Discussion', count: useOpenThreadCount({ scenarioId: scenario.id }) },
  ] as const;
  const tab = useTab(tabs);

  const badges = (
    <>
      <Badge tone="accent">{KINDS[kindOf(scenario.kind)].label}</Badge>
      {scenario.tags.map((tag) => (
        <Badge key={tag}>{tag}</Badge>
      ))}
    </>
  );
  const actions = (
    <>
      <ScenarioMenu scenario={scenario} />
      {editable && <SolveButton scenarioId={scenario.id} save={dirty ? save : undefined} />}
    </>
  );
  return (
    <Page
      title={scenario.name}
      breadcrumbs={[{ label: 'Scenarios', href: routes.scenarios(scenario.team.id) }]}
      badges={badges}
      description={<Byline scenario={scenario} />}
      actions={actions}
    >
      <Tabs label="Scenario" tabs={tabs} />
      {scenario.archivedAt && (
        <Notice>
          This scenario is archived. It can be read, but not changed or solved until it is brought back.
        </Notice>
      )}
      {scenario.latestRevision.pins.length > 0 && <OutdatedPins scenario={scenario} editable={editable} />}
      <ScenarioChoice scenarioId={scenario.id} editable={editable} />
      {dirty && editing.behind && <Behind scenario={scenario} state={state} />}
      {tab === 'model' && <ModelEditor form={form} aside={<RecentRuns scenarioId={scenario.id} />} />}
      {tab === 'runs' && <ScenarioRuns scenarioId={scenario.id} />}
      {tab === 'discussion' && <Discussion subject={{ scenarioId: scenario.id }} />}
      {tab === 'discussion' && <EarlierChoices scenarioId={scenario.id} />}
      {tab === 'revisions' && <ScenarioRevisions scenario={scenario} editable={editable} />}
      {tab === 'model' && dirty && (
        <SaveBar
          editing={editing}
          faults={form.faults}
          onReveal={({ path }) => form.reveal(path)}
          changes={editing.behind ? undefined : () => diffModels(latest, editing.value)}
          action={saving}
          onSave={save}
        />
      )}
    </Page>
  );
}

export function ScenarioPage(): ReactNode {
  const { scenarioId } = useParams<{ scenarioId: string }>();
  const { team } = useSession();
  const query = useQuery(SCENARIO, { variables: { id: scenarioId } });
  useLive(['SCENARIO'], query.refetch, scenarioId);
  useLive(['TEAM'], query.refetch);
  // A refresh that fails must not take the editor away.
  const data = query.data ?? query.previousData;
  if (!data) return <QueryState query={query} />;
  if (data.scenario?.team.id !== team.id) return <NotFoundState what="scenario" />;
  return <ScenarioView key={data.scenario.id} scenario={data.scenario} />;
}
