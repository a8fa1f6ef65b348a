import SchemaBuilder from '@pothos/core';
import type * as Row from '@redoubt/db';
import { valueFromASTUntyped } from 'graphql';
import type { Context } from './context.js';

/** Types that refer to each other across domains go by name, so that their files need not import each other. */
interface Objects {
  Activity: Row.Activity;
  ApiKey: Row.ApiKey;
  Batch: Row.Batch;
  Catalog: Row.Catalog;
  CatalogRevision: Omit<Row.CatalogRevision, 'content'>;
  Comment: Row.Comment;
  Comparison: Row.Comparison;
  Invitation: Row.Invitation;
  Member: Row.Membership;
  Run: Row.Run;
  Scenario: Row.Scenario;
  ScenarioRevision: Row.ScenarioRevision;
  Team: Row.Team;
  Thread: Row.Thread;
  User: Row.User;
  Viewer: Row.User;
}

export interface Options {
  Context: Context;
  Objects: Objects;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    DateTime: { Input: Date; Output: Date };
    JSON: { Input: unknown; Output: unknown };
  };
}

export type Types = PothosSchemaTypes.ExtendDefaultTypes<Options>;
export type ObjectName = keyof Objects;
export type ObjectOf<Name extends ObjectName> = Objects[Name];

export const builder = new SchemaBuilder<Options>({ defaultFieldNullability: false });

builder.queryType({ description: 'Anything that is not yours to see comes back as null.' });
builder.mutationType({
  description: 'Each payload lists its `errors`. Unless that list is empty, nothing was changed.',
});
builder.subscriptionType({ description: 'Served as server-sent events at /graphql/stream.' });

builder.scalarType('DateTime', {
  description: 'A moment in ISO 8601, such as 2030-01-31T09:00:00.000Z.',
  serialize: (date) => date.toISOString(),
  parseValue: (value) => {
    const date = new Date(typeof value === 'string' && /^\d{4}-/.test(value) ? value : NaN);
    if (Number.isNaN(date.getTime())) throw new TypeError('A DateTime must be written in ISO 8601.');
    return date;
  },
});

builder.scalarType('JSON', {
  description: 'Any JSON value.',
  serialize: (value) => value,
  parseValue: (value) => value,
  // Literal objects arrive without a prototype; the copy makes them like those in variables.
  parseLiteral: (literal, variables) => structuredClone(valueFromASTUntyped(literal, variables)),
});
