import { useState, type ReactNode } from 'react';
import type { TypedNumber } from '@/lib/typed-number';
import { NumberField, type NumberFieldProps } from '@/ui/number-field';
import { faultOf, MOST_INT, type NumberRule } from './number-rules';

export interface NumberSpec extends NumberRule {
  initial?: number;
  look: Pick<NumberFieldProps, 'label' | 'hint' | 'unit' | 'percent' | 'placeholder'>;
}

export interface Numbers<Name extends string> {
  /** Only to be read when `ok`. */
  values: Record<Name, number | undefined>;
  ok: boolean;
  fields: Record<Name, ReactNode>;
}

export const SEED: NumberSpec = {
  look: { label: 'Seed' },
  initial: 1,
  whole: true,
  minimum: 0,
  maximum: MOST_INT,
};

export const STOPS = {
  timeLimitSeconds: {
    look: { label: 'Time limit', unit: 's', placeholder: '60' },
    minimum: 0,
    minimumExclusive: true,
    maximum: 86_400,
  },
  maxEvaluations: {
    look: { label: 'Most evaluations', placeholder: 'No limit' },
    whole: true,
    minimum: 1,
    maximum: MOST_INT,
  },
} satisfies Record<string, NumberSpec>;

/** A form's number fields, each with its fault shown while typing. */
export function useNumbers<Name extends string>(specs: Record<Name, NumberSpec>): Numbers<Name> {
  const [typed, setTyped] = useState<Partial<Record<Name, TypedNumber>>>({});
  const entries = (Object.keys(specs) as Name[]).map((name) => {
    const value = name in typed ? typed[name] : specs[name].initial;
    return { name, value, error: faultOf(value, specs[name], specs[name].look.percent) };
  });
  const byName = <Value,>(read: (entry: (typeof entries)[number]) => Value): Record<Name, Value> =>
    Object.fromEntries(entries.map((entry) => [entry.name, read(entry)])) as Record<Name, Value>;
  return {
    values: byName(({ value }) => value as number | undefined),
    ok: entries.every(({ error }) => !error),
    fields: byName(({ name, value, error }) => (
      <NumberField
        {...specs[name].look}
        value={value}
        error={error}
        onChange={(next) => setTyped({ ...typed, [name]: next })}
      />
    )),
  };
}
