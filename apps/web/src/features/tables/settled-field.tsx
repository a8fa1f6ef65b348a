import type { ComponentProps, ReactNode } from 'react';
import { TextField, type FieldProps } from '@/ui/field';

type SettledFieldProps = FieldProps &
  Omit<ComponentProps<'input'>, 'value'> & { value: string; onSettle: (text: string) => void };

/** Reports its text on Enter or on leaving it, since each change reads the whole file again. */
export function SettledField({ value, onSettle, ...rest }: SettledFieldProps): ReactNode {
  const settle = ({ value: typed }: HTMLInputElement): void => {
    if (typed.trim() !== value) onSettle(typed.trim());
  };
  return (
    <TextField
      defaultValue={value}
      onBlur={(event) => settle(event.target)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        settle(event.currentTarget);
      }}
      {...rest}
    />
  );
}
