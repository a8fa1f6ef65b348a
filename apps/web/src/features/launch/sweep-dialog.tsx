'use client';

import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated';
import { showTypedNumber, type TypedNumber } from '@/lib/typed-number';
import { useCommand } from '@/lib/use-command';
import { countOf } from '@/lib/words';
import { FormDialog } from '@/ui/dialog';
import { SelectField } from '@/ui/field';
import { NumberField } from '@/ui/number-field';
import type { LaunchProps } from './launch';
import { FieldRow, MethodSelect } from './method-fields';
import { faultOf } from './number-rules';
import { sweepsOf, sweepValues } from './sweeps';
import { STOPS, useNumbers } from './use-numbers';
import { useOpenBatch } from './use-open-batch';

const START_SWEEP = graphql(`
  mutation StartSweep($input: StartSweepInput!) {
    startSweep(input: $input) {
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

const MOST_LISTED = 25;

export function SweepDialog({ scenarioId, problem, methods, onClose }: LaunchProps): ReactNode {
  const [sweeps] = useState(() => sweepsOf(problem));
  const [sweep, setSweep] = useState(sweeps[0]);
  const [ends, setEnds] = useState<TypedNumber[]>(sweep.range ?? []);
  const [method, setMethod] = useState(methods[0]);
  const numbers = useNumbers({
    timeLimitSeconds: STOPS.timeLimitSeconds,
    count: { look: { label: 'Values' }, initial: 9, required: true, whole: true, minimum: 2, maximum: 1000 },
  });
  const { count = 0, timeLimitSeconds } = numbers.values;
  const { variable, resource, percent } = sweep;
  const rule = variable === 'TARGET' ? { minimum: 0, maximum: 1 } : {};
  const [from, to] = ends;
  const values =
    numbers.ok &&
    typeof from === 'number' &&
    typeof to === 'number' &&
    ends.every((end) => !faultOf(end, rule))
      ? sweepValues(variable, from, to, count)
      : [];
  const listed = values
    .slice(0, MOST_LISTED)
    .map((value) => showTypedNumber(value, percent) + (percent ? '%' : ''));
  const start = useCommand(START_SWEEP);
  const open = useOpenBatch();
  return (
    <FormDialog
      title="Sweep an input"
      description="Solves the scenario once for each value, and draws the curve."
      submitLabel={values.length > 0 ? `Start ${countOf(values.length, 'run')}` : 'Start'}
      action={start}
      disabled={values.length === 0}
      onSubmit={() =>
        start.send({ scenarioId, variable, resource, values, method: method.id, timeLimitSeconds }).then(open)
      }
      onClose={onClose}
    >
      <SelectField
        label="Input"
        hint={sweep.hint}
        value={sweep.title}
        onChange={({ target }) => {
          setSweep(sweeps[target.selectedIndex]);
          setEnds(sweeps[target.selectedIndex].range ?? []);
        }}
      >
        {sweeps.map(({ title }) => (
          <option key={title} value={title}>
            {title}
          </option>
        ))}
      </SelectField>
      <div className="grid grid-cols-3 gap-3">
        {['From', 'To'].map((label, end) => (
          <NumberField
            key={label}
            label={label}
            percent={percent}
            value={ends[end]}
            error={faultOf(ends[end], rule)}
            onChange={(value) => setEnds(end === 0 ? [value, to] : [from, value])}
          />
        ))}
        {numbers.fields.count}
      </div>
      <p className="rounded-md bg-sunken px-2.5 py-1.5 text-xs text-muted tabular-nums">
        {listed.join(' · ') || 'Give both ends, and how many values.'}
        {values.length > MOST_LISTED && ' …'}
      </p>
      <MethodSelect methods={methods} method={method} onChange={setMethod} />
      <FieldRow>{numbers.fields.timeLimitSeconds}</FieldRow>
    </FormDialog>
  );
}
