'use client';

import { useQuery } from '@apollo/client/react';
import { formatAmount } from '@redoubt/solver';
import { Award } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useInReport } from '@/features/reports/report';
import { formatChances, runTitle } from '@/features/runs/wording';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { ChoiceFieldsFragment } from '@/generated/graphql';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { Link } from '@/ui/link';
import { Panel } from '@/ui/panel';
import { Time } from '@/ui/time';

export const CHOICE_FIELDS = graphql(`
  fragment ChoiceFields on Choice {
    id
    reason
    chosenAt
    endedAt
    chosenBy {
      id
      name
    }
    run {
      ...RunHeadline
      scenario {
        id
        revisionNumber
      }
      revision {
        id
        number
      }
    }
  }
`);

export const SCENARIO_CHOICES = graphql(`
  query ScenarioChoices($id: ID!) {
    scenario(id: $id) {
      id
      choices {
        ...ChoiceFields
      }
    }
  }
`);

const WITHDRAW_CHOICE = graphql(`
  mutation WithdrawChoice($input: WithdrawChoiceInput!) {
    withdrawChoice(input: $input) {
      scenario {
        id
        choices {
          id
          endedAt
          run {
            id
            choice {
              id
            }
          }
        }
      }
      errors {
        code
        message
      }
    }
  }
`);

function Decision({
  choice: { run, reason, chosenBy, chosenAt },
}: {
  choice: ChoiceFieldsFragment;
}): ReactNode {
  const { team } = useSession();
  return (
    <>
      <Link className="link" href={routes.run(team.id, run.id)}>
        {runTitle(run)}
      </Link>
      <span className="tabular-nums">
        {run.result?.cost != null && `, cost ${formatAmount(run.result.cost)}`}, at{' '}
        {formatChances(run.result, run.target)}
      </span>
      <p className="whitespace-pre-wrap">{reason}</p>
      <p className="text-xs text-muted">
        Chosen by {chosenBy.name}, <Time value={chosenAt} exact />
        {run.revision.number < run.scenario.revisionNumber &&
          `. It answers revision ${run.revision.number}, and the scenario is now at revision ${run.scenario.revisionNumber}.`}
      </p>
    </>
  );
}

export function ChoiceNotice({
  choice,
  editable,
}: {
  choice: ChoiceFieldsFragment;
  editable?: boolean;
}): ReactNode {
  const [asking, setAsking] = useState(false);
  const withdraw = useCommand(WITHDRAW_CHOICE);
  const inReport = useInReport();
  return (
    <section
      aria-label={`Chosen design: run ${choice.run.number}`}
      className="flex flex-wrap items-start gap-2 rounded-lg border border-l-3 border-l-good bg-surface px-3 py-2.5"
    >
      <Award className="mt-0.5 text-good" />
      <div className="min-w-0 flex-1 basis-56">
        <span className="font-semibold">The chosen design: </span>
        <Decision choice={choice} />
      </div>
      {editable && !inReport && (
        <Button small variant="ghost" onClick={() => setAsking(true)}>
          Withdraw
        </Button>
      )}
      {asking && (
        <FormDialog
          danger
          title="Withdraw the choice?"
          description="The scenario is left without a chosen design. The choice stays in its history."
          submitLabel="Withdraw"
          action={withdraw}
          onSubmit={async () =>
            (await withdraw.send({ scenarioId: choice.run.scenario.id })) && setAsking(false)
          }
          onClose={() => setAsking(false)}
        />
      )}
    </section>
  );
}

function useChoices(scenarioId: string): ChoiceFieldsFragment[] {
  const query = useQuery(SCENARIO_CHOICES, { variables: { id: scenarioId } });
  useLive(['SCENARIO'], query.refetch, scenarioId);
  return query.data?.scenario?.choices ?? [];
}

export function ScenarioChoice({
  scenarioId,
  editable,
}: {
  scenarioId: string;
  editable: boolean;
}): ReactNode {
  const choice = useChoices(scenarioId).find(({ endedAt }) => !endedAt);
  return choice && <ChoiceNotice choice={choice} editable={editable} />;
}

export function EarlierChoices({ scenarioId }: { scenarioId: string }): ReactNode {
  const earlier = useChoices(scenarioId).filter(({ endedAt }) => endedAt);
  if (earlier.length === 0) return null;
  return (
    <Panel title="Earlier choices" description="Replaced or withdrawn." flush className="max-w-3xl">
      <ol className="divide-y">
        {earlier.map((choice) => (
          <li key={choice.id} className="px-4 py-2">
            <Decision choice={choice} />
          </li>
        ))}
      </ol>
    </Panel>
  );
}
