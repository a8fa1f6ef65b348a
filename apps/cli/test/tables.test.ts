import { evaluate } from '@redoubt/solver';
import { expect, test } from 'vitest';
import { redoubt, sample } from './support.js';

test('prints the subsystems and the demand of a problem document', () => {
  const [subsystems, demand] = ['catalog', 'demand'].map((name) =>
    JSON.parse(redoubt([name, sample(name), '--json']).stdout),
  );
  const problem = { format: 1, kind: 'redundancy', name: 'Coal', objective: 'cost', subsystems, demand };
  const design = [{ 4: 2, 6: 1 }, { 3: 2 }, { 2: 2, 3: 1 }, { 7: 3 }, { 4: 3 }];
  expect(evaluate(problem, { design }).availability).toBeCloseTo(0.992114, 6);
}, 30_000);

test('exits with 2 and names the cell and the flag that settles it', () => {
  const table = 'category;name;availability;cost;Area\nA;x;90%;1,234;7';
  expect(redoubt(['catalog', '-', '--json'], table)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/Row 2, column D \(cost\).*--decimal/),
  });
  const flags = ['--decimal', 'comma', '--column', 'Area=resource:space', '--max-units', '4'];
  expect(JSON.parse(redoubt(['catalog', '-', '--json', ...flags], table).stdout)).toEqual([
    { name: 'A', maxUnits: 4, versions: [{ name: 'x', availability: 0.9, uses: { cost: 1.234, space: 7 } }] },
  ]);
}, 30_000);

test('prints a readable table by default, and says when a file is missing', () => {
  expect(redoubt(['demand', sample('demand')]).stdout).toMatch(/100 +4203 +48\.01%/);
  expect(redoubt(['demand', 'absent.csv'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such file'),
  });
}, 30_000);
