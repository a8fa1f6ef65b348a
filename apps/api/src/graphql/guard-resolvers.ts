import {
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLSchema,
  isListType,
  isObjectType,
} from 'graphql';
import { assertStorable } from '../input.js';
import type { Context } from './context.js';

/** A JSON value counts as one item for this many characters. */
const CHARACTERS_PER_ITEM = 400;

type Field = GraphQLField<unknown, Context>;

/** Adds to every resolver what none of them should have to remember. */
export function guardResolvers(schema: GraphQLSchema): GraphQLSchema {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  // Mutations check their own input, so as to answer in their payloads.
  for (const type of types.filter(({ name }) => name !== 'Mutation' && !name.startsWith('__'))) {
    for (const field of Object.values(type.getFields())) {
      if (field.args.length > 0) checkArguments(field);
      if (isListType(getNullableType(field.type))) countItems(field, (list) => (list as unknown[]).length);
      else if (getNamedType(field.type).name === 'JSON') {
        countItems(field, (value) => JSON.stringify(value).length / CHARACTERS_PER_ITEM);
      }
    }
  }
  return schema;
}

function checkArguments(field: Field): void {
  const step = field.subscribe ? 'subscribe' : 'resolve';
  const resolver = field[step];
  field[step] = (parent, args, ...rest) => {
    assertStorable(args);
    return resolver?.(parent, args, ...rest);
  };
}

/** The cost of an operation is an estimate, and lists without pages may be far longer than it assumes. */
function countItems(field: Field, sizeOf: (value: unknown) => number): void {
  const { resolve } = field;
  field.resolve = (parent, args, ctx, info) => {
    if (ctx.answer.isFull) throw ctx.answer.refusal;
    const counted = (value: unknown): unknown => {
      if (value != null) ctx.answer.add(sizeOf(value));
      return value;
    };
    const value = resolve ? resolve(parent, args, ctx, info) : Reflect.get(Object(parent), field.name);
    return value instanceof Promise ? value.then(counted) : counted(value);
  };
}
