import { examples } from '@redoubt/solver/examples';
import { expect, test } from 'vitest';
import { redoubt, sample } from './support.js';

const elegbede = JSON.stringify(examples.find(({ id }) => id === 'elegbede').problem);

test("lists the methods, and one method's parameters", () => {
  expect(redoubt(['methods']).stdout).toMatch(/^tabu +redundancy problems without mixing$/m);
  expect(redoubt(['methods', 'ant-colony']).stdout).toMatch(/^persistence +0\.6 +0 to 1 /m);
  expect(redoubt(['methods', 'simplex'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('genitor'),
  });
}, 30_000);

test('tunes a method, and prints the flags to solve with', () => {
  const tune = (factor) =>
    redoubt(
      ['tune', '-', '--method', 'penalty-genetic', '--replications', '2', '--factor', factor],
      elegbede,
    );
  expect(tune('generations=1,50').stdout).toContain(
    'Solve with --method penalty-genetic --parameter generations=50',
  );
  expect(tune('speed=1,2')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"speed" is not a parameter'),
  });
}, 30_000);

test('fits the cost model to a table, or says why it cannot', () => {
  const [pumps, fans] = JSON.parse(redoubt(['fit', sample('configurations'), '--json']).stdout).subsystems;
  expect(pumps).toMatchObject({ name: 'Pumps', p: expect.closeTo(-0.6, 1), q: expect.closeTo(0.8, 1) });
  expect(fans).toMatchObject({ name: 'Fans', p: expect.closeTo(-0.35, 1), q: expect.closeTo(1.3, 1) });
  expect(redoubt(['fit', '-'], 'units,lambda,mu,cost\n1,0.001,0.5,20')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('need at least 4 different configurations'),
  });
}, 30_000);
