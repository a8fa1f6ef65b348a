import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { Logger, runMigrations } from 'graphile-worker';
import pg from 'pg';
import { connectionConfig, createPool } from './client.js';
import { errorCode, SetupError } from './setup-error.js';

export interface Migration {
  name: string;
  sql: string;
}

/** The lock and the ledger are those of `prisma migrate`, so its tools keep working on this database. */
const PRISMA_LOCK = 72707369;
const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** By default, the copy of prisma/migrations that the build puts in this package. */
export function readMigrations(folder: URL = new URL('../dist/migrations/', import.meta.url)): Migration[] {
  return readdirSync(folder)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => ({ name, sql: readFileSync(new URL(`${name}/migration.sql`, folder), 'utf8') }));
}

/** Brings the database up to date, and returns the names of the migrations that it applied. */
export async function migrate(url: string, migrations: Migration[] = readMigrations()): Promise<string[]> {
  const client = await reach(url);
  try {
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_LOCK]);
    const pending = await findPending(client, migrations);
    for (const migration of pending) await apply(client, migration);
    await migrateQueue(url);
    return pending.map(({ name }) => name);
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new SetupError(`The database at ${placeOf(url)} could not be migrated: ${error.message}.`);
  } finally {
    await client.end();
  }
}

async function findPending(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  await client.query(CREATE_LEDGER);
  const { rows } = await client.query<{ name: string }>(
    'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL',
  );
  const unknown = rows.find((row) => !migrations.some(({ name }) => name === row.name));
  if (unknown) {
    throw new SetupError(
      `The database comes from a newer release of Redoubt (it has the migration ${unknown.name}), so upgrade Redoubt to use it.`,
    );
  }
  return migrations.filter(({ name }) => !rows.some((row) => row.name === name));
}

/** One transaction holds the change and its ledger row, so a killed start leaves nothing half done. */
async function apply(client: pg.Client, { name, sql }: Migration): Promise<void> {
  await client.query('BEGIN');
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), createHash('sha256').update(sql).digest('hex'), name],
  );
  await client.query('COMMIT');
}

async function migrateQueue(url: string): Promise<void> {
  const pgPool = createPool(url, 2);
  try {
    await runMigrations({ pgPool, logger: new Logger(() => () => {}) });
  } finally {
    await pgPool.end();
  }
}

async function reach(url: string): Promise<pg.Client> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new SetupError('DATABASE_URL must look like postgresql://user:password@host:5432/database.');
  }
  try {
    const client = new pg.Client(connectionConfig(url));
    client.on('error', () => {});
    await client.connect();
    return client;
  } catch (error) {
    throw new SetupError(`Cannot reach the database at ${placeOf(url)}: ${reasonOf(error)}.`);
  }
}

/** The address without its password. */
function placeOf(url: string): string {
  if (!URL.canParse(url)) return 'DATABASE_URL';
  const { host, pathname } = new URL(url);
  return host + pathname;
}

function reasonOf(error: unknown): string {
  const code = errorCode(error);
  if (code === 'ECONNREFUSED') return 'nothing is listening there';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'the host name is unknown';
  return (error instanceof Error && error.message) || (code ?? 'the connection failed');
}
