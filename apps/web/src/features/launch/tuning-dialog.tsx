'use client';

import { TUNING_LIMITS } from '@redoubt/solver';
import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated';
import { useCommand } from '@/lib/use-command';
import { countOf } from '@/lib/words';
import { FormDialog } from '@/ui/dialog';
import { Checkbox } from '@/ui/field';
import type { LaunchProps, Method, Parameter } from './launch';
import {
  FieldRow,
  MethodSelect,
  ParameterField,
  parameterFault,
  settingsAreValid,
  type Settings,
} from './method-fields';
import { SEED, STOPS, useNumbers } from './use-numbers';
import { useOpenBatch } from './use-open-batch';

const START_TUNING = graphql(`
  mutation StartTuning($input: StartTuningInput!) {
    startTuning(input: $input) {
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

interface Levels {
  low: unknown;
  high: unknown;
}

/** Half the default against the default, or the two sides of a switch. */
function suggestLevels(parameter: Parameter): Levels {
  const { type, choices, defaultValue } = parameter;
  if (type === 'BOOLEAN') return { low: false, high: true };
  if (type === 'CHOICE') return { low: choices[0], high: choices[1] };
  if (typeof defaultValue !== 'number') return { low: undefined, high: undefined };
  const half = type === 'INTEGER' ? Math.floor(defaultValue / 2) : defaultValue / 2;
  return half === defaultValue || parameterFault(parameter, half)
    ? { low: defaultValue, high: undefined }
    : { low: half, high: defaultValue };
}

const areValid = (parameter: Parameter, { low, high }: Levels): boolean =>
  low !== high && [low, high].every((level) => level !== undefined && !parameterFault(parameter, level));

interface FactorRowProps {
  parameter: Parameter;
  levels: Levels | undefined;
  fixed: unknown;
  onLevels: (levels: Levels | undefined) => void;
  onFixed: (value: unknown) => void;
}

function FactorRow({ parameter, levels, fixed, onLevels, onFixed }: FactorRowProps): ReactNode {
  const { title, description } = parameter;
  return (
    <li className="grid gap-x-4 gap-y-1 px-3 py-2 sm:grid-cols-[1fr_19rem]">
      <Checkbox
        label={<span className="font-medium">{title}</span>}
        hint={description}
        checked={levels !== undefined}
        onChange={({ target }) => onLevels(target.checked ? suggestLevels(parameter) : undefined)}
      />
      {levels ? (
        <div className="grid grid-cols-2 gap-2">
          {(['low', 'high'] as const).map((end) => (
            <ParameterField
              key={end}
              parameter={{ ...parameter, defaultValue: end === 'low' ? 'Low level' : 'High level' }}
              label={`${title}, ${end} level`}
              hideLabel
              error={
                end === 'high' && levels.high !== undefined && levels.low === levels.high
                  ? 'Must differ'
                  : undefined
              }
              value={levels[end]}
              onChange={(value) => onLevels({ ...levels, [end]: value })}
            />
          ))}
        </div>
      ) : (
        <ParameterField
          parameter={parameter}
          label={`${title}, held at`}
          hideLabel
          value={fixed}
          onChange={onFixed}
        />
      )}
    </li>
  );
}

const tunable = (methods: Method[]): Method[] => methods.filter(({ parameters }) => parameters.length > 0);

export function TuningDialog({ scenarioId, methods, onClose }: LaunchProps): ReactNode {
  const offered = tunable(methods);
  const [method, setMethod] = useState<Method | undefined>(offered[0]);
  const [levels, setLevels] = useState<Record<string, Levels | undefined>>({});
  const [fixed, setFixed] = useState<Settings>({});
  const numbers = useNumbers({
    ...STOPS,
    seed: { ...SEED, look: { label: 'First seed' }, maximum: 2e9 },
    replications: {
      look: { label: 'Replications' },
      ...{ initial: 10, required: true, whole: true, minimum: 1, maximum: TUNING_LIMITS.replications },
    },
  });
  const start = useCommand(START_TUNING);
  const open = useOpenBatch();

  const factors = (method?.parameters ?? []).flatMap((parameter) => {
    const own = levels[parameter.name];
    return own ? { name: parameter.name, ...own, valid: areValid(parameter, own) } : [];
  });
  const parameters = Object.fromEntries(Object.entries(fixed).filter(([name]) => !levels[name]));
  const valid =
    method &&
    numbers.ok &&
    factors.length > 0 &&
    factors.every((each) => each.valid) &&
    settingsAreValid(method, parameters);
  const total = 2 ** factors.length * (numbers.values.replications ?? 0);
  const submit = (): unknown =>
    method &&
    start
      .send({
        ...{ scenarioId, method: method.id, parameters, ...numbers.values },
        factors: factors.map(({ name, low, high }) => ({ name, low, high })),
      })
      .then(open);
  return (
    <FormDialog
      wide
      title="Tune a method"
      description="Tick the parameters to vary, and give each a low and a high level. Every combination runs with the same seeds."
      submitLabel={valid ? `Start ${countOf(total, 'run')}` : 'Start'}
      action={start}
      disabled={!valid}
      onSubmit={submit}
      onClose={onClose}
    >
      {!method && <p className="text-muted">No method that serves this scenario has parameters to tune.</p>}
      {method && (
        <>
          <MethodSelect
            methods={offered}
            method={method}
            onChange={(next) => {
              setMethod(next);
              setLevels({});
              setFixed({});
            }}
          />
          <p className="-mb-2 flex justify-between px-3 text-xs font-medium">
            Parameter <span className="sm:w-76">Low and high level, or the value to hold</span>
          </p>
          <ul aria-label="Parameters" className="divide-y rounded-lg border">
            {method.parameters.map((parameter) => (
              <FactorRow
                key={`${method.id} ${parameter.name}`}
                parameter={parameter}
                levels={levels[parameter.name]}
                fixed={fixed[parameter.name]}
                onLevels={(next) => setLevels({ ...levels, [parameter.name]: next })}
                onFixed={(value) => setFixed({ ...fixed, [parameter.name]: value })}
              />
            ))}
          </ul>
          <FieldRow>
            {numbers.fields.replications}
            {numbers.fields.seed}
            {numbers.fields.timeLimitSeconds}
            {numbers.fields.maxEvaluations}
          </FieldRow>
        </>
      )}
    </FormDialog>
  );
}
