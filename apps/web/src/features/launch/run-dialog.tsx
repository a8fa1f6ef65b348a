'use client';

import { useState, type ReactNode } from 'react';
import { START_RUN } from '@/features/runs/operations';
import { useOpenRun } from '@/features/runs/use-open-run';
import { textOf } from '@/lib/form';
import { useCommand } from '@/lib/use-command';
import { FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';
import type { LaunchProps } from './launch';
import { FieldRow, MethodSelect, ParameterFields, settingsAreValid, type Settings } from './method-fields';
import { MOST_INT } from './number-rules';
import { SEED, STOPS, useNumbers } from './use-numbers';

export function RunDialog({ scenarioId, problem, methods, onClose }: LaunchProps): ReactNode {
  const [method, setMethod] = useState(methods[0]);
  const [settings, setSettings] = useState<Record<string, Settings>>({});
  const parameters = settings[method.id] ?? {};
  const stops = useNumbers(STOPS);
  const seeding = useNumbers({ seed: SEED });
  const listing = useNumbers({
    alternatives: {
      look: { label: 'Best designs to list', placeholder: '1' },
      whole: true,
      minimum: 1,
      maximum: MOST_INT,
    },
  });
  const lists = method.id === 'exact' && problem.kind === 'redundancy';
  const start = useCommand(START_RUN);
  const open = useOpenRun();
  const submit = (form: FormData): void =>
    void start
      .send({
        ...{ scenarioId, method: method.id, parameters, label: textOf(form, 'label') },
        ...stops.values,
        ...(method.seeded && seeding.values),
        ...(lists && listing.values),
      })
      .then(open);
  return (
    <FormDialog
      wide
      title="Solve with options"
      submitLabel="Start the run"
      action={start}
      disabled={
        !stops.ok ||
        (method.seeded && !seeding.ok) ||
        (lists && !listing.ok) ||
        !settingsAreValid(method, parameters)
      }
      onSubmit={submit}
      onClose={onClose}
    >
      <MethodSelect methods={methods} method={method} onChange={setMethod} />
      <ParameterFields
        method={method}
        settings={parameters}
        onChange={(next) => setSettings({ ...settings, [method.id]: next })}
      />
      <FieldRow>
        {method.seeded && seeding.fields.seed}
        {lists && listing.fields.alternatives}
        {stops.fields.timeLimitSeconds}
        {stops.fields.maxEvaluations}
        <TextField label="Name" name="label" placeholder="Optional" />
      </FieldRow>
    </FormDialog>
  );
}
