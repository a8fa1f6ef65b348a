'use client';

import clsx from 'clsx';
import { Search } from 'lucide-react';
import { useId, type ComponentProps, type ReactNode } from 'react';

export interface FieldProps {
  label: string;
  /** For fields in a table, whose column heading already tells sighted people what they are. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
  className?: string;
}

export interface ControlProps {
  id: string;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
}

/** A label, a control, and under it the fault or else the hint, tied together for screen readers. */
export function Field({
  label,
  hideLabel,
  hint,
  error,
  className,
  children,
}: FieldProps & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={clsx('relative min-w-0', className)}>
      <label htmlFor={id} className={hideLabel ? 'sr-only' : 'mb-1 block text-xs font-medium'}>
        {label}
      </label>
      {children({
        id,
        'aria-invalid': error ? true : undefined,
        'aria-describedby': note ? `${id}-note` : undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={clsx('mt-1 text-xs', error ? 'text-bad' : 'text-muted')}>
          {note}
        </p>
      )}
    </div>
  );
}

function splitProps<Props extends FieldProps>(props: Props): [FieldProps, Omit<Props, keyof FieldProps>] {
  const { label, hideLabel, hint, error, className, ...rest } = props;
  return [{ label, hideLabel, hint, error, className }, rest];
}

export function TextField(props: FieldProps & ComponentProps<'input'>): ReactNode {
  const [field, rest] = splitProps(props);
  return <Field {...field}>{(control) => <input className="control" {...control} {...rest} />}</Field>;
}

export function TextAreaField(props: FieldProps & ComponentProps<'textarea'>): ReactNode {
  const [field, rest] = splitProps(props);
  return (
    <Field {...field}>
      {(control) => <textarea rows={3} className="control block h-auto py-1.5" {...control} {...rest} />}
    </Field>
  );
}

export function SelectField(props: FieldProps & ComponentProps<'select'>): ReactNode {
  const [field, rest] = splitProps(props);
  return <Field {...field}>{(control) => <select className="control" {...control} {...rest} />}</Field>;
}

export function Checkbox({
  label,
  hint,
  className,
  ...rest
}: { label: ReactNode; hint?: ReactNode } & ComponentProps<'input'>): ReactNode {
  const id = useId();
  return (
    <div className={clsx('min-w-0', className)}>
      <label className="flex min-h-6 items-center gap-2">
        <input
          type="checkbox"
          className="size-4 shrink-0"
          aria-describedby={hint ? id : undefined}
          {...rest}
        />
        {label}
      </label>
      {hint && (
        <p id={id} className="pl-6 text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function SearchField({
  label,
  className,
  ...rest
}: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <div className={clsx('relative', className ?? 'w-full sm:w-64')}>
      <Search className="pointer-events-none absolute top-2 left-2 text-muted" />
      <input type="search" aria-label={label} placeholder={label} className="control pl-8" {...rest} />
    </div>
  );
}
