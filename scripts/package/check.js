// Installs Redoubt in empty folders outside the checkout, and has each install do the main job.
// node check.js [solver] [pack] [git]   "git" installs the last commit, and the others the working files.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '../../apps/cli/test/support/client.js';
import { Redoubt } from '../../apps/cli/test/support/redoubt.js';
import { root, setUp } from '../set-up.js';

const COAL_COST = 15.87;
const TYPED_USE = `
import { type Result, solve } from '@redoubt/solver';
import { examples } from '@redoubt/solver/examples';

const result: Result = solve(examples.find(({ id }) => id === 'lev5')?.problem);
// @ts-expect-error The types are there, so they refuse this.
const wrong: number = result.status;
console.log(JSON.stringify(result));
`;

// As in a user's terminal: nothing of the npm that runs this script, and so nothing of this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|INIT_CWD)/.test(name),
  ),
);
const output = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const npm = (cwd, ...args) => output(cwd, 'npm', ...args, '--loglevel=error');

function pack(folder, ...args) {
  const [{ filename }] = JSON.parse(npm(root, 'pack', '--json', '--pack-destination', folder, ...args));
  return join(folder, filename);
}

function install(folder, source) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
}

function assertCoalOptimum({ status, objective }) {
  assert.deepEqual({ status, objective }, { status: 'optimal', objective: COAL_COST });
}

async function doMainJob(folder) {
  const bin = join(folder, 'node_modules/.bin/redoubt');
  const server = new Redoubt(folder, ['serve'], {}, bin);
  try {
    const url = await server.ready();
    const page = await (await fetch(`${url}/sign-in`)).text();
    const assets = page.match(/\/_next\/static\/[^"\\]+/g);
    assert.ok(assets, 'The sign-in page names its scripts and styles.');
    for (const asset of new Set(assets)) assert.equal((await fetch(url + asset)).status, 200, asset);

    const client = await Client.signUp(url);
    const run = await client.finished(await client.startRun());
    assertCoalOptimum(run.result);
    // Exports and analyses have threads of their own, which load further files.
    const more = await client.ask(`{ run(id: "${run.id}") { problemDocument downloadUrl(format: XLSX) } }`);
    assert.equal((await client.get(more.run.downloadUrl)).status, 200);

    writeFileSync(join(folder, 'coal.json'), JSON.stringify(more.run.problemDocument));
    assertCoalOptimum(JSON.parse(output(folder, bin, 'solve', 'coal.json', '--json')));
    assert.equal((await server.stop()).status, 0);
  } finally {
    await server.stop();
  }
}

const CHECKS = {
  async solver(folder) {
    await setUp();
    install(folder, pack(folder, '--workspace=@redoubt/solver'));
    writeFileSync(join(folder, 'use.ts'), TYPED_USE);
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    output(folder, process.execPath, tsc, '--strict', '--module', 'nodenext', 'use.ts');
    assertCoalOptimum(JSON.parse(output(folder, process.execPath, 'use.js')));
  },
  pack(folder) {
    install(folder, pack(folder));
    return doMainJob(folder);
  },
  git(folder) {
    install(folder, `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
    return doMainJob(folder);
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
if (!names.every((name) => Object.hasOwn(CHECKS, name))) {
  console.error(`Choose from: ${Object.keys(CHECKS).join(', ')}.`);
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'redoubt-install-'));
console.log(`Installing in ${scratch}, which is kept if a check fails.`);
for (const name of names) {
  mkdirSync(join(scratch, name));
  await CHECKS[name](join(scratch, name));
  console.log(`${name}: installed, and did the main job.`);
}
rmSync(scratch, { recursive: true });
