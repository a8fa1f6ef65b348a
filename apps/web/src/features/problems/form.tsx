'use client';

import { Plus, X } from 'lucide-react';
import { createContext, useContext, useEffect, useRef, type ReactNode, type RefObject } from 'react';
import { startsWith, valueAt, type Path } from '@/lib/json';
import type { TypedNumber } from '@/lib/typed-number';
import { Button, IconButton } from '@/ui/button';
import { TextAreaField, TextField, type FieldProps } from '@/ui/field';
import { NumberField, type NumberFieldProps } from '@/ui/number-field';
import type { WordedFault } from './field-labels';

/** A document being edited. Fields find their value and their fault in it by path. */
export interface Form {
  value: unknown;
  set: (path: Path, value: unknown) => void;
  faults: readonly WordedFault[];
  readOnly: boolean;
  /** The place of the fault that the person asked to see. Whatever holds it opens, and the field takes the focus. */
  revealed?: Path;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  const form = useContext(FormContext);
  if (!form) throw new Error('A form field must be inside a FormContext.');
  return form;
}

const isAt = (path: Path | undefined, place: Path): boolean =>
  path?.length === place.length && startsWith(path, place);

export function faultAt({ faults }: Form, path: Path): string | undefined {
  return faults.find((fault) => isAt(fault.path, path))?.cause;
}

interface Bound<Element> {
  value: unknown;
  set: (value: unknown) => void;
  props: { ref: RefObject<Element | null>; error?: string; disabled: boolean };
}

export function useField<Element extends HTMLElement>(path: Path): Bound<Element> {
  const form = useForm();
  const ref = useRef<Element>(null);
  const revealed = isAt(form.revealed, path) ? form.revealed : undefined;
  useEffect(() => void (revealed && ref.current?.focus()), [revealed]);
  return {
    value: valueAt(form.value, path),
    set: (value) => form.set(path, value),
    props: { ref, error: faultAt(form, path), disabled: form.readOnly },
  };
}

export function FormNumber({
  path,
  ...rest
}: { path: Path } & Omit<NumberFieldProps, 'value' | 'onChange'>): ReactNode {
  const { value, set, props } = useField<HTMLInputElement>(path);
  return <NumberField value={value as TypedNumber} onChange={set} {...props} {...rest} />;
}

export function FormText({
  path,
  multiline,
  ...rest
}: FieldProps & { path: Path; multiline?: boolean; placeholder?: string }): ReactNode {
  const { value, set, props } = useField<HTMLInputElement & HTMLTextAreaElement>(path);
  const Control = multiline ? TextAreaField : TextField;
  // A name stays when it is emptied, so that its fault reads "must not be empty".
  const whenEmpty = path.at(-1) === 'name' ? '' : undefined;
  return (
    <Control
      value={String(value ?? '')}
      onChange={(event: { target: { value: string } }) => set(event.target.value || whenEmpty)}
      {...props}
      {...rest}
    />
  );
}

/** The fault of a whole group or list, which has no field of its own. */
export function FormFault({ path }: { path: Path }): ReactNode {
  const fault = faultAt(useForm(), path);
  return fault ? <p className="text-xs text-bad">{fault}</p> : null;
}

interface FormListProps {
  path: Path;
  noun: string;
  create: (count: number) => object;
  /** The fields of one entry, side by side. */
  children: (path: Path, number: number) => ReactNode;
  /** The list goes away with its last entry. */
  optional?: boolean;
}

/** A short list of small entries, such as discount steps. Long lists belong in a grid. */
export function FormList({ path, noun, create, optional, children }: FormListProps): ReactNode {
  const form = useForm();
  const found = valueAt(form.value, path);
  const entries: unknown[] = Array.isArray(found) ? found : [];
  const remove = (index: number): void =>
    form.set(optional && entries.length === 1 ? path : [...path, index], undefined);
  return (
    <div className="flex flex-col items-start gap-2">
      {entries.map((_, index) => (
        <div
          key={index}
          role="group"
          aria-label={`${noun} ${index + 1}`}
          className="flex w-full items-start gap-2"
        >
          <div className="flex min-w-0 flex-1 flex-wrap gap-2 *:flex-1 *:basis-24">
            {children([...path, index], index + 1)}
          </div>
          {!form.readOnly && (
            <IconButton
              icon={X}
              label={`Remove ${noun} ${index + 1}`}
              className="mt-5"
              onClick={() => remove(index)}
            />
          )}
        </div>
      ))}
      <FormFault path={path} />
      {!form.readOnly && (
        <Button small icon={Plus} onClick={() => form.set(path, [...entries, create(entries.length)])}>
          Add {noun}
        </Button>
      )}
    </div>
  );
}
