import { describe, expect, test } from 'vitest';
import { system } from '../bench/cases.mjs';
import { expansionSystem } from '../bench/generated.mjs';
import { evaluate, front, solve } from '../src/index.js';
import { single } from './support/single.js';

describe('an impossible problem says why', () => {
  const pump = { availability: 0.9, uses: { cost: 2, weight: 1 } };
  const opposed = [
    { name: 'a', ...pump },
    { name: 'b', ...pump, uses: { cost: 1, weight: 2 } },
  ];
  test.each([
    [{ ...system('lev5'), limits: { cost: 14 } }, 'the best availability within these limits is 0.979184'],
    [
      single(pump, { maxUnits: 2 }, { target: 0.999 }),
      'the best availability with these subsystems is 0.990000',
    ],
    [
      single(pump, {}, { limits: { cost: 1.5 } }),
      'the least cost of any design is 2, above the limit of 1.5',
    ],
    [
      single({}, { versions: opposed }, { limits: { cost: 1, weight: 1 } }),
      'no design keeps all the limits at once',
    ],
    [single({ ...pump, maxUnits: 1 }, { minUnits: 3 }), 'Pumps needs 3 more units, but only 1 can be bought'],
    [single({ ...pump, installed: 9 }), 'Pumps has more units installed than its maxUnits allows'],
  ])('case %#', (problem, reason) => {
    expect(solve(problem)).toMatchObject({
      status: 'infeasible',
      stopReason: 'finished',
      reason,
      design: null,
      bound: null,
    });
    expect(front(problem)).toMatchObject({ points: [], complete: true });
  });
});

describe('stopping early', { timeout: 120_000 }, () => {
  const optimum = 112.996;

  test('cancelling at the first design keeps it, with an honest gap', () => {
    const controller = new AbortController();
    const onProgress = ({ objective }) => objective !== null && controller.abort();
    const result = solve(system('multi50'), { signal: controller.signal, onProgress });
    expect(result).toMatchObject({ status: 'feasible', stopReason: 'cancelled' });
    expect(evaluate(system('multi50'), result).violations).toEqual([]);
    expect(result.bound).toBeLessThan(optimum);
    expect(result.objective).toBeGreaterThan(optimum);
    expect(result.gap).toBeCloseTo(1 - result.bound / result.objective, 12);
  });

  test('with no time at all, nothing is claimed', () => {
    expect(solve(system('multi50'), { timeLimitMs: 0 })).toMatchObject({
      status: 'unknown',
      stopReason: 'time limit',
      design: null,
      gap: null,
    });
    expect(front(system('fyffe'), { timeLimitMs: 0 })).toMatchObject({
      complete: false,
      stopReason: 'time limit',
    });
  });

  test('a plan of thirty periods soon has a narrow gap', () => {
    const problem = expansionSystem({ subsystems: 3, versions: 4, periods: 30 });
    const controller = new AbortController();
    const onProgress = ({ gap }) => gap !== null && gap < 0.05 && controller.abort();
    const result = solve(problem, { signal: controller.signal, onProgress, maxEvaluations: 500_000 });
    expect(result.gap).toBeLessThan(0.05);
    expect(evaluate(problem, result)).toMatchObject({ violations: [], objective: result.objective });
  });

  test('the history closes in from both sides', () => {
    const { history } = solve(system('multi50'));
    const objectives = history.flatMap((point) => point.objective ?? []);
    const bounds = history.flatMap((point) => point.bound ?? []);
    expect(objectives).toEqual(objectives.toSorted((a, b) => b - a));
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    expect([objectives.at(-1), bounds.at(-1)]).toEqual([optimum, optimum]);
    expect(bounds[0]).toBeLessThan(optimum);
  });
});

test('a curve of 9,000 levels gives the answer of the four that it stands for', () => {
  const problem = system('lev5');
  // Capacities are whole, so any level just under a whole one asks for the same.
  const demand = problem.demand.flatMap(({ level, duration }) =>
    Array.from({ length: 2250 }, (_, at) => ({ level: level - at / 2500, duration })),
  );
  expect(solve({ ...problem, demand })).toMatchObject({
    status: 'optimal',
    objective: 15.87,
    availability: expect.closeTo(0.992114, 6),
  });
});

test('ten copies of a system do at least as well as its optimum ten times over', { timeout: 120_000 }, () => {
  const fyffe = system('fyffe');
  const subsystems = Array.from({ length: 10 }, (_, copy) =>
    fyffe.subsystems.map((each) => ({ ...each, name: `${each.name} ${copy}` })),
  );
  const result = solve({ ...fyffe, subsystems: subsystems.flat(), limits: { cost: 1300, weight: 1910 } });
  expect(result.status).toBe('optimal');
  expect(result.availability).toBeGreaterThanOrEqual(0.986811015873 ** 10);
});

test('achievement factors run from 0 to 100, and the compromise has the best lowest one', () => {
  const { points } = front(system('gear-train'), { objectives: ['availability', 'cost', 'weight'] });
  const cheapest = Math.min(...points.map((point) => point.totals.cost));
  const dearest = Math.max(...points.map((point) => point.totals.cost));
  const lowest = (point) => Math.min(...Object.values(point.achievement));
  for (const point of points)
    expect(point.achievement.cost).toBeCloseTo(
      (100 * (dearest - point.totals.cost)) / (dearest - cheapest),
      9,
    );
  expect(points.toSorted((a, b) => a.availability - b.availability).at(-1).achievement.availability).toBe(
    100,
  );
  expect(points.filter((point) => point.bestCompromise).map(lowest)).toEqual([
    Math.max(...points.map(lowest)),
  ]);
});

test.each([
  [() => solve(system('lev4'), { method: 'magic' }), 'there is no method "magic"'],
  [() => solve(system('lev4'), { timeLimit: 5 }), 'timeLimit 5 is not an option: use timeLimitMs'],
  [() => solve(system('lev4'), null), 'the options must be an object'],
  [() => solve(system('lev4'), { seed: 1.5 }), 'seed 1.5 must be a whole number'],
  [() => solve(system('lev4'), { timeLimitMs: -1 }), 'timeLimitMs -1 must not be negative'],
  [() => solve(system('lev4'), { parameters: { speed: 2 } }), '"parameters.speed" is not a known field'],
  [
    () => solve(system('elegbede'), { alternatives: 3 }),
    'alternatives are listed only for redundancy problems',
  ],
  [
    () => front(system('lev4'), { objectives: ['availability', 'weight'] }),
    'objective "weight" must be one of availability, cost',
  ],
  [() => front(system('lev4'), { objectives: ['cost'] }), 'a front needs two or three objectives'],
])('bad options are refused by name: %#', (call, message) => expect(call).toThrow(message));
