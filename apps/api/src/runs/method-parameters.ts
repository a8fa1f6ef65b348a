import type { Method } from '@redoubt/solver';
import { z } from 'zod';

export type ParameterType = 'integer' | 'number' | 'boolean' | 'choice';

/** What a form needs to know about one parameter. */
export interface Parameter {
  name: string;
  title: string;
  description: string;
  type: ParameterType;
  defaultValue: unknown;
  minimum: number | null;
  minimumExclusive: boolean;
  maximum: number | null;
  maximumExclusive: boolean;
  choices: string[];
}

/** Read from the method's own zod schema, so that forms and checks cannot drift apart. */
export function parametersOf(method: Method): Parameter[] {
  const { properties = {} } = z.toJSONSchema(method.parameters, { io: 'input' });
  return Object.entries(properties).map(([name, property]) => {
    const schema = property as z.core.JSONSchema.JSONSchema;
    const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    return {
      name,
      title: schema.title ?? words[0].toUpperCase() + words.slice(1),
      description: schema.description ?? '',
      type: schema.enum ? 'choice' : (schema.type as ParameterType),
      defaultValue: schema.default,
      minimum: bound(schema.exclusiveMinimum) ?? bound(schema.minimum),
      minimumExclusive: bound(schema.exclusiveMinimum) !== null,
      maximum: bound(schema.exclusiveMaximum) ?? bound(schema.maximum),
      maximumExclusive: bound(schema.exclusiveMaximum) !== null,
      choices: schema.enum?.map(String) ?? [],
    };
  });
}

/** zod states the range of safe integers for a whole number that has none of its own. */
function bound(value: unknown): number | null {
  return typeof value === 'number' && Math.abs(value) < Number.MAX_SAFE_INTEGER ? value : null;
}
