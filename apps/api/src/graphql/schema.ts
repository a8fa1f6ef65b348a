import { type GraphQLSchema, isObjectType } from 'graphql';
import '../accounts/schema.js';
import '../activity/schema.js';
import '../analysis/schema/fields.js';
import '../batches/schema/batch.js';
import '../batches/schema/mutations.js';
import '../catalogs/schema/catalog.js';
import '../catalogs/schema/import.js';
import '../choices/schema.js';
import '../comments/schema/inbox.js';
import '../comments/schema/mutations.js';
import '../comments/schema/thread.js';
import '../comparisons/schema/saved.js';
import '../cost-model/schema.js';
import '../downloads/schema.js';
import '../live/schema.js';
import '../runs/schema/front.js';
import '../runs/schema/methods.js';
import '../runs/schema/mutations.js';
import '../runs/schema/table.js';
import '../scenarios/schema/mutations.js';
import '../scenarios/schema/scenario.js';
import '../teams/schema/api-key.js';
import '../teams/schema/invitation.js';
import { assertStorable } from '../input.js';
import { builder } from './builder.js';

/** Mutations check their own input, so as to answer in their payloads. */
function checkArguments(schema: GraphQLSchema): GraphQLSchema {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  for (const type of types.filter(({ name }) => name !== 'Mutation' && !name.startsWith('__'))) {
    for (const field of Object.values(type.getFields()).filter(({ args }) => args.length > 0)) {
      const step = field.subscribe ? 'subscribe' : 'resolve';
      const resolver = field[step];
      field[step] = (parent, args, ...rest) => {
        assertStorable(args);
        return resolver?.(parent, args, ...rest);
      };
    }
  }
  return schema;
}

export const schema = checkArguments(builder.toSchema());
