import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Client } from './support/client.js';
import { Site } from './support/site.js';

const timeout = 600_000;

test('a backup of a running server restores to a new data folder', { timeout }, async () => {
  const site = new Site();
  onTestFinished(() => site.dispose(), timeout);
  const elsewhere = { REDOUBT_DATA_DIR: 'elsewhere' };
  const run = (args, settings = {}) => site.redoubt(args, settings).ended;
  const refusal = async (args, settings = {}) => {
    const { status, stderr } = await run(args, settings);
    return `${status} ${stderr.trim()}`;
  };
  expect(await refusal(['backup'])).toMatch(/^1 There is no database in /);

  const server = await site.start(['serve', '--no-worker']);
  const client = await Client.signUp(server.url);
  const worker = await site.start(['worker']);
  const { id: solved } = await client.finished(await client.startRun());
  await worker.stop();
  const waiting = await client.startRun();
  const query = `{ run(id: "${solved}") { finishedAt problemDocument resultDocument } }`;
  const before = await client.ask(query);

  expect((await run(['backup', 'all.backup'])).stdout).toMatch(
    /^Backed up 1 account, 1 team, .* 2 runs to all/,
  );
  expect(statSync(join(site.folder, 'all.backup')).mode & 0o777).toBe(0o600);
  expect(await refusal(['backup', 'all.backup'])).toBe('2 all.backup exists: add --replace to overwrite it.');
  expect(await refusal(['backup', 'no/all.backup'])).toBe(
    '2 Could not write the backup no/all.backup: no such file or directory.',
  );
  expect(await refusal(['restore', 'all.backup', '--replace'])).toMatch(/^1 The data folder .* is in use/);
  await server.stop();
  expect(await refusal(['restore', 'all.backup'])).toMatch(/^1 The database already has accounts/);

  writeFileSync(join(site.folder, 'notes.txt'), 'Some notes');
  expect(await refusal(['restore', 'notes.txt'], elsewhere)).toMatch(/^2 notes.txt is not a backup/);
  expect(await refusal(['restore', 'absent'], elsewhere)).toMatch(
    /^2 Could not read the backup absent: no such/,
  );
  expect(readdirSync(site.folder).sort()).toEqual(['.redoubt', 'all.backup', 'notes.txt']);

  const restoring = site.redoubt(['restore', '-'], elsewhere);
  restoring.process.stdin.end(readFileSync(join(site.folder, 'all.backup')));
  expect(await restoring.ended).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Restored 1 account'),
  });
  const { url } = await site.start(['serve'], elsewhere);
  expect(await client.at(url).ask(query)).toEqual(before);
  const signedIn = await Client.signIn(url);
  expect(await signedIn.finished(waiting)).toMatchObject({ state: 'DONE', result: { objective: 15.87 } });
});
