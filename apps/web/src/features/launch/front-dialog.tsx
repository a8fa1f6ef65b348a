'use client';

import { resourcesOf } from '@redoubt/solver';
import { useState, type ReactNode } from 'react';
import { useOpenRun } from '@/features/runs/use-open-run';
import { quantityTitle } from '@/features/runs/wording';
import { graphql } from '@/generated';
import { useCommand } from '@/lib/use-command';
import { FormDialog } from '@/ui/dialog';
import { Checkbox } from '@/ui/field';
import type { LaunchProps } from './launch';
import { FieldRow } from './method-fields';
import { STOPS, useNumbers } from './use-numbers';

const START_FRONT = graphql(`
  mutation StartFront($input: StartFrontInput!) {
    startFront(input: $input) {
      run {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

export function FrontDialog({ scenarioId, problem, onClose }: LaunchProps): ReactNode {
  const offered = ['availability', ...resourcesOf(problem)];
  const [objectives, setObjectives] = useState(offered.slice(0, 2));
  const numbers = useNumbers({
    timeLimitSeconds: STOPS.timeLimitSeconds,
    samples: { look: { label: 'Targets to try', placeholder: '12' }, whole: true, minimum: 2, maximum: 200 },
  });
  const sampled = problem.kind !== 'redundancy';
  const start = useCommand(START_FRONT);
  const open = useOpenRun();
  const fits = objectives.length === 2 || objectives.length === 3;
  return (
    <FormDialog
      title="Find the trade-off front"
      description={`The designs that no other beats in every objective, within the scenario's target and limits.${sampled ? ' For this kind of problem it is sampled over the target.' : ''}`}
      submitLabel="Find the front"
      action={start}
      disabled={!fits || !numbers.ok}
      onSubmit={() => start.send({ scenarioId, objectives, ...numbers.values }).then(open)}
      onClose={onClose}
    >
      <fieldset>
        <legend className="mb-1 text-xs font-medium">Objectives</legend>
        {offered.map((name) => (
          <Checkbox
            key={name}
            label={quantityTitle(problem, name)}
            checked={objectives.includes(name)}
            onChange={({ target }) =>
              setObjectives(
                offered.filter((each) => (each === name ? target.checked : objectives.includes(each))),
              )
            }
          />
        ))}
        <p className={fits ? 'mt-1 text-xs text-muted' : 'mt-1 text-xs text-bad'}>Pick two or three.</p>
      </fieldset>
      <FieldRow>
        {sampled && numbers.fields.samples}
        {numbers.fields.timeLimitSeconds}
      </FieldRow>
    </FormDialog>
  );
}
