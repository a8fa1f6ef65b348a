import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const bin = fileURLToPath(new URL('../bin/redoubt.js', import.meta.url));
const redoubt = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: tmpdir(), encoding: 'utf8' });

test('prints its version from any folder', () => {
  expect(redoubt('--version')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
  });
});

test('exits with 2 on bad usage and names the mistake', () => {
  expect(redoubt('--frobnicate')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--frobnicate'),
  });
});
