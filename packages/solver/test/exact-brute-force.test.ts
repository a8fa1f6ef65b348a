import { afterEach, describe, expect, test } from 'vitest';
import { evaluate, front, solve } from '../src/index.js';
import { THRESHOLDS } from '../src/methods/exact/thresholds.js';
import { everyDesign, ranked } from './support/oracle.js';
import { dice, randomProblem, seeds } from './support/random-problems.js';

const USUAL = { ...THRESHOLDS };
const LOWEST = {
  smallListing: 0,
  pooledListing: 6,
  cheapListing: 0,
  fewMixes: 1,
  smallSearch: -1,
  nodesBeforeMerging: 1,
  staircaseSteps: 2,
  ties: 0,
  guessRounds: 0,
  longPass: 0,
  longPlan: 1,
  quickRelaxation: 0,
  mergingWork: 0,
};

/** Sends a small problem down a random choice of the paths that large ones take. */
function shuffleTactics(seed) {
  const d = dice(-seed);
  for (const key of Object.keys(USUAL)) THRESHOLDS[key] = d.chance(0.5) ? LOWEST[key] : USUAL[key];
}
afterEach(() => Object.assign(THRESHOLDS, USUAL));

function expectSame(problem, found, wanted) {
  const score = problem.objective === 'availability' ? found.unavailability : found.objective;
  expect([score, found.availability, found.totals.cost], problem.name).toEqual(
    [wanted.score, wanted.availability, wanted.totals.cost].map((value) => expect.closeTo(value, 8)),
  );
}

test('every threshold is varied', () =>
  expect(Object.keys(LOWEST).sort()).toEqual(Object.keys(USUAL).sort()));

describe('on random problems that combine the features', { timeout: 3_000_000 }, () => {
  test.each([
    ['redundancy', 700],
    ['expansion', 300],
  ])('the exact method equals brute force: %s', (kind, count) => {
    const statuses = new Set();
    for (const seed of seeds(count)) {
      const problem = randomProblem(seed, kind, 1500);
      const [best] = ranked(problem);
      shuffleTactics(seed);
      const result = solve(problem);
      expect(result.status, problem.name).toBe(best ? 'optimal' : 'infeasible');
      if (best) expectSame(problem, result, best);
      else expect(result.reason, problem.name).toEqual(expect.any(String));
      statuses.add(result.status);
    }
    expect(statuses.size).toBe(2);
  });

  test('the alternatives are the best distinct designs, in order', () => {
    for (const seed of seeds(250)) {
      const problem = randomProblem(seed + 1e6, 'redundancy', 1000);
      const wanted = ranked(problem).slice(0, 6);
      shuffleTactics(seed);
      const { alternatives, alternativesProved } = solve(problem, { alternatives: 6 });
      const distinct = new Set(alternatives.map((each) => JSON.stringify(each.design)));
      expect([distinct.size, alternativesProved], problem.name).toEqual([wanted.length, true]);
      alternatives.forEach((each, at) => expectSame(problem, each, wanted[at]));
    }
  });

  test('the front holds exactly the undominated outcomes', () => {
    for (const seed of seeds(200)) {
      const problem = randomProblem(seed + 2e6, 'redundancy', 400);
      const designs = everyDesign(problem).filter((each) => each.feasible);
      const names = ['availability', ...Object.keys(problem.subsystems[0].versions[0].uses)];
      const objectives =
        names.length > 2 && seed % 3 === 0 ? names.slice(1, 4) : names.slice(0, 2 + (seed % 2));
      const placeOf = (each) =>
        objectives.map((name) => (name === 'availability' ? 1 - each.availability : each.totals[name]));
      const isNoWorse = (a, b, margin) => a.every((value, at) => value <= b[at] + margin * (1 + b[at]));
      shuffleTactics(seed);
      const { points, complete } = front(problem, { objectives });
      const [found, all] = [points.map(placeOf), designs.map(placeOf)];
      expect(complete).toBe(true);
      expect(
        all.filter((place) => !found.some((point) => isNoWorse(point, place, 1e-10))),
        problem.name,
      ).toEqual([]);
      const isBeaten = (point) =>
        all.some((place) => isNoWorse(place, point, 0) && !isNoWorse(point, place, 1e-9));
      expect(
        found.filter((point, at) => points[at].unavailability > 1e-9 && isBeaten(point)),
        problem.name,
      ).toEqual([]);
      expect(new Set(points.map((each) => JSON.stringify(each.design))).size).toBe(points.length);
      for (const point of points.slice(0, 3)) expect(evaluate(problem, point).violations).toEqual([]);
    }
  });

  test('a stopped search keeps its bound on the right side of the optimum', () => {
    const statuses = new Set();
    for (const seed of seeds(200)) {
      const problem = randomProblem(seed + 3e6, seed % 3 ? 'redundancy' : 'expansion', 1000);
      const [best] = ranked(problem);
      shuffleTactics(seed);
      const { evaluations } = solve(problem);
      const result = solve(problem, { maxEvaluations: dice(seed).whole(0, evaluations) });
      statuses.add(result.status);
      expect(best ? ['optimal', 'feasible', 'unknown'] : ['infeasible', 'unknown'], problem.name).toContain(
        result.status,
      );
      if (!best || result.bound === null) continue;
      const bound = problem.objective === 'availability' ? 1 - result.bound : result.bound;
      expect(bound, problem.name).toBeLessThanOrEqual(best.score * (1 + 1e-9) + 1e-12);
    }
    expect([...statuses]).toEqual(expect.arrayContaining(['feasible', 'unknown']));
  });

  test('reordering subsystems and versions changes nothing', () => {
    for (const seed of seeds(120)) {
      const problem = randomProblem(seed + 4e6, seed % 4 ? 'redundancy' : 'expansion', 1000);
      const subsystems = problem.subsystems
        .map((each) => ({ ...each, versions: each.versions.toReversed() }))
        .reverse();
      const [plain, reordered] = [solve(problem), solve({ ...problem, subsystems })];
      expect(reordered.status).toBe(plain.status);
      const score = problem.objective === 'availability' ? plain.unavailability : plain.objective;
      if (plain.status === 'optimal') expectSame(problem, reordered, { ...plain, score });
    }
  });
});
