import { solve } from '@redoubt/solver';
import { examples } from '@redoubt/solver/examples';
import { expect, test } from 'vitest';
import { availabilityAxis, formatAvailabilityTick, paddedAmountAxis } from '@/features/charts/axes';
import { explainResult } from '@/features/runs/explain';
import { changeOf, formatChances, formatDuration, formatPercent } from '@/features/runs/wording';

test.each([
  [0, '1'],
  [1, '0'],
  [0.01, '0.99'],
  [0.0125, '0.9875'],
  [7e-7, '0.9999993'],
  [1.02e-6, '0.99999898'],
  [0.0078861, '0.9921139'],
  [1 / 3, '0.666667'],
  [1e-20, '1 − 1e-20'],
  [-0.01, ''],
])('the axis shows unavailability %d as "%s"', (unavailability, text) => {
  expect(formatAvailabilityTick(unavailability)).toBe(text);
});

test('the axis gives each nine the same room only where the range is wide and has no zero', () => {
  const typeOf = (values: number[]) => availabilityAxis('Availability', values).type;
  expect(
    [
      [0.01, 0.02],
      [1e-7, 0.02],
      [0, 0.02],
    ].map(typeOf),
  ).toEqual(['value', 'log', 'value']);
});

test('the room around the costs on an axis stops at zero', () => {
  const start = paddedAmountAxis('Cost', 0.08, 0.08).min as (extent: object) => number | undefined;
  expect([start({ min: 7, max: 1e6 }), start({ min: 15, max: 19 })]).toEqual([0, undefined]);
});

test('a figure never rounds into meeting its target, nor a share to all or nothing', () => {
  expect(formatChances({ availability: 0.98999996, unavailability: 0.01000004 }, 0.99)).toBe('0.98999996');
  expect([0, 1e-9, 0.0909, 0.9999, 1, 12.5].map(formatPercent)).toEqual([
    '0%',
    '< 0.0001%',
    '9.09%',
    '> 99.9%',
    '100%',
    '1,250%',
  ]);
});

test('durations and changes are free of noise', () => {
  expect([0.234, 999.7, 61_000, 600_000].map(formatDuration)).toEqual(['0.23 ms', '1 s', '61 s', '10 min']);
  expect([changeOf(0.1 + 0.2, 0.3), changeOf(16.46, 15.87)]).toEqual([0, 0.59]);
});

test('only a proof is called one', () => {
  const { problem } = examples.find(({ id }) => id === 'gear-train')!;
  const words = (options: object) =>
    Object.values(explainResult(solve(problem, options), problem.objective)).join(' ');
  expect(words({})).toContain('No better design exists');
  expect(words({ method: 'genitor', maxEvaluations: 1000 })).toContain('a better one may exist');
  expect(words({ method: 'genitor', maxEvaluations: 0 })).toContain('does not show that there is none');
});
