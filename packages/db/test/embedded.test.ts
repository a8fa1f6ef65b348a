import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { joinDatabase, startEmbeddedPostgres } from '../src/index.js';
import { query } from './support/fresh-database.js';

/** Below a folder that only this user can enter, and with a space in its name. */
function privateDataDir() {
  const parent = mkdtempSync(join(tmpdir(), 'redoubt-embedded-'));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  return join(parent, 'my data');
}

async function start(dataDir) {
  const database = await startEmbeddedPostgres(dataDir);
  onTestFinished(database.stop);
  return database;
}

const pidFile = (dataDir) => join(dataDir, 'postgres/data/postmaster.pid');
const postmasterOf = (dataDir) => Number.parseInt(readFileSync(pidFile(dataDir), 'utf8'));
const WRITE = "CREATE TABLE kept AS SELECT 'Größe' AS word";
const read = (url) => query(url, 'SELECT upper(word) AS word FROM kept').catch(() => null);
const KEPT = [{ word: 'GRÖßE' }];

test('the data is all in the data folder, so it survives a restart and a move', async () => {
  const dataDir = privateDataDir();
  const first = await startEmbeddedPostgres(dataDir);
  await query(first.url, WRITE);
  await first.stop();
  expect(await read(first.url)).toBeNull();
  expect(statSync(join(dataDir, 'database.json')).mode & 0o077).toBe(0);

  renameSync(dataDir, `${dataDir} moved`);
  expect(await read((await start(`${dataDir} moved`)).url)).toEqual(KEPT);
});

test('a second server on the folder is refused, and a command joins the first', async () => {
  const dataDir = privateDataDir();
  await expect(joinDatabase({ dataDir })).rejects.toThrow('There is no database in');
  const { url } = await start(dataDir);
  await query(url, WRITE);
  await expect(startEmbeddedPostgres(dataDir)).rejects.toThrow(
    `in use by another Redoubt (process ${process.pid})`,
  );
  const joined = await joinDatabase({ dataDir });
  await joined.stop();
  expect(await read(joined.url)).toEqual(KEPT);
});

test('a Postgres that dies is started again at the same address', async () => {
  const dataDir = privateDataDir();
  const { url } = await start(dataDir);
  await query(url, WRITE);
  const first = postmasterOf(dataDir);
  process.kill(first, 'SIGKILL');
  await expect.poll(() => postmasterOf(dataDir)).not.toBe(first);
  await expect.poll(() => read(url)).toEqual(KEPT);
});

test('after kill -9, Postgres stops by itself, and stale locks that name a live process are no obstacle', async () => {
  const dataDir = privateDataDir();
  const script = `
    const { startEmbeddedPostgres } = await import(${JSON.stringify(new URL('../dist/index.js', import.meta.url))});
    console.log((await startEmbeddedPostgres(process.argv[1])).url);`;
  const owner = spawn(process.execPath, ['--input-type=module', '-e', script, dataDir], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await query(String((await once(owner.stdout, 'data'))[0]).trim(), WRITE);
  const staleLock = readFileSync(pidFile(dataDir), 'utf8');
  owner.kill('SIGKILL');
  await expect.poll(() => existsSync(pidFile(dataDir))).toBe(false);

  // As after a reboot, when the old ids belong to other programs. Only Linux lets us tell.
  const bystander = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
  onTestFinished(() => void bystander.kill());
  if (process.platform === 'linux') {
    writeFileSync(pidFile(dataDir), staleLock.replace(/^\d+/, bystander.pid));
    writeFileSync(join(dataDir, 'server.lock'), `${bystander.pid} 1`);
  }
  expect(await read((await start(dataDir)).url)).toEqual(KEPT);
  expect([bystander.exitCode, bystander.signalCode]).toEqual([null, null]);
});
