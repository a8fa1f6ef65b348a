'use client';

import clsx from 'clsx';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { parseTypedNumber, showTypedNumber, type TypedNumber } from '@/lib/typed-number';
import { Field, type FieldProps } from './field';

export interface NumberFieldProps extends FieldProps, Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: TypedNumber;
  onChange: (value: TypedNumber) => void;
  unit?: string;
  /** Shows the fraction 0.1 as 10 %. */
  percent?: boolean;
}

export function NumberField({
  label,
  hideLabel,
  hint,
  error,
  className,
  value,
  onChange,
  percent,
  unit = percent ? '%' : undefined,
  ...rest
}: NumberFieldProps): ReactNode {
  // "0.90" and "1." are on the way to a number: keep them as typed while they still mean the value.
  const [typed, setTyped] = useState<string>();
  const current = typed !== undefined && parseTypedNumber(typed, { percent }) === value;
  return (
    <Field {...{ label, hideLabel, hint, error, className }}>
      {(control) => (
        <div className="relative">
          <input
            inputMode="decimal"
            autoComplete="off"
            className={clsx('control tabular-nums', unit && 'pr-10')}
            value={current ? typed : showTypedNumber(value, percent)}
            onChange={(event) => {
              setTyped(event.target.value);
              onChange(parseTypedNumber(event.target.value, { percent }));
            }}
            {...control}
            {...rest}
          />
          {unit && (
            <span className="pointer-events-none absolute top-2 right-2 max-w-10 truncate text-xs text-muted">
              {unit}
            </span>
          )}
        </div>
      )}
    </Field>
  );
}
