import { expect, test } from 'vitest';
import { differences, inWords } from '../src/differences/differences.js';

const plant = (cost: number) => ({
  subsystems: [{ name: 'Pumps', maxUnits: 4, versions: [{ name: 'A', availability: 0.9, uses: { cost } }] }],
});

test('a subsystem that one document lacks is named once, and then only where the others differ', () => {
  const found = differences([plant(10), plant(7), { subsystems: [] }]);
  expect(found.map(({ label, values }) => [label, ...values.map(inWords)])).toEqual([
    ['Pumps', 'max units 4, 1 version', 'max units 4, 1 version', null],
    ['Pumps, version A, cost', '10', '7', null],
  ]);
});
