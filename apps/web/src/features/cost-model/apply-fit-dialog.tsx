'use client';

import { useQuery } from '@apollo/client/react';
import type { RateAllocationProblem } from '@redoubt/solver';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { UNCACHED } from '@/lib/apollo';
import { routes } from '@/lib/routes';
import { useCommand } from '@/lib/use-command';
import { FormDialog } from '@/ui/dialog';
import { SelectField } from '@/ui/field';
import { QueryState } from '@/ui/states';
import type { Fit } from './operations';

const RATE_SCENARIOS = graphql(`
  query RateScenarios($teamId: ID!) {
    team(id: $teamId) {
      id
      scenarios(first: 100, kind: RATE_ALLOCATION) {
        nodes {
          id
          name
          revisionNumber
          document
        }
      }
    }
  }
`);

const SAVE_COEFFICIENTS = graphql(`
  mutation SaveCoefficients($input: SaveScenarioInput!) {
    saveScenario(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

export function ApplyFitDialog({ fit, onClose }: { fit: Fit; onClose: () => void }): ReactNode {
  const { team } = useSession();
  const router = useRouter();
  const query = useQuery(RATE_SCENARIOS, { variables: { teamId: team.id }, ...UNCACHED });
  const save = useCommand(SAVE_COEFFICIENTS);
  const [place, setPlace] = useState(0);
  const [corrections, setCorrections] = useState(new Map<string, string>());
  const scenarios = query.data?.team?.scenarios.nodes;
  const scenario = scenarios?.[place];
  const problem = scenario?.document as RateAllocationProblem | undefined;

  const sourceOf = (subsystem: string): Fit['subsystems'][number] | undefined =>
    fit.subsystems.find(({ name }) =>
      corrections.has(subsystem)
        ? name === corrections.get(subsystem)
        : name.toLowerCase() === subsystem.toLowerCase(),
    );
  const submit = async (): Promise<void> => {
    if (!scenario || !problem) return;
    const subsystems = problem.subsystems.map((subsystem) => {
      const { a, p, b, q } = sourceOf(subsystem.name) ?? subsystem;
      return { ...subsystem, a, p, b, q };
    });
    const saved = await save.send({
      scenarioId: scenario.id,
      baseRevisionNumber: scenario.revisionNumber,
      document: { ...problem, subsystems },
      note: `Cost model fitted to ${fit.residuals.length} past configurations`,
    });
    if (saved) router.push(routes.scenario(team.id, scenario.id));
  };
  return (
    <FormDialog
      title="Use the coefficients in a scenario"
      description="They are saved as a new revision of it."
      submitLabel="Save the revision"
      action={save}
      disabled={!problem?.subsystems.some(({ name }) => sourceOf(name))}
      onSubmit={submit}
      onClose={onClose}
    >
      {!scenarios && <QueryState query={query} />}
      {scenarios?.length === 0 && <p className="text-muted">The team has no rate-allocation scenario yet.</p>}
      {scenario && (
        <SelectField label="Scenario" value={place} onChange={({ target }) => setPlace(target.selectedIndex)}>
          {scenarios.map(({ id, name }, index) => (
            <option key={id} value={index}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
      {problem?.subsystems.map(({ name }) => (
        <SelectField
          key={name}
          label={name}
          value={sourceOf(name)?.name ?? ''}
          onChange={({ target }) => setCorrections(new Map(corrections).set(name, target.value))}
        >
          <option value="">Keep its coefficients</option>
          {fit.subsystems.map((fitted) => (
            <option key={fitted.name} value={fitted.name}>
              Take those fitted for {fitted.name}
            </option>
          ))}
        </SelectField>
      ))}
    </FormDialog>
  );
}
