// npm installs only what the root package.json names, so that repeats what the workspaces need when they run.
// node dependencies.js           writes the list
// node dependencies.js --check   fails if it is out of date
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { root, run } from '../set-up.js';
import { readManifest, workspaces } from './workspaces.js';

/** The build of the pages holds all their other libraries. */
const PAGES_NEED = ['next', 'react', 'react-dom'];

const needed = new Map();
for (const { manifest } of workspaces) {
  for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
    if (name.startsWith('@redoubt/')) continue;
    if (manifest.name === '@redoubt/web' && !PAGES_NEED.includes(name)) continue;
    if ((needed.get(name) ?? range) !== range) {
      console.error(`The workspaces ask for both ${needed.get(name)} and ${range} of ${name}: choose one.`);
      process.exit(1);
    }
    needed.set(name, range);
  }
}
const dependencies = Object.fromEntries([...needed].sort(([a], [b]) => a.localeCompare(b, 'en')));

const manifest = readManifest(root);
if (!isDeepStrictEqual(manifest.dependencies, dependencies)) {
  if (process.argv.includes('--check')) {
    console.error('The root package.json and the workspaces differ in what they need: run "npm run deps".');
    process.exit(1);
  }
  writeFileSync(join(root, 'package.json'), `${JSON.stringify({ ...manifest, dependencies }, null, 2)}\n`);
  run('npm', ['install', '--loglevel=error']);
}
