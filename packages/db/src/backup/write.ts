import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import pg from 'pg';
import { appliedMigrations, type Migration, readMigrations } from '../migrate.js';
import { withClient } from '../reach.js';
import { type BackupSummary, FORMAT, FORMAT_VERSION, type Header, LAST_LINE, ownTables } from './format.js';

/** Rows range from a few bytes to many megabytes, so each fetch is sized by the one before. */
const FETCH = { characters: 4_000_000, mostRows: 200 };

/** Writes the database as it is at one moment, while servers and workers go on using it. */
export function writeBackup(
  url: string,
  destination: Writable,
  migrations: Migration[] = readMigrations(),
): Promise<BackupSummary> {
  return withClient(url, 'backed up', async (client) => {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL extra_float_digits = 3');
    const applied = await appliedMigrations(client, migrations);
    const summary: BackupSummary = { createdAt: new Date().toISOString(), rows: {} };
    await pipeline(lines(client, applied, summary), createGzip(), destination);
    return summary;
  });
}

async function* lines(
  client: pg.Client,
  applied: Migration[],
  summary: BackupSummary,
): AsyncGenerator<string> {
  const header: Header = {
    format: FORMAT,
    version: FORMAT_VERSION,
    createdAt: summary.createdAt,
    migrations: applied.map(({ name }) => name),
  };
  yield `${JSON.stringify(header)}\n`;
  for (const table of await ownTables(client, applied)) {
    const name = pg.escapeIdentifier(table);
    const [{ count }] = (await client.query<{ count: string }>(`SELECT count(*) FROM ${name}`)).rows;
    summary.rows[table] = Number(count);
    yield `${JSON.stringify({ table, rows: Number(count) })}\n`;
    yield* rowsOf(client, name);
  }
  yield `${LAST_LINE}\n`;
}

async function* rowsOf(client: pg.Client, table: string): AsyncGenerator<string> {
  await client.query(
    `DECLARE backup CURSOR FOR SELECT row_to_json(whole.*)::text AS line FROM ${table} whole`,
  );
  for (let size = 1; ;) {
    const { rows } = await client.query<{ line: string }>(`FETCH ${size} FROM backup`);
    if (rows.length === 0) break;
    const text = rows.map(({ line }) => `${line}\n`).join('');
    yield text;
    size = Math.min(Math.ceil((size * FETCH.characters) / text.length), size * 2, FETCH.mostRows);
  }
  await client.query('CLOSE backup');
}
