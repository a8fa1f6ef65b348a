import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { APPLICATION_NAME } from '../client.js';
import { applyMigration, lockMigrations, type Migration, readMigrations } from '../migrate.js';
import { withClient } from '../reach.js';
import { SetupError } from '../setup-error.js';
import { type BackupSummary, BadBackup, namesMadeBy, ownTables } from './format.js';
import { BackupReader } from './read.js';

export interface RestoreOptions {
  /** Without it, only a database that has no accounts is restored to. */
  replace?: boolean;
  migrations?: Migration[];
}

const CLOSING = { looks: 30, everyMs: 100 };
const quote = pg.escapeIdentifier;

/**
 * Replaces the content of a migrated database: builds the tables as the backup knew them, fills them,
 * and migrates. It is one transaction, so a restore that fails or is killed changes nothing.
 */
export function restoreBackup(
  url: string,
  backup: BackupReader,
  { replace = false, migrations = readMigrations() }: RestoreOptions = {},
): Promise<BackupSummary> {
  return withClient(url, 'restored', async (client) => {
    const { createdAt, migrations: had } = backup.header;
    if (!had.every((name) => migrations.some((known) => known.name === name))) throw BackupReader.tooNew();
    await lockMigrations(client);
    await assertUnused(client);
    if (!replace && (await client.query('SELECT FROM "User" LIMIT 1')).rowCount) {
      throw new SetupError('The database already has accounts: add --replace to discard all that it holds.');
    }

    await client.query('BEGIN');
    await dropEverything(client, migrations);
    for (const old of migrations) if (had.includes(old.name)) await applyMigration(client, old);
    const tables = await ownTables(client, migrations);
    const rows = await withoutForeignKeys(client, tables, () => fill(client, tables, backup));
    for (const later of migrations) if (!had.includes(later.name)) await applyMigration(client, later);
    await client.query(`ANALYZE ${(await ownTables(client, migrations)).map(quote).join(', ')}`);
    await client.query('COMMIT');
    return { createdAt, rows };
  });
}

/** Connections that were just closed linger for a moment. */
async function assertUnused(client: pg.Client): Promise<void> {
  for (let look = 0; look < CLOSING.looks; look++) {
    const { rowCount } = await client.query(
      `SELECT FROM pg_stat_activity
       WHERE datname = current_database() AND application_name = $1 AND pid <> pg_backend_pid()`,
      [APPLICATION_NAME],
    );
    if (rowCount === 0) return;
    await sleep(CLOSING.everyMs);
  }
  throw new SetupError('The database is in use: stop every Redoubt server and worker before restoring.');
}

async function dropEverything(client: pg.Client, migrations: Migration[]): Promise<void> {
  for (const kind of ['TABLE', 'TYPE'] as const) {
    await client.query(`DROP ${kind} IF EXISTS ${namesMadeBy(migrations, kind).map(quote).join(', ')}`);
  }
  await client.query('DELETE FROM _prisma_migrations');
}

/** Rows then load in any order, and each key is checked once, as it is put back. */
async function withoutForeignKeys<Value>(
  client: pg.Client,
  tables: string[],
  work: () => Promise<Value>,
): Promise<Value> {
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::regclass[])`,
    [tables.map(quote)],
  );
  for (const { drop } of keys) await client.query(drop);
  const value = await work();
  for (const { add } of keys) await client.query(add);
  return value;
}

async function fill(
  client: pg.Client,
  tables: string[],
  backup: BackupReader,
): Promise<BackupSummary['rows']> {
  const counts = Object.fromEntries(tables.map((table) => [table, 0]));
  // A migration may have put rows there, which the backup has too.
  for (const table of tables) await client.query(`DELETE FROM ${quote(table)}`);
  for await (const { table, rows } of backup.batches(tables)) {
    const sql = `INSERT INTO ${quote(table)} SELECT * FROM json_populate_recordset(NULL::${quote(table)}, $1)`;
    await client.query(sql, [`[${rows.join(',')}]`]).catch((error: unknown) => {
      // The classes of bad values and of broken constraints.
      const isBadRow = error instanceof pg.DatabaseError && /^2[23]/.test(error.code ?? '');
      throw isBadRow ? new BadBackup(`is damaged in the table ${table} (${error.message})`) : error;
    });
    counts[table] += rows.length;
  }
  return counts;
}
