import { Prisma } from '@redoubt/db';
import { z } from 'zod';
import { refusal } from '../refusal.js';

export const DEFAULT_PAGE_SIZE = 50;
export const MAX_PAGE_SIZE = 200;

export interface PageArgs {
  first?: number | null;
  after?: string | null;
}

export interface Page<Node> {
  edges: { cursor: string; node: Node }[];
  hasNextPage: boolean;
  hasPreviousPage: boolean;
  count(): Promise<number> | number;
}

export interface Order {
  /** A column, or a dotted path to a column of an included row. */
  field: string;
  direction: 'asc' | 'desc';
  nullable?: boolean;
}

interface Table<Row, Where> {
  findMany(query: { where: Where; orderBy: object[]; take: number }): PromiseLike<Row[]>;
  count(query: { where: Where }): PromiseLike<number>;
}

/** Ids rise with time. */
export const NEWEST_FIRST: Order = { field: 'id', direction: 'desc' };
export const OLDEST_FIRST: Order = { field: 'id', direction: 'asc' };

const position = z.tuple([z.string(), z.union([z.string(), z.number(), z.null()]), z.string()]);
const badCursor = (): Error => refusal('INVALID', 'This cursor does not belong to this list.', ['after']);

/** A cursor holds a place in the order, not a count, so rows that come and go never shift a page. */
export async function paginate<Row extends { id: string }, Where>(
  table: Table<Row, NoInfer<Where>>,
  where: Where,
  args: PageArgs,
  order: Order,
): Promise<Page<Row>> {
  const size = pageSize(args);
  const rows = await rowsAfter(table, where, order, args.after, size + 1);
  return {
    edges: rows.slice(0, size).map((node) => ({ node, cursor: cursorOf(node, order) })),
    hasNextPage: rows.length > size,
    hasPreviousPage: Boolean(args.after),
    count: async () => table.count({ where }),
  };
}

/** Every row, a slice at a time. */
export async function* everyRow<Row extends { id: string }, Where>(
  table: Table<Row, NoInfer<Where>>,
  where: Where,
  order: Order,
): AsyncGenerator<Row[]> {
  const slice = 2000;
  for (let after: string | undefined; ;) {
    const rows = await rowsAfter(table, where, order, after, slice);
    if (rows.length > 0) yield rows;
    if (rows.length < slice) return;
    after = cursorOf(rows[slice - 1], order);
  }
}

/** For a list that is at hand and never changes. */
export function paginateList<Node>(nodes: Node[], args: PageArgs): Page<Node> {
  if (args.after && !/^\d+$/.test(args.after)) throw badCursor();
  const start = Number(args.after ?? 0);
  const end = start + pageSize(args);
  return {
    edges: nodes.slice(start, end).map((node, index) => ({ node, cursor: String(start + index + 1) })),
    hasNextPage: end < nodes.length,
    hasPreviousPage: start > 0,
    count: () => nodes.length,
  };
}

function pageSize({ first }: PageArgs): number {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size >= 0 && size <= MAX_PAGE_SIZE) return size;
  throw refusal('INVALID', `\`first\` must be a whole number from 0 to ${MAX_PAGE_SIZE}.`, ['first']);
}

async function rowsAfter<Row, Where>(
  table: Table<Row, Where>,
  where: Where,
  order: Order,
  cursor: string | null | undefined,
  take: number,
): Promise<Row[]> {
  const { field, direction, nullable } = order;
  const orderBy = [at(field, nullable ? { sort: direction, nulls: 'last' } : direction), { id: direction }];
  if (!cursor) return table.findMany({ where, orderBy, take });
  try {
    return await table.findMany({ where: { AND: [where, beyond(cursor, order)] } as Where, orderBy, take });
  } catch (error) {
    throw error instanceof Prisma.PrismaClientValidationError ? badCursor() : error;
  }
}

function cursorOf(row: { id: string }, { field }: Order): string {
  const value = field.split('.').reduce<unknown>((owner, key) => Reflect.get(Object(owner), key), row);
  return Buffer.from(JSON.stringify([field, value, row.id])).toString('base64url');
}

function beyond(cursor: string, { field, direction, nullable }: Order): object {
  const [cursorField, value, id] = decode(cursor);
  if (cursorField !== field) throw badCursor();
  const further = direction === 'asc' ? 'gt' : 'lt';
  const tied = { AND: [at(field, value), { id: { [further]: id } }] };
  if (value === null) return tied;
  return { OR: [at(field, { [further]: value }), tied, ...(nullable ? [at(field, null)] : [])] };
}

function at(field: string, condition: unknown): object {
  return field.split('.').reduceRight((inner, key) => ({ [key]: inner }), condition) as object;
}

function decode(cursor: string): z.output<typeof position> {
  try {
    return position.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw badCursor();
  }
}
