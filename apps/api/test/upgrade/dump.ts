import { query } from '../../../../packages/db/test/support/fresh-database.js';

export const DUMPS = new URL('../../../../prisma/dumps/', import.meta.url);

export async function tableNames(url) {
  const tables = await query(
    url,
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations' ORDER BY 1",
  );
  return tables.map(({ tablename }) => tablename);
}

/** Every row of every table, as Postgres itself writes them in JSON. */
export async function readTables(url) {
  const tables = {};
  for (const name of await tableNames(url)) {
    tables[name] = (await query(url, `SELECT to_json(t) AS row FROM "${name}" t`)).map(({ row }) => row);
  }
  return tables;
}

/** One statement, so that foreign keys are checked when all the rows are in. */
export async function writeTables(url, tables) {
  const inserts = Object.keys(tables).map(
    (name, at) =>
      `t${at} AS (INSERT INTO "${name}" SELECT * FROM json_populate_recordset(NULL::"${name}", $${at + 1}))`,
  );
  await query(
    url,
    `WITH ${inserts.join(', ')} SELECT 1`,
    Object.values(tables).map((rows) => JSON.stringify(rows)),
  );
}
