import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { BackupReader, connect, migrate, readMigrations, restoreBackup, writeBackup } from '@redoubt/db';
import { expect, onTestFinished, test } from 'vitest';
import { freshDatabase, query } from './support/fresh-database.js';

const AWKWARD = 'a\n\r\t"\\ \u2028 \u{1F527} \\N {"end":true}\n';
const LATER = { name: '99990101000000_later', sql: 'ALTER TABLE "Team" RENAME COLUMN name TO title' };

async function furnished() {
  const url = await freshDatabase();
  const db = connect(url);
  const { id: teamId } = await db.team.create({ data: { name: AWKWARD } });
  await db.user.create({ data: { id: 'ann', name: '', email: 'ann@example.com' } });
  const scenario = {
    teamId,
    name: 'Plant',
    kind: 'redundancy',
    revisionNumber: 1,
    tags: [AWKWARD, 'NULL', ''],
  };
  // A row that names a later one of its own table.
  await db.scenario.createMany({
    data: [
      { ...scenario, id: 'b', variantOfId: 'a' },
      { ...scenario, id: 'a' },
    ],
  });
  const document = AWKWARD.repeat(100_000);
  await db.problem.create({ data: { id: 'p', teamId, kind: 'redundancy', fingerprint: '', document } });
  await db.scenarioRevision.create({
    data: { id: 'r', scenarioId: 'a', number: 1, problemId: 'p', authorId: 'ann' },
  });
  const run = {
    teamId,
    scenarioId: 'a',
    revisionId: 'r',
    problemId: 'p',
    createdById: 'ann',
    method: 'exact',
  };
  await db.run.createMany({
    data: Array.from({ length: 1000 }, (_, number) => ({ ...run, number, kind: 'SOLVE', cost: number / 7 })),
  });
  await db.$executeRaw`UPDATE "Run" SET gap = '-0', objective = 'Infinity', unavailability = 5e-324`;
  await db.$disconnect();
  return url;
}

/** Every row of every table, as Postgres prints it, and every constraint and index. */
async function content(url) {
  const tables = await query(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1");
  const all = {
    keys: await query(
      url,
      "SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace ORDER BY 1, 2",
    ),
    indexes: await query(url, "SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' ORDER BY 1"),
  };
  for (const { tablename } of tables.filter(({ tablename }) => tablename !== '_prisma_migrations')) {
    all[tablename] = await query(url, `SELECT md5(whole::text) FROM "${tablename}" whole ORDER BY 1`);
  }
  return all;
}

async function backUp(url, migrations = undefined) {
  const stream = new PassThrough();
  return (await Promise.all([buffer(stream), writeBackup(url, stream, migrations)]))[0];
}

const restore = async (url, bytes, options = {}) =>
  restoreBackup(url, await BackupReader.open(Readable.from([bytes])), options);

test('a round trip keeps every row, digit, key and index, and leaves no table out', async () => {
  const [from, to] = [await furnished(), await freshDatabase()];
  const { rows } = await restore(to, await backUp(from));
  const { keys, indexes, ...tables } = await content(from);
  expect(await content(to)).toEqual({ keys, indexes, ...tables });
  expect(Object.keys(rows).sort()).toEqual(Object.keys(tables).sort());
  expect(rows).toMatchObject({ Run: 1000, Scenario: 2 });
  expect(await migrate(to)).toEqual([]);
});

test("a restore replaces accounts only when told to, and spares others' tables", async () => {
  const url = await furnished();
  await query(url, 'CREATE TABLE notes AS SELECT 1 AS kept');
  const [bytes, before] = [await backUp(url), await content(url)];
  await query(url, 'DELETE FROM "Run" WHERE number > 10');
  await expect(restore(url, bytes)).rejects.toThrow('add --replace');
  await restore(url, bytes, { replace: true });
  expect(await content(url)).toEqual(before);
});

test('an older backup is upgraded, and a newer backup or database is refused', async () => {
  const migrations = [...readMigrations(), LATER];
  const [older, newer] = [await furnished(), await freshDatabase()];
  await migrate(newer, migrations);
  await restore(newer, await backUp(older, migrations), { migrations });
  expect(await query(newer, 'SELECT title FROM "Team"')).toEqual([{ title: AWKWARD }]);

  await expect(restore(older, await backUp(newer, migrations), { replace: true })).rejects.toThrow(
    'newer release',
  );
  await expect(backUp(newer)).rejects.toThrow('newer release');
  await expect(migrate(newer)).rejects.toThrow(
    `newer release of Redoubt (it has the migration ${LATER.name})`,
  );
});

test('a damaged backup is refused, and changes nothing', async () => {
  const url = await furnished();
  const bytes = await backUp(url);
  await query(url, 'DELETE FROM "Run" WHERE number > 10');
  const before = await content(url);
  const edited = (from, to) => gzipSync(gunzipSync(bytes).toString().replace(from, to));
  const flipped = Buffer.from(bytes);
  flipped[flipped.length - 6] ^= 1;
  for (const [bad, message] of [
    [Buffer.alloc(0), 'is not a backup'],
    [Buffer.from('-- PostgreSQL database dump'), 'is not a backup'],
    [gzipSync('-- PostgreSQL database dump\n'), 'is not a backup'],
    [bytes.subarray(0, bytes.length / 2), 'damaged or cut short'],
    [bytes.subarray(0, -1), 'damaged or cut short'],
    [flipped, 'damaged or cut short'],
    [edited(/\{"end":true\}\n$/, ''), 'damaged or cut short'],
    [edited('{"table":"Comment","rows":0}\n', ''), 'damaged or cut short'],
    [edited('"table":"Comment"', '"table":"pg_class"'), 'damaged or cut short'],
    [edited('"kind":"SOLVE"', '"kind":"OTHER"'), 'damaged in the table Run'],
    [edited('"variantOfId":"a"', '"variantOfId":"z"'), 'violates foreign key'],
    [edited('"version":1', '"version":2'), 'newer release'],
  ]) {
    await expect(restore(url, bad, { replace: true })).rejects.toThrow(message);
  }
  expect(await content(url)).toEqual(before);
});

test('a database that a server is using is not restored to', async () => {
  const url = await furnished();
  const db = connect(url);
  onTestFinished(() => db.$disconnect());
  const bytes = await backUp(url);
  await db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT 1`;
    await expect(restore(url, bytes, { replace: true })).rejects.toThrow('The database is in use');
  });
});
