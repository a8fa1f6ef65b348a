import type { Db } from '@redoubt/db';
import DataLoader from 'dataloader';
import type { Context } from './context.js';

export type Loader<Value> = (ctx: Context, key: string) => Promise<Value>;

/** Keeps a query within Postgres's limit on parameters. */
const MAX_BATCH = 5000;

/** Gathers the keys that one request asks for into one query. Loaders check no access: their callers do. */
export function loader<Value>(fetch: (db: Db, keys: string[]) => Promise<Value[]>): Loader<Value> {
  return (ctx, key) => {
    if (!ctx.loaders.has(fetch)) {
      ctx.loaders.set(
        fetch,
        new DataLoader<string, Value>((keys) => ctx.waves.track(() => fetch(ctx.db, [...keys])), {
          maxBatchSize: MAX_BATCH,
          batchScheduleFn: ctx.waves.schedule,
        }),
      );
    }
    return (ctx.loaders.get(fetch) as DataLoader<string, Value>).load(key);
  };
}

/** The rows that belong to each key. */
export function manyBy<Row>(
  keyOf: (row: Row) => string | null,
  fetch: (db: Db, keys: { in: string[] }) => Promise<Row[]>,
): Loader<Row[]> {
  return loader(async (db, keys) => {
    const groups = new Map<string | null, Row[]>(keys.map((key) => [key, []]));
    for (const row of await fetch(db, { in: keys })) groups.get(keyOf(row))?.push(row);
    return keys.map((key) => groups.get(key) ?? []);
  });
}

/** The row that belongs to each key, if any. */
export function oneBy<Row>(
  keyOf: (row: Row) => string | null,
  fetch: (db: Db, keys: { in: string[] }) => Promise<Row[]>,
): Loader<Row | null> {
  const load = manyBy(keyOf, fetch);
  return async (ctx, key) => (await load(ctx, key))[0] ?? null;
}

/** Follows a foreign key, so the row is there. */
export function byId<Row extends { id: string }>(
  fetch: (db: Db, where: { id: { in: string[] } }) => Promise<Row[]>,
): Loader<Row> {
  const load = oneBy<Row>(
    (row) => row.id,
    (db, id) => fetch(db, { id }),
  );
  return async (ctx, id) => {
    const row = await load(ctx, id);
    if (!row) throw new Error(`The row ${id} is missing.`);
    return row;
  };
}

/** Counts from a Prisma `groupBy` on the column `by`. */
export function countBy<
  Column extends string,
  Rows extends (Record<Column, string | null> & { _count: number })[],
>(by: Column, fetch: (db: Db, keys: { in: string[] }) => PromiseLike<Rows>): Loader<number> {
  return loader(async (db, keys) => {
    const counts = new Map<string | null, number>(
      (await fetch(db, { in: keys })).map((row) => [row[by], row._count]),
    );
    return keys.map((key) => counts.get(key) ?? 0);
  });
}

/** Finds a revision by its owner and its number. */
export function byNumber<Owner extends string, Row extends Record<Owner, string> & { number: number }>(
  owner: Owner,
  fetch: (db: Db, where: { OR: object[] }) => Promise<Row[]>,
): (ctx: Context, ownerId: string, number: number) => Promise<Row | null> {
  const load = oneBy<Row>(
    (row) => JSON.stringify({ [owner]: row[owner], number: row.number }),
    (db, keys) => fetch(db, { OR: keys.in.map((key) => JSON.parse(key) as object) }),
  );
  return (ctx, ownerId, number) => load(ctx, JSON.stringify({ [owner]: ownerId, number }));
}
