import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { sqlToReach } from '../scripts/schema-engine.js';
import { migrate, readMigrations, SetupError } from '../src/index.js';
import { freshDatabase, query } from './support/fresh-database.js';

const names = readMigrations().map(({ name }) => name);

test('servers that start together migrate once between them', async () => {
  const url = await freshDatabase({ migrated: false });
  const applied = await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(applied.flat()).toEqual(names);
  expect(await query(url, 'SELECT key FROM graphile_worker.jobs')).toEqual([]);
});

test('a migration that fails leaves nothing behind', async () => {
  const url = await freshDatabase();
  const withOneMore = (sql) => [...readMigrations(), { name: '99990101000000_more', sql }];
  await expect(migrate(url, withOneMore('CREATE TABLE more (); SELECT 1 / 0'))).rejects.toThrow(
    'could not be migrated: division by zero',
  );
  expect(await migrate(url, withOneMore('CREATE TABLE more ()'))).toEqual(['99990101000000_more']);
  await expect(migrate(url)).rejects.toThrow('comes from a newer release');
});

test('the check for drift passes the schema, and sees a column that has no migration', async () => {
  const url = await freshDatabase();
  const schema = readFileSync(new URL('../../../prisma/schema.prisma', import.meta.url), 'utf8');
  expect(await sqlToReach(schema, url)).toBeNull();
  expect(await sqlToReach(schema.replace('model Team {', 'model Team {\n  motto String?'), url)).toContain(
    '"motto" TEXT',
  );
});

test('a database that cannot be used gets one sentence, without the password', async () => {
  const changed = (part) => Object.assign(new URL(inject('postgresUrl')), part);
  for (const [url, words] of [
    [changed({ password: 'not-the-secret' }).href, 'password authentication failed'],
    [changed({ pathname: 'missing' }).href, 'database "missing" does not exist'],
    ['mysql://user:not-the-secret@127.0.0.1/db', 'must look like postgresql://'],
  ]) {
    const error = await migrate(url).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SetupError);
    expect(error.message).toContain(words);
    expect(error.message).not.toMatch(/not-the-secret|\n/);
  }
});
