import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  getNamedType,
  getNullableType,
} from 'graphql';
import {
  type GraphQLNamedType,
  type GraphQLSchema,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
} from 'graphql';
import {
  Lexer,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
  Source,
} from 'graphql';
import { TokenKind, valueFromASTUntyped, visit } from 'graphql';
import { refusal } from '../refusal.js';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from './pagination.js';

/** Each is checked before the work that it bounds: parsing, then validation, then execution. */
export const OPERATION_LIMITS = {
  tokens: [1_000_000, 'tokens; send large documents as variables'],
  nesting: [64, 'levels of brackets'],
  fragments: [200, 'fragments'],
  // Validation compares every two selections of one name, and their arguments.
  repeats: [300, 'selections of one name'],
  repeatsWithArguments: [30, 'selections of one name with arguments'],
  selections: [5000, 'selections, with fragments written out'],
  depth: [20, 'levels of fields'],
  aliases: [100, 'aliases'],
  cost: [200_000, 'points of cost; ask for smaller pages, or fewer lists within lists'],
} as const;

/** An object costs a point. A page is a query of its own, and a list without pages is taken to be short. */
const PAGE_COST = 100;
const ASSUMED_LIST_LENGTH = 3;

const OPENERS: TokenKind[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L, TokenKind.PAREN_L];
const CLOSERS: TokenKind[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R, TokenKind.PAREN_R];

function check(measure: keyof typeof OPERATION_LIMITS, value: number): void {
  const [limit, what] = OPERATION_LIMITS[measure];
  if (value > limit)
    throw refusal(
      'LIMIT_EXCEEDED',
      `An operation can have at most ${limit.toLocaleString('en-US')} ${what}.`,
    );
}

/** The parser recurses, so nesting is measured without it. Throws a syntax error if the text has one. */
export function checkText(query: string): void {
  const lexer = new Lexer(new Source(query));
  for (let tokens = 1, nesting = 0; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    if (OPENERS.includes(lexer.token.kind)) check('nesting', ++nesting);
    if (CLOSERS.includes(lexer.token.kind)) nesting--;
    check('tokens', tokens);
  }
}

export function checkRepeats(document: DocumentNode): void {
  check('fragments', document.definitions.length - 1);
  const counts = new Map<string, number>();
  const count = (measure: 'repeats' | 'repeatsWithArguments', name: string): void => {
    const seen = (counts.get(`${measure} ${name}`) ?? 0) + 1;
    counts.set(`${measure} ${name}`, seen);
    check(measure, seen);
  };
  visit(document, {
    Field: (field) =>
      count(field.arguments?.length ? 'repeatsWithArguments' : 'repeats', (field.alias ?? field.name).value),
    FragmentSpread: (spread) => count('repeats', `...${spread.name.value}`),
    Argument: () => false,
  });
}

type Size = Record<'depth' | 'aliases' | 'cost', number>;
const NOTHING: Size = { depth: 0, aliases: 0, cost: 0 };

/** Measures a document that has not been validated yet, so whatever it does not recognise counts as a plain object. */
class Meter {
  private readonly fragments = new Map<string, FragmentDefinitionNode>();
  private selections = 0;

  constructor(
    private readonly schema: GraphQLSchema,
    document: DocumentNode,
    private readonly variables: Record<string, unknown>,
  ) {
    for (const definition of document.definitions) {
      if (definition.kind === Kind.FRAGMENT_DEFINITION) this.fragments.set(definition.name.value, definition);
    }
  }

  measure(
    set: SelectionSetNode | undefined,
    type: GraphQLNamedType | null | undefined,
    pageSize: number,
    spreads: string[],
  ): Size {
    return (set?.selections ?? []).reduce((sum, selection) => {
      // Counted on the way down, which also ends the walk of fragments that multiply each other.
      check('selections', ++this.selections);
      const size = this.sizeOf(selection, type, pageSize, spreads);
      const depth = Math.max(sum.depth, size.depth);
      return { depth, aliases: sum.aliases + size.aliases, cost: sum.cost + size.cost };
    }, NOTHING);
  }

  private sizeOf(
    selection: SelectionNode,
    type: GraphQLNamedType | null | undefined,
    pageSize: number,
    spreads: string[],
  ): Size {
    if (selection.kind === Kind.FIELD) return this.sizeOfField(selection, type, pageSize, spreads);
    const name = selection.kind === Kind.FRAGMENT_SPREAD ? selection.name.value : null;
    if (name && spreads.includes(name)) throw refusal('INVALID', `The fragment ${name} spreads itself.`);
    check('nesting', spreads.length);
    const fragment =
      selection.kind === Kind.FRAGMENT_SPREAD ? this.fragments.get(selection.name.value) : selection;
    const within = fragment?.typeCondition ? this.schema.getType(fragment.typeCondition.name.value) : type;
    return this.measure(fragment?.selectionSet, within, pageSize, [...spreads, name ?? '']);
  }

  private sizeOfField(
    node: FieldNode,
    parent: GraphQLNamedType | null | undefined,
    pageSize: number,
    spreads: string[],
  ): Size {
    const field =
      isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[node.name.value] : undefined;
    const isPage = field?.args.some(({ name }) => name === 'first') ?? false;
    const inner = this.measure(
      node.selectionSet,
      getNamedType(field?.type),
      isPage ? this.pageSizeOf(node) : 0,
      spreads,
    );
    const isList = isListType(getNullableType(field?.type));
    const objects = !node.selectionSet ? 0 : isList ? pageSize || ASSUMED_LIST_LENGTH : 1;
    const size = {
      ...inner,
      depth: inner.depth + 1,
      aliases: inner.aliases + (node.alias ? 1 : 0),
      cost: objects * (1 + inner.cost) + (isPage ? PAGE_COST : 0),
    };
    for (const measure of ['depth', 'aliases', 'cost'] as const) check(measure, size[measure]);
    return size;
  }

  private pageSizeOf(node: FieldNode): number {
    const given = node.arguments?.find(({ name }) => name.value === 'first');
    const first = given && valueFromASTUntyped(given.value, this.variables);
    return typeof first === 'number' ? Math.min(Math.max(first, 1), MAX_PAGE_SIZE) : DEFAULT_PAGE_SIZE;
  }
}

function withDefaults(
  { variableDefinitions = [] }: OperationDefinitionNode,
  given: unknown,
): Record<string, unknown> {
  const defaults = variableDefinitions.map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue?.kind === Kind.INT ? Number(defaultValue.value) : undefined,
  ]);
  return { ...Object.fromEntries(defaults), ...(typeof given === 'object' && given) };
}

/** Every definition is measured, used or not, since validation walks them all. Returns the highest cost. */
export function checkSize(schema: GraphQLSchema, document: DocumentNode, variables: unknown): number {
  const costs = document.definitions.map((definition) => {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) {
      return new Meter(schema, document, {}).measure(definition.selectionSet, null, 0, [
        definition.name.value,
      ]).cost;
    }
    if (definition.kind !== Kind.OPERATION_DEFINITION) return 0;
    const meter = new Meter(schema, document, withDefaults(definition, variables));
    const size = meter.measure(definition.selectionSet, schema.getRootType(definition.operation), 0, []);
    check('aliases', size.aliases);
    check('cost', size.cost);
    return size.cost;
  });
  return Math.max(...costs);
}
