import { expect, test } from 'vitest';
import { describeValue, diffDocuments } from '../src/features/revisions/changes';

const pumps = (...versions: object[]) => ({ name: 'Pumps', maxUnits: 4, versions });
const before = {
  name: 'Plant',
  target: 0.99,
  subsystems: [pumps({ name: 'A', availability: 0.9, uses: { cost: 1 } })],
};

test('equal documents have no differences', () =>
  expect(diffDocuments(before, structuredClone(before))).toEqual([]));

test('each difference names its place and its field in the pages’ words', () => {
  const after = {
    name: 'Plant 2',
    limits: { weight: 10 },
    subsystems: [
      { ...pumps({ name: 'A', availability: 0.9, uses: { cost: 2 } }, { name: 'B', mtbf: 5 }), maxUnits: 5 },
    ],
  };
  expect(diffDocuments(before, after)).toEqual([
    {
      kind: 'changed',
      place: [],
      fields: [
        { label: 'Name', before: 'Plant', after: 'Plant 2' },
        { label: 'Limit on weight', before: null, after: '10' },
        { label: 'Target', before: '0.99', after: null },
      ],
    },
    { kind: 'changed', place: ['Pumps'], fields: [{ label: 'Most units', before: '4', after: '5' }] },
    { kind: 'changed', place: ['Pumps', 'A'], fields: [{ label: 'Cost', before: '1', after: '2' }] },
    { kind: 'added', place: ['Pumps', 'B'], fields: [{ label: 'MTBF', before: null, after: '5' }] },
  ]);
});

test('a long demand curve is summed up', () => {
  const demand = Array.from({ length: 100 }, (_, level) => ({ level, duration: 2 }));
  expect(describeValue(demand, 'demand')).toBe('100 levels, peak 99, total 9900');
});
