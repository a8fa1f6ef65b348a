import type { EnumRef } from '@pothos/core';
import { builder, type Types } from './builder.js';

/** An enum from its values and their meanings. `spell` gives a value's name where it is not the value itself. */
export function enumOf<Value extends string>(
  name: string,
  description: string,
  meanings: Record<Value, string>,
  spell: (value: string) => string = (value) => value,
): EnumRef<Types, Value> {
  const values = Object.entries<string>(meanings).map(([value, meaning]) => [
    spell(value),
    { value, description: meaning },
  ]);
  return builder.enumType(name, { description, values: Object.fromEntries(values) }) as EnumRef<Types, Value>;
}

/** `rate-allocation` and `timeLimit` become RATE_ALLOCATION and TIME_LIMIT. */
export function constantCase(value: string): string {
  return value.replace(/[- ]|(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();
}

export const SortDirection = enumOf(
  'SortDirection',
  'Missing values come last in either direction.',
  { asc: 'Least first.', desc: 'Greatest first.' },
  constantCase,
);
