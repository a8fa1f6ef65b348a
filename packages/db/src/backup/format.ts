// A backup is gzipped JSON lines: a header; for each table, a line that names it and counts its rows, and
// then those rows; and a last line. Postgres writes and reads the rows, so no digit passes through JavaScript.
import type pg from 'pg';
import type { Migration } from '../migrate.js';

export const FORMAT = 'redoubt-backup';
export const FORMAT_VERSION = 1;
export const LAST_LINE = '{"end":true}';

export interface Header {
  format: typeof FORMAT;
  version: number;
  createdAt: string;
  /** The migrations that the database had, which say what its tables are. */
  migrations: string[];
}

export interface TableLine {
  table: string;
  rows: number;
}

export interface BackupSummary {
  createdAt: string;
  rows: Record<string, number>;
}

/** The file is at fault, not the database. The message completes "The file …". */
export class BadBackup extends Error {}

/** The names of the tables or types that these migrations have made. The database may hold others' too. */
export function namesMadeBy(migrations: Migration[], kind: 'TABLE' | 'TYPE'): string[] {
  const making = new RegExp(`(?:CREATE ${kind}|ALTER ${kind} "[^"]+" RENAME TO) "([^"]+)"`, 'g');
  return [...new Set(migrations.flatMap(({ sql }) => [...sql.matchAll(making)].map(([, name]) => name)))];
}

export async function ownTables(client: pg.Client, migrations: Migration[]): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    'SELECT name FROM unnest($1::text[]) AS name WHERE to_regclass(quote_ident(name)) IS NOT NULL',
    [namesMadeBy(migrations, 'TABLE')],
  );
  return rows.map(({ name }) => name);
}
