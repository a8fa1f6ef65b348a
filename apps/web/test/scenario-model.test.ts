import { examples } from '@redoubt/solver/examples';
import { expect, test } from 'vitest';
import { describeGoal, measureOf } from '../src/features/problems/vocabulary';
import { durationCurve, growPeriods } from '../src/features/scenarios/demand';
import {
  blankModel,
  blankSubsystem,
  drawingOn,
  faultsOf,
  inputOf,
  toModel,
  unitClashes,
  withLabelsOf,
} from '../src/features/scenarios/model';
import { withValueAt } from '../src/lib/json';

const example = (id: string) => examples.find((each) => each.id === id)!.problem;
const modelOf = (document: unknown, pins = []) => toModel({ id: '1', number: 1, document, pins });

test.each(examples)('$id passes through the editor unchanged', ({ problem }) => {
  expect(faultsOf(modelOf(problem))).toEqual([]);
  expect(inputOf(modelOf(problem))).toEqual({ document: problem, pins: [] });
});

test.each([
  ['lev5', 'availability'],
  ['coal-greenfield', 'availability'],
  ['elegbede', 'availability'],
  ['fyffe', 'reliability'],
  ['gear-train', 'reliability'],
  ['ratle5', 'reliability'],
])('%s speaks of %s', (id, measure) => expect(measureOf(example(id))).toBe(measure));

test('a goal reads as a sentence', () => {
  expect(describeGoal(example('gear-train'))).toBe(
    'Highest reliability, with reliability ≥ 0.98, cost ≤ 65 and weight ≤ 130',
  );
});

test('faults use the pages’ words for fields, and leave people’s names alone', () => {
  const named = withValueAt(modelOf(example('lev5')), ['subsystems', 0, 'name'], 'maxUnits: A');
  expect(faultsOf(withValueAt(named, ['subsystems', 0, 'minUnits'], 11))).toMatchObject([
    {
      path: ['subsystems', 0, 'minUnits'],
      cause: 'Fewest units 11 is above most units 10',
      message: 'maxUnits: A: fewest units 11 is above most units 10',
    },
  ]);
});

test('a pin follows its subsystem through a renaming, and installed units stay', () => {
  const own = {
    ...blankSubsystem('redundancy', 'Old'),
    versions: [{ name: 'A', availability: 0.5, installed: 2 }],
  };
  const category = { name: 'Pumps', components: [{ name: 'A', availability: 0.9, supplier: 'Acme' }] };
  const drawn = drawingOn(own, category, { id: 'c', title: 'Plant', revision: 3, category: 'Pumps' });
  const { document, pins } = inputOf(
    withValueAt(blankModel('redundancy'), ['subsystems'], [{ ...drawn, name: 'New' }]),
  );
  expect(document.subsystems).toEqual([
    { name: 'New', maxUnits: 10, versions: [{ name: 'A', availability: 0.9, installed: 2 }] },
  ]);
  expect(pins).toEqual([{ subsystem: 'New', catalogId: 'c', revisionNumber: 3, category: 'Pumps' }]);
});

test('clearing the last limit leaves no empty group, and `__proto__` is only a name', () => {
  expect(withValueAt({ limits: { cost: 1 } }, ['limits', 'cost'], undefined)).toEqual({});
  expect(JSON.stringify(withValueAt({}, ['labels', '__proto__'], 'kg'))).toBe(
    '{"labels":{"__proto__":"kg"}}',
  );
});

test('the load duration curve runs from the peak, and passes over unfinished rows', () => {
  const demand = [
    { level: 20, duration: 3 },
    { level: 'x', duration: 9 },
    { level: 100, duration: 1 },
  ];
  expect(durationCurve(demand)).toEqual([
    [0, 100],
    [25, 20],
    [100, 20],
  ]);
});

test('growth compounds by the year, and a period keeps its own target', () => {
  const demand = (level: number) => [{ level, duration: 8760 }];
  const existing = [
    { year: 0, demand: demand(100) },
    { year: 4, demand: demand(1), target: 0.9 },
  ];
  expect(growPeriods(existing, { periods: 3, yearsApart: 2, rate: 0.1 })).toEqual([
    { year: 0, demand: demand(100) },
    { year: 2, demand: demand(121) },
    { year: 4, demand: demand(146.41), target: 0.9 },
  ]);
});

test('a catalog lends its units, and those that disagree are named', () => {
  const model = { ...blankModel('redundancy'), labels: { cost: 'USD' } };
  const catalog = { currency: 'EUR', units: { capacity: 't/h' }, categories: [] };
  expect(withLabelsOf(model, catalog).labels).toEqual({ cost: 'USD', capacity: 't/h' });
  expect(unitClashes(model, catalog)).toEqual(['The catalog gives cost in EUR, but this scenario in USD.']);
});
