'use client';

import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated';
import { textOf } from '@/lib/form';
import { useCommand } from '@/lib/use-command';
import { countOf } from '@/lib/words';
import { FormDialog } from '@/ui/dialog';
import { Checkbox, TextField } from '@/ui/field';
import { methodTitle, type LaunchProps } from './launch';
import { FieldRow, ParameterFields, settingsAreValid, type Settings } from './method-fields';
import { SEED, STOPS, useNumbers } from './use-numbers';
import { useOpenBatch } from './use-open-batch';

const START_METHOD_BATCH = graphql(`
  mutation StartMethodBatch($input: StartMethodBatchInput!) {
    startMethodBatch(input: $input) {
      batch {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);

export function MethodsDialog({ scenarioId, methods, onClose }: LaunchProps): ReactNode {
  const [picked, setPicked] = useState(['exact']);
  const [settings, setSettings] = useState<Record<string, Settings>>({});
  const numbers = useNumbers({
    ...STOPS,
    count: { look: { label: 'Seeds' }, initial: 5, required: true, whole: true, minimum: 1, maximum: 10_000 },
    first: { ...SEED, look: { label: 'First seed' }, required: true, maximum: 2e9 },
  });
  const { count = 0, first = 1, ...stops } = numbers.values;
  const chosen = methods.filter(({ id }) => picked.includes(id));
  const valid =
    numbers.ok &&
    chosen.length > 0 &&
    chosen.every((each) => settingsAreValid(each, settings[each.id] ?? {}));
  const total = chosen.reduce((sum, { seeded }) => sum + (seeded ? count : 1), 0);
  const start = useCommand(START_METHOD_BATCH);
  const open = useOpenBatch();
  const submit = (form: FormData): void =>
    void start
      .send({
        ...{ scenarioId, name: textOf(form, 'name') || null, ...stops },
        methods: chosen.map(({ id }) => ({ method: id, parameters: settings[id] })),
        seeds: Array.from({ length: count }, (_, at) => first + at),
      })
      .then(open);
  return (
    <FormDialog
      wide
      title="Compare methods and seeds"
      description="Each method runs with each seed. One that takes no seed runs once."
      submitLabel={valid ? `Start ${countOf(total, 'run')}` : 'Start'}
      action={start}
      disabled={!valid}
      onSubmit={submit}
      onClose={onClose}
    >
      <ul aria-label="Methods" className="divide-y rounded-lg border">
        {methods.map((method) => (
          <li key={method.id} className="px-3 py-2">
            <Checkbox
              label={<span className="font-medium">{methodTitle(method)}</span>}
              hint={method.description}
              checked={picked.includes(method.id)}
              onChange={({ target }) =>
                setPicked(target.checked ? [...picked, method.id] : picked.filter((id) => id !== method.id))
              }
            />
            {picked.includes(method.id) && method.parameters.length > 0 && (
              <details className="mt-1 pl-6">
                <summary className="w-fit py-1 text-xs font-medium text-accent">Parameters</summary>
                <ParameterFields
                  method={method}
                  settings={settings[method.id] ?? {}}
                  onChange={(next) => setSettings({ ...settings, [method.id]: next })}
                />
              </details>
            )}
          </li>
        ))}
      </ul>
      <FieldRow>
        {numbers.fields.count}
        {numbers.fields.first}
        {numbers.fields.timeLimitSeconds}
        {numbers.fields.maxEvaluations}
        <TextField label="Name" name="name" placeholder="Optional" />
      </FieldRow>
    </FormDialog>
  );
}
