import type { ArgBuilder, ArgumentRef, ObjectRef, OutputType } from '@pothos/core';
import { builder, type ObjectName, type ObjectOf, type Types } from './builder.js';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, type Page } from './pagination.js';

const PageInfo = builder.objectRef<Page<unknown>>('PageInfo').implement({
  description: 'Where a page stands in its list.',
  fields: (t) => ({
    hasNextPage: t.exposeBoolean('hasNextPage'),
    hasPreviousPage: t.exposeBoolean('hasPreviousPage'),
    startCursor: t.string({ nullable: true, resolve: (page) => page.edges[0]?.cursor }),
    endCursor: t.string({
      nullable: true,
      description: 'Pass it as `after` to get the next page.',
      resolve: (page) => page.edges.at(-1)?.cursor,
    }),
  }),
});

/** Defines NameConnection and NameEdge. */
export function connectionOf<Name extends ObjectName>(name: Name): ObjectRef<Types, Page<ObjectOf<Name>>>;
export function connectionOf<Node>(type: ObjectRef<Types, Node>): ObjectRef<Types, Page<Node>>;
export function connectionOf(node: ObjectName | ObjectRef<Types, unknown>): ObjectRef<Types, Page<unknown>> {
  const name = typeof node === 'string' ? node : node.name;
  const type = node as OutputType<Types> as ObjectRef<Types, unknown>;
  const Edge = builder.objectRef<Page<unknown>['edges'][number]>(`${name}Edge`).implement({
    description: `One \`${name}\` and its place in a list.`,
    fields: (t) => ({
      cursor: t.exposeString('cursor'),
      node: t.field({ type, resolve: (edge) => edge.node }),
    }),
  });
  return builder.objectRef<Page<unknown>>(`${name}Connection`).implement({
    description: `A page of \`${name}\`.`,
    fields: (t) => ({
      nodes: t.field({ type: [type], resolve: (page) => page.edges.map((edge) => edge.node) }),
      edges: t.expose('edges', { type: [Edge] }),
      pageInfo: t.field({ type: PageInfo, resolve: (page) => page }),
      totalCount: t.int({ description: 'How many match, on all pages.', resolve: (page) => page.count() }),
    }),
  });
}

export function pageArgs(arg: ArgBuilder<Types>): {
  first: ArgumentRef<Types, number | null | undefined>;
  after: ArgumentRef<Types, string | null | undefined>;
} {
  return {
    first: arg.int({ defaultValue: DEFAULT_PAGE_SIZE, description: `At most ${MAX_PAGE_SIZE}.` }),
    after: arg.string({ description: 'The `endCursor` of the page before.' }),
  };
}
