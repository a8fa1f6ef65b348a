import { describe, expect, test } from 'vitest';
import { cases, casesIn } from '../bench/cases.mjs';
import { evaluate, front, solve } from '../src/index.js';

function solveAndCheck(problem) {
  const result = solve(problem);
  expect(result).toMatchObject({ status: 'optimal', stopReason: 'finished' });
  expect(evaluate(problem, result)).toMatchObject({
    violations: [],
    objective: result.objective,
    totals: result.totals,
  });
  return result;
}

test('the benchmark has all its cases', () => {
  const sizes = [['multi-state', 'binary'], ['large'], ['expansion'], ['continuous']].map(
    (groups) => casesIn(...groups).length,
  );
  expect(sizes).toEqual([127, 4, 6, 7]);
});

describe('known optima', { timeout: 120_000 }, () => {
  test.each(casesIn('multi-state', 'binary', 'large', 'expansion'))('$id', ({ problem, optimum }) => {
    const result = solveAndCheck(problem);
    expect(result.objective).toBeCloseTo(optimum, 9);
    expect(result).toMatchObject({ bound: result.objective, gap: 0 });
  });

  test.each(casesIn('expansion'))('$id is no dearer with mixing', ({ problem, optimum }) => {
    expect(solveAndCheck({ ...problem, mixing: true }).objective).toBeLessThan(optimum + 1e-9);
  });

  // The listed values are feasible designs from another solver, so ours may be better but never worse.
  test.each(casesIn('continuous'))('$id', ({ problem, optimum }) => {
    const result = solveAndCheck(problem);
    const scoreOf = (value) => (problem.objective === 'availability' ? 1 - value : value);
    expect(result.gap).toBeLessThan(1e-6);
    expect(scoreOf(result.objective) / scoreOf(optimum)).toBeLessThan(1 + 1e-7);
    expect(scoreOf(result.objective) / scoreOf(optimum)).toBeGreaterThan(1 - 1e-4);
    expect(scoreOf(result.bound)).toBeLessThanOrEqual(scoreOf(optimum) * (1 + 1e-7));
  });

  test.each(cases.filter((each) => each.frontSize))(
    'the front of $id has $frontSize points',
    ({ problem, frontSize }) => {
      const { points, complete } = front(problem, { objectives: ['availability', 'cost', 'weight'] });
      expect([points.length, complete]).toEqual([frontSize, true]);
    },
  );
});
