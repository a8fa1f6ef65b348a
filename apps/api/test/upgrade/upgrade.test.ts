import { readdirSync, readFileSync } from 'node:fs';
import { migrate, readMigrations } from '@redoubt/db';
import { expect, onTestFinished, test } from 'vitest';
import { freshDatabase } from '../../../../packages/db/test/support/fresh-database.js';
import { Client } from '../support/client.js';
import { selectAll } from '../support/select-all.js';
import { startServer } from '../support/server.js';
import { DUMPS, tableNames, writeTables } from './dump.js';

const dumps = readdirSync(DUMPS).map((file) => file.replace('.json', ''));

test('the latest migration has a kept dump: `npm run db:dump` makes it', () => {
  expect(dumps).toContain(readMigrations().at(-1).name);
});

test.each(dumps)('a database kept at %s is upgraded and read whole', async (migration) => {
  const { access, query, answer, tables } = JSON.parse(
    readFileSync(new URL(`${migration}.json`, DUMPS), 'utf8'),
  );
  const databaseUrl = await freshDatabase({ migrated: false });
  await migrate(
    databaseUrl,
    readMigrations().filter(({ name }) => name <= migration),
  );
  expect(Object.keys(tables).filter((name) => tables[name].length > 0)).toEqual(
    await tableNames(databaseUrl),
  );
  await writeTables(databaseUrl, tables);
  await migrate(databaseUrl);

  const server = await startServer({ databaseUrl, worker: true });
  onTestFinished(server.stop);
  const ann = new Client(server);
  expect((await ann.account('sign-in/email', access)).status).toBe(200);
  expect(await ann.query(query, { id: access.teamId })).toEqual(answer);
  for (const id of ['waiting', 'interrupted']) {
    expect(await ann.finished(id, 'state result { objective }')).toEqual({
      state: 'DONE',
      result: { objective: 18 },
    });
  }

  // Today's fields too must make sense of the old rows.
  const key = new Client(server, { authorization: `Bearer ${access.apiKey}` });
  const isStudy = ({ args }) => args.some(({ name }) => name === 'solution');
  for (const [list, type] of Object.entries({
    catalogs: 'Catalog',
    scenarios: 'Scenario',
    runs: 'Run',
    batches: 'Batch',
    comparisons: 'Comparison',
  })) {
    const { nodes } = (await key.read('team', access.teamId, `${list} { nodes { id } }`))[list];
    expect(nodes.length).toBeGreaterThan(0);
    for (const { id } of nodes)
      expect(await key.read(type.toLowerCase(), id, selectAll(type, 1, isStudy))).toMatchObject({ id });
  }
});
