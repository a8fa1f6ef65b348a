import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { examples } from '@redoubt/solver/examples';
import { afterAll, describe, expect, test } from 'vitest';
import { multiStateSystem } from '../../../packages/solver/bench/generated.mjs';

const bin = fileURLToPath(new URL('../bin/redoubt.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'redoubt-solve-'));
afterAll(() => rmSync(folder, { recursive: true }));

const redoubt = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: folder, encoding: 'utf8' });
const example = (id) => structuredClone(examples.find((each) => each.id === id).problem);

let files = 0;
function file(content) {
  const name = `${++files}.json`;
  writeFileSync(
    join(folder, name),
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
  );
  return name;
}

describe('the solver on the command line', { timeout: 120_000 }, () => {
  test('prints a readable design, and its runner-up', () => {
    const { status, stdout } = redoubt('solve', file(example('lev5')), '--alternatives', '2');
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /Proved optimal.*cost +15\.870\navailability +0\.992114.*Secondary feeders +3 × version 7.*2 +0\.990751 +15\.877/s,
    );
  });

  test('a result can be evaluated and analysed as it stands', () => {
    const problem = file(example('coal-brownfield'));
    const result = file(redoubt('solve', problem, '--json').stdout);
    expect(JSON.parse(redoubt('evaluate', problem, result, '--json').stdout)).toMatchObject({
      violations: [],
      totals: { cost: expect.closeTo(6.817433, 6) },
    });
    expect(redoubt('analyse', problem, result).stdout.match(/^year +\d+$/gm)).toHaveLength(5);
  });

  test('evaluate names what a bare design breaks', () => {
    expect(
      redoubt('evaluate', file(example('lev4')), file([{ 1: 11 }, { 1: 1 }, { 1: 1 }, { 1: 1 }])),
    ).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Subsystem 1: 11 units are more than the most allowed, 10'),
    });
  });

  test('front marks the best compromise', () => {
    const problem = file({ ...example('gear-train'), target: 0.85, limits: { cost: 40, weight: 115 } });
    const { stdout } = redoubt('front', problem, '--objectives', 'availability,cost,weight');
    expect(stdout).toMatch(/39 undominated points .*: the whole front/);
    expect(stdout.match(/^[\d/]+ \*/gm)).toHaveLength(1);
  });

  test('an impossible problem exits with 1 and the reason', () => {
    expect(redoubt('solve', file({ ...example('lev5'), limits: { cost: 14 } }))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('the best availability within these limits is 0.979184'),
    });
  });

  test.each([
    [
      [{ ...example('lev4'), target: 99, limits: { mass: 1 } }],
      /target 99 must be between 0 and 1\n.*limits "mass"/,
    ],
    [['{\n  "format": 1,\n}'], /line 3, column 1: a field name in double quotes is expected/],
    [['{"target": 0.9, "target": 0.99}'], /the field "target" stands twice/],
    [[''], /it is empty/],
    [[example('lev4'), '--method', 'magic'], /there is no method "magic"/],
    [[example('lev4'), '--time-limit', 'soon'], /--time-limit.*Use a number above 0/],
  ])('bad input exits with 2: %#', ([content, ...flags], message) => {
    expect(redoubt('solve', file(content), ...flags)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test.each([
    ['utf8', '\ufeff'],
    ['utf16le', '\ufeff'],
    ['latin1', ''],
  ])('reads a file saved as %s', (encoding, mark) => {
    const bytes = Buffer.from(mark + JSON.stringify({ ...example('lev4'), name: 'Kühlwasser' }), encoding);
    expect(redoubt('solve', file(bytes)).stdout).toMatch(/^Kühlwasser\nProved optimal/);
  });

  test('Ctrl-C prints the best so far', async () => {
    const hard = file(multiStateSystem({ subsystems: 60, target: 0.5 }));
    const child = spawn(
      process.execPath,
      [bin, 'solve', hard, '--json', '--progress', '--time-limit', '100'],
      { cwd: folder },
    );
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    child.stderr.on(
      'data',
      (chunk) => /best [\d.]+, bound/.test(chunk) && !child.killed && child.kill('SIGINT'),
    );
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(JSON.parse(output)).toMatchObject({ status: 'feasible', stopReason: 'cancelled' });
  });
});
