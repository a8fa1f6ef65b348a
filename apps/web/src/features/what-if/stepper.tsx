'use client';

import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TypedNumber } from '@/lib/typed-number';
import { IconButton } from '@/ui/button';
import { NumberField } from '@/ui/number-field';

interface StepperProps {
  /** What is counted, such as "Pumps, P-100". */
  label: string;
  value: TypedNumber;
  onChange: (value: TypedNumber) => void;
}

/** A count, changed by its buttons, by the arrow keys or by typing. */
export function Stepper({ label, value, onChange }: StepperProps): ReactNode {
  const step = (by: number): void =>
    onChange(Math.max(0, Math.round(typeof value === 'number' ? value : 0) + by));
  return (
    <div className="flex shrink-0 items-center gap-0.5">
      <IconButton icon={Minus} label={`One fewer: ${label}`} small tabIndex={-1} onClick={() => step(-1)} />
      <NumberField
        label={label}
        hideLabel
        className="w-12 [&_input]:h-7 [&_input]:px-1 [&_input]:text-center"
        inputMode="numeric"
        placeholder="0"
        value={value}
        onChange={onChange}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
          event.preventDefault();
          step(event.key === 'ArrowUp' ? 1 : -1);
        }}
      />
      <IconButton icon={Plus} label={`One more: ${label}`} small tabIndex={-1} onClick={() => step(1)} />
    </div>
  );
}
