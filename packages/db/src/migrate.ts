import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { Logger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { createPool } from './client.js';
import { withClient } from './reach.js';
import { SetupError } from './setup-error.js';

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
export function migrate(url: string, migrations: Migration[] = readMigrations()): Promise<string[]> {
  return withClient(url, 'migrated', async (client) => {
    await lockMigrations(client);
    await client.query(CREATE_LEDGER);
    const applied = await appliedMigrations(client, migrations);
    const pending = migrations.filter((migration) => !applied.includes(migration));
    for (const migration of pending) {
      // One transaction holds the change and its ledger row, so a killed start leaves nothing half done.
      await client.query('BEGIN');
      await applyMigration(client, migration);
      await client.query('COMMIT');
    }
    await migrateQueue(url);
    return pending.map(({ name }) => name);
  });
}

/** Held until the connection ends. */
export async function lockMigrations(client: pg.Client): Promise<void> {
  await client.query('SELECT pg_advisory_lock($1)', [PRISMA_LOCK]);
}

/** Those of `migrations` that the database has. It is refused if it has any other. */
export async function appliedMigrations(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  const { rows } = await client.query<{ name: string }>(
    'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL',
  );
  const unknown = rows.find((row) => !migrations.some(({ name }) => name === row.name));
  if (unknown) {
    throw new SetupError(
      `The database comes from a newer release of Redoubt (it has the migration ${unknown.name}), so upgrade Redoubt to use it.`,
    );
  }
  return migrations.filter(({ name }) => rows.some((row) => row.name === name));
}

export async function applyMigration(client: pg.Client, { name, sql }: Migration): Promise<void> {
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), createHash('sha256').update(sql).digest('hex'), name],
  );
}

async function migrateQueue(url: string): Promise<void> {
  const pgPool = createPool(url, 2);
  try {
    await runMigrations({ pgPool, logger: new Logger(() => () => {}) });
  } finally {
    await pgPool.end();
  }
}
