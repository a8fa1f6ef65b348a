import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const redoubt = (args, input = '') =>
  spawnSync(process.execPath, [path('../bin/redoubt.js'), ...args], { input, encoding: 'utf8' });

export const sample = (name) => path(`../../../packages/tables/samples/${name}.csv`);
