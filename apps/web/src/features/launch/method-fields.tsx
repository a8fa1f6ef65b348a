'use client';

import type { ReactNode } from 'react';
import type { TypedNumber } from '@/lib/typed-number';
import { SelectField, type FieldProps } from '@/ui/field';
import { NumberField } from '@/ui/number-field';
import { methodTitle, type Method, type Parameter } from './launch';
import { faultOf } from './number-rules';

/** What was entered, by parameter. One that is absent keeps its default. */
export type Settings = Record<string, unknown>;

export function parameterFault(parameter: Parameter, value: unknown): string | undefined {
  if (parameter.type === 'BOOLEAN' || parameter.type === 'CHOICE') return undefined;
  return faultOf(value, { ...parameter, whole: parameter.type === 'INTEGER' });
}

export const settingsAreValid = ({ parameters }: Method, settings: Settings): boolean =>
  parameters.every((parameter) => !parameterFault(parameter, settings[parameter.name]));

export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-[repeat(auto-fit,minmax(9rem,1fr))] gap-3">{children}</div>;
}

interface ParameterFieldProps extends Partial<FieldProps> {
  parameter: Parameter;
  value: unknown;
  onChange: (value: unknown) => void;
}

/** The control for one parameter, made from what the registry says of it. */
export function ParameterField({ parameter, value, onChange, ...field }: ParameterFieldProps): ReactNode {
  const { title, type, choices, defaultValue } = parameter;
  if (type === 'INTEGER' || type === 'NUMBER') {
    return (
      <NumberField
        label={title}
        placeholder={defaultValue == null ? 'From the problem' : String(defaultValue)}
        value={value as TypedNumber}
        onChange={onChange}
        {...field}
        error={parameterFault(parameter, value) ?? field.error}
      />
    );
  }
  const options: [unknown, string][] = [
    ...(defaultValue == null ? [[undefined, 'From the problem'] as [unknown, string]] : []),
    ...(type === 'BOOLEAN' ? [true, false] : choices).map((each): [unknown, string] => [
      each,
      each === true ? 'Yes' : each || 'No',
    ]),
  ];
  return (
    <SelectField
      label={title}
      value={options.findIndex(([each]) => each === (value ?? defaultValue ?? undefined))}
      onChange={({ target }) => onChange(options[Number(target.value)][0])}
      {...field}
    >
      {options.map(([, label], index) => (
        <option key={label} value={index}>
          {label}
        </option>
      ))}
    </SelectField>
  );
}

interface ParameterFieldsProps {
  method: Method;
  settings: Settings;
  onChange: (settings: Settings) => void;
}

export function ParameterFields({ method, settings, onChange }: ParameterFieldsProps): ReactNode {
  if (method.parameters.length === 0) return null;
  return (
    <fieldset className="rounded-lg border bg-canvas p-3">
      <legend className="px-1 text-xs font-medium text-muted">
        Parameters. An empty one keeps its default.
      </legend>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-3">
        {method.parameters.map((parameter) => (
          <ParameterField
            key={`${method.id} ${parameter.name}`}
            parameter={parameter}
            hint={parameter.description}
            value={settings[parameter.name]}
            onChange={(value) => onChange({ ...settings, [parameter.name]: value })}
          />
        ))}
      </div>
    </fieldset>
  );
}

interface MethodSelectProps {
  methods: Method[];
  method: Method;
  onChange: (method: Method) => void;
}

export function MethodSelect({ methods, method, onChange }: MethodSelectProps): ReactNode {
  return (
    <SelectField
      label="Method"
      hint={method.description}
      value={method.id}
      onChange={({ target }) => onChange(methods[target.selectedIndex])}
    >
      {methods.map((each) => (
        <option key={each.id} value={each.id}>
          {methodTitle(each)}
        </option>
      ))}
    </SelectField>
  );
}
