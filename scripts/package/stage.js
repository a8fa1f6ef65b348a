// Builds the product and lays it out in dist/node_modules, where its parts find one another by name.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, setUp } from '../set-up.js';
import { workspaces } from './workspaces.js';

const NOT_NEEDED = /\.(map|d\.ts|nft\.json)$/;

run(process.execPath, ['scripts/package/dependencies.js', '--check']);
await setUp();
rmSync(join(root, 'dist'), { recursive: true, force: true });
for (const { folder, manifest } of workspaces) {
  const left = manifest.files
    .filter((entry) => entry[0] === '!')
    .map((entry) => join(folder, entry.slice(1)));
  for (const entry of ['package.json', ...manifest.files.filter((entry) => entry[0] !== '!')]) {
    cpSync(join(folder, entry), join(root, 'dist/node_modules', manifest.name, entry), {
      recursive: true,
      filter: (path) => !left.includes(path) && !NOT_NEEDED.test(path),
    });
  }
}
