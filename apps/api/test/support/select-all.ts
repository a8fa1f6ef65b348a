import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { schema } from '../../src/graphql/schema.js';

/** A selection of every field that needs no argument, down to a depth. A page of a list costs no depth. */
export function selectAll(typeName, depth, skip = () => false) {
  const fields = Object.values(schema.getType(typeName).getFields())
    .filter(
      (field) => !field.args.some(isRequiredArgument) && field.name !== 'edges' && !skip(field, typeName),
    )
    .flatMap((field) => {
      const type = getNamedType(field.type);
      if (isLeafType(type)) return field.name;
      const left = typeName.endsWith('Connection') ? depth : depth - 1;
      return left < 0 ? [] : `${field.name} { ${selectAll(type.name, left, skip)} }`;
    });
  return ['__typename', ...fields].join(' ');
}
