import { evaluate } from '@redoubt/solver';
import { examples } from '@redoubt/solver/examples';
import { expect, test } from 'vitest';
import { faultOf } from '@/features/launch/number-rules';
import { sweepsOf, sweepValues } from '@/features/launch/sweeps';
import { queryOf } from '@/features/runs/table/view';
import { blankSolution, withCount } from '@/features/what-if/draft';

test('targets step evenly in their nines, and other inputs evenly in their values', () => {
  expect(sweepValues('TARGET', 0.9, 0.9999, 4)).toEqual([0.9, 0.99, 0.999, 0.9999]);
  expect(sweepValues('TARGET', 0.9, 1, 3)).toEqual([0.9, 0.95, 1]);
  expect(sweepValues('INTEREST_RATE', 0.3, 0, 4)).toEqual([0.3, 0.2, 0.1, 0]);
  expect(sweepValues('LIMIT', 5, 5, 9)).toEqual([5]);
});

test('a narrow range of targets still gets as many values as were asked for', () => {
  expect(sweepValues('TARGET', 0.99, 0.9901, 9)).toHaveLength(9);
});

test.each(examples)(
  '$id suggests targets around its own, and a blank design that evaluates',
  ({ problem }) => {
    const [from, to] = sweepsOf(problem)[0].range!;
    expect(from).toBeLessThan(problem.target ?? 0.99);
    expect(to).toBeGreaterThan(problem.target ?? 0.99);
    expect(evaluate(problem, blankSolution(problem)).violations.map(({ code }) => code)).not.toContain(
      'range',
    );
  },
);

test('a version may have any name', () => {
  const draft = withCount({ design: [{}] }, ['design', 0], '__proto__', 2);
  expect(JSON.stringify(draft)).toBe('{"design":[{"__proto__":2}]}');
  expect(JSON.stringify(withCount(draft, ['design', 0], '__proto__', 0))).toBe('{"design":[{}]}');
});

test('a typed number is held to its rule', () => {
  const rule = { whole: true, minimum: 0, minimumExclusive: true, maximum: 9 };
  expect([undefined, 9, 'x', 1.5, 0, 10].map((value) => faultOf(value, rule))).toEqual([
    ...[
      undefined,
      undefined,
      'Must be a number',
      'Must be a whole number',
      'Must be above 0',
      'Must be at most 9',
    ],
  ]);
});

test('an edited address cannot break the run table', () => {
  const query = queryOf(new URLSearchParams('sort=constructor&direction=up&status=__proto__&maxCost=lots'), {
    batchId: 'b',
  });
  expect(query).toEqual({ filter: { batchId: 'b' }, sort: 'NUMBER', direction: 'DESC' });
});
