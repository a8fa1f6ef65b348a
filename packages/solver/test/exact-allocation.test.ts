import { describe, expect, test } from 'vitest';
import { system } from '../bench/cases.mjs';
import { evaluate, front, solve } from '../src/index.js';
import { dice, seeds } from './support/random-problems.js';

/** One stage's figures, straight from the formulas of the format. */
function figuresOf(stage, { units: m, availability: r, failureRate, repairRate }) {
  if (r === undefined) {
    const cost = m * (stage.a * failureRate ** stage.p + stage.b * repairRate ** stage.q);
    return { up: 1 - (failureRate / (failureRate + repairRate)) ** m, cost, weight: 0, volume: 0 };
  }
  const cost = stage.alpha * (-1000 / Math.log(r)) ** stage.beta * (m + Math.exp(m / 4));
  return {
    up: 1 - (1 - r) ** m,
    cost,
    weight: stage.weight * m * Math.exp(m / 4),
    volume: stage.volume * m * m,
  };
}

function judge(problem, design) {
  const stages = design.map((choice, s) => figuresOf(problem.subsystems[s], choice));
  const total = (name) => stages.reduce((sum, stage) => sum + stage[name], 0);
  const availability = stages.reduce((up, stage) => up * stage.up, 1);
  const measures = {
    cost: total('cost'),
    weight: total('weight'),
    volume: total('volume'),
    unavailability: 1 - availability,
  };
  const weights = problem.weights ?? { [problem.objective.replace('availability', 'unavailability')]: 1 };
  return {
    ...measures,
    score: Object.entries(weights).reduce((sum, [name, weight]) => sum + weight * measures[name], 0),
    feasible:
      availability >= (problem.target ?? 0) - 2e-12 &&
      Object.entries(problem.limits ?? {}).every(([name, limit]) => measures[name] <= limit * (1 + 2e-9)),
  };
}

const rangesOf = (stage) =>
  stage.a
    ? { failureRate: stage.failureRate, repairRate: stage.repairRate }
    : { availability: { min: 0.01, max: 0.99999, ...stage.availability } };

/** A random design; or, given one, a neighbour within `reach` of it. */
function randomDesign(d, problem, near, reach) {
  return problem.subsystems.map((stage, s) => {
    const choice = { units: near && d.chance(0.9) ? near[s].units : d.whole(1, stage.maxUnits) };
    for (const [name, { min, max }] of Object.entries(rangesOf(stage))) {
      const value = near
        ? near[s][name] + reach * (max - min) * d.decimal(-1, 1, 9)
        : d.decimal(min, max, 12);
      choice[name] = Math.min(max, Math.max(min, value));
    }
    return choice;
  });
}

function randomAllocation(seed) {
  const d = dice(seed);
  const isRate = seed % 2 === 0;
  const range = (least, most) => {
    const min = d.decimal(least, most, 6);
    return { min, max: min * d.pick([1, 1.5, 4, 20]) };
  };
  const stageOf = (s) => ({
    name: `S${s}`,
    maxUnits: d.whole(1, 5),
    ...(isRate
      ? {
          failureRate: range(0.001, 0.05),
          repairRate: range(0.05, 0.5),
          a: d.decimal(0.01, 1, 2),
          p: d.decimal(-1.2, -0.1, 2),
          b: d.decimal(0.1, 9, 2),
          q: d.decimal(0.1, 2, 2),
        }
      : {
          alpha: d.decimal(0.3, 9, 2) * 1e-5,
          beta: d.pick([0.6, 1, 1.5, 2]),
          weight: d.whole(1, 9),
          volume: d.whole(1, 4),
          ...(d.chance(0.5) && { availability: { min: d.pick([0.3, 0.7]), max: d.pick([0.7, 0.9, 0.999]) } }),
        }),
  });
  const kind = isRate ? 'rate-allocation' : 'reliability-allocation';
  const resources = isRate ? ['cost'] : ['cost', 'weight', 'volume'];
  const problem = {
    format: 1,
    kind,
    name: `Random ${seed}`,
    objective: 'cost',
    subsystems: d.list(d.whole(1, 4), stageOf),
  };
  if (!isRate) problem.missionTime = 1000;
  const model = judge(problem, randomDesign(d, problem));
  problem.objective = d.pick(['availability', 'cost', 'weighted', d.pick(resources)]);
  if (problem.objective === 'weighted') {
    problem.weights = {
      unavailability: d.pick([0.1, 1, 10, 100]) * model.cost,
      cost: 1,
      [d.pick(resources)]: 0.5,
    };
  }
  if (d.chance(0.7)) problem.target = 1 - model.unavailability * d.pick([1, 0.3]);
  const limited = resources.filter(
    (name) => (name === 'cost' && problem.objective === 'availability') || d.chance(0.5),
  );
  problem.limits = Object.fromEntries(limited.map((name) => [name, model[name] * d.pick([0.7, 1, 1.5])]));
  return problem;
}

describe('allocation', { timeout: 3_000_000 }, () => {
  test('no design found by random descent beats the bound, or exists where none is proved to', () => {
    const statuses = new Set();
    for (const seed of seeds(160)) {
      const problem = randomAllocation(seed);
      const result = solve(problem);
      statuses.add(result.status);
      expect(['optimal', 'infeasible'], problem.name).toContain(result.status);
      const own = result.design && judge(problem, result.design);
      expect(own?.feasible ?? true, problem.name).toBe(true);
      const d = dice(seed);
      let best = { score: Infinity };
      for (let step = 0; step < 3000; step++) {
        const near = step < 600 ? undefined : step % 2 ? best.design : result.design;
        const design = randomDesign(d, problem, near ?? undefined, 10 ** -d.whole(0, 5));
        const judged = judge(problem, design);
        if (judged.feasible && judged.score < best.score) best = { ...judged, design };
      }
      expect(best.score, problem.name).toBeGreaterThanOrEqual(
        own ? own.score * (1 - 1e-6) - 1e-15 : Infinity,
      );
    }
    expect(statuses.size).toBe(2);
  });

  test('the five-stage system costs less than its listed optimum, by the formulas themselves', () => {
    const problem = { ...system('ratle5'), objective: 'cost', target: 0.9, limits: {} };
    expect(judge(problem, solve(problem).design)).toMatchObject({
      feasible: true,
      cost: expect.closeTo(92.09543, 5),
    });
  });

  test('of the lightest designs, the most reliable is chosen', () => {
    const problem = { ...system('tillman5'), objective: 'weight', target: 0.85 };
    const lightest = solve(problem);
    const best = solve({
      ...problem,
      objective: 'availability',
      limits: { ...problem.limits, weight: lightest.objective },
    });
    expect(lightest.status).toBe('optimal');
    expect(lightest.availability).toBeCloseTo(best.availability, 7);
  });

  test('an impossible target gets the best that can be had', () => {
    expect(solve({ ...system('tillman5'), target: 0.95 })).toMatchObject({
      status: 'infeasible',
      reason: 'the best availability within these limits is 0.931682',
    });
  });

  test.each(['tillman5', 'elegbede', 'coal-brownfield'])(
    'the front of %s is a sample of feasible trade-offs',
    (id) => {
      const { points, complete } = front(system(id), { samples: 5 });
      expect(complete).toBe(false);
      expect(points.length).toBeGreaterThanOrEqual(4);
      points.forEach((point, at) => {
        expect(evaluate(system(id), point).violations).toEqual([]);
        if (at === 0) return;
        expect(point.totals.cost).toBeGreaterThan(points[at - 1].totals.cost);
        expect(point.unavailability).toBeLessThan(points[at - 1].unavailability);
      });
    },
  );
});
