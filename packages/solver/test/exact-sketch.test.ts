import { describe, expect, test } from 'vitest';
import { expansionSystem, multiStateSystem } from '../bench/generated.mjs';
import { isAllowedPurchase } from '../src/evaluation/subsystem.js';
import { evaluate, solve } from '../src/index.js';
import { climbedOption } from '../src/methods/exact/catalog/climb.js';
import { generateColumns, shapesAt } from '../src/methods/exact/catalog/columns.js';
import { countsOf, priceOf } from '../src/methods/exact/catalog/option.js';
import { plantOf } from '../src/methods/exact/catalog/plant.js';
import { rentIn } from '../src/methods/exact/catalog/rent.js';
import { raiseRoughBound } from '../src/methods/exact/catalog/rough-bound.js';
import { roughFloor } from '../src/methods/exact/catalog/rough-floor.js';
import { grainsOf } from '../src/methods/exact/catalog/totals.js';
import { criteriaOf, scoreAt } from '../src/methods/exact/criteria.js';
import { compileModel } from '../src/model/model.js';
import { Stopper } from '../src/search/stopping.js';
import { ranked } from './support/oracle.js';
import { dice, randomProblem, seeds } from './support/random-problems.js';

/** Above any height of the random problems. */
const HEIGHT = 1e6;

/** Searches of feasible multi-state problems, with nothing found yet: a known solution would cap a wrong bound. */
function* quests(kind, count) {
  for (const seed of seeds(count)) {
    const d = dice(seed);
    const problem = randomProblem(seed + 5e6, kind, 600);
    if (kind === 'expansion' && d.chance(0.2)) problem.interestRate = -0.1;
    const model = compileModel(problem);
    const [best] = model.multiState ? ranked(problem) : [];
    if (!best) continue;
    const allowed = model.periods.map((period) => period.allowedUnavailability);
    const criteria = criteriaOf(model.goal, allowed, grainsOf(model));
    const quest = { ...plantOf(model, new Stopper(), 1), criteria };
    const shapes = shapesAt(quest, quest.root, HEIGHT);
    const prices = {
      resources: model.goal.resources.map((_, r) =>
        quest.context.relevant.includes(r) ? d.pick([0.3, 1]) : 0,
      ),
      strains: shapes.map(() => d.pick([0, 5, 300])),
      shapes,
    };
    yield { quest, prices, best, name: problem.name };
  }
}

describe.each(['redundancy', 'expansion'])('on random %s problems', { timeout: 3_000_000 }, (kind) => {
  test('a rough floor is never above the cheapest option, and often meets it on a fine grid', () => {
    const shares = [];
    for (const { quest, prices, name } of quests(kind, 250)) {
      quest.model.subsystems.forEach((subsystem, s) => {
        const cheapest = quest.sources[s].cheapest(prices);
        const floors = [1, 2, 5, 40, 1e9].map((parts) =>
          roughFloor(quest.model, subsystem, prices, parts, quest.context),
        );
        expect(Math.max(...floors), name).toBeLessThanOrEqual(cheapest * (1 + 1e-10));
        if (cheapest > 0) shares.push(floors.at(-1) / cheapest);
      });
    }
    const met = shares.filter((share) => share > 1 - 1e-9).length / shares.length;
    expect(met).toBeGreaterThan(kind === 'redundancy' ? 0.95 : 0.3);
  });

  test('a rough bound is never above the optimum, and mostly above half of it', () => {
    const shares = [];
    for (const { quest, best, name } of quests(kind, 250)) {
      let [height, last] = [0, undefined];
      const incumbent = { raiseBound: (bound) => (height = Math.max(height, bound)) };
      const ask = (source, prices) => source.sketch(prices);
      generateColumns(quest, quest.root, HEIGHT, ask, (round) => (last = round));
      if (last) raiseRoughBound({ ...quest, incumbent }, last, HEIGHT, Infinity);
      const bound = scoreAt(quest.criteria.objective, height);
      expect(bound, name).toBeLessThanOrEqual(best.score * (1 + 1e-9) + 1e-12);
      if (best.score > 0) shares.push(bound / best.score);
    }
    expect(shares.filter((share) => share > 0.5).length).toBeGreaterThan(shares.length / 2);
  });
});

test.each([
  [0.1, [1 - 1.1 ** -3, 1.1 ** -3 - 1.1 ** -6, 1.1 ** -6]],
  [0, [0, 0, 1]],
  [-0.1, [0, 0, 1]],
])(
  'at %d interest, rents add up to the least that a unit held from then on can cost',
  (interestRate, wanted) => {
    const model = compileModel({ ...expansionSystem({ subsystems: 1, periods: 3 }), interestRate });
    const prices = { resources: [1], strains: [], shapes: [] };
    const rents = wanted.map((_, t) => rentIn(t, model, model.subsystems[0], prices));
    expect(rents.map((rent) => rent?.prices.resources[0] ?? 0)).toEqual(
      wanted.map((each) => expect.closeTo(each, 12)),
    );
    // Purchases of one version each add up to a mix.
    expect(rents[2].subsystem).toMatchObject({ mixing: true, maxBought: 18 });
  },
);

test('a climb ends at an allowed purchase, nearly always the cheapest', { timeout: 3_000_000 }, () => {
  const hits = [];
  for (const { quest, prices, name } of quests('redundancy', 250)) {
    const { model, context, sources } = quest;
    model.subsystems.forEach((subsystem, s) => {
      const option = climbedOption(subsystem, model.periods[0].demand.levels, prices, context);
      const counts = option && countsOf(option.owned[0], subsystem.versions.length);
      if (counts) expect(isAllowedPurchase(subsystem, counts), name).toBe(true);
      hits.push(!!option && priceOf(prices, option) <= sources[s].cheapest(prices) * (1 + 1e-9));
    });
  }
  expect(hits.filter(Boolean).length).toBeGreaterThan(0.95 * hits.length);
});

describe('a search that is cut short', { timeout: 120_000 }, () => {
  const maxEvaluations = 600_000;

  test('of a long catalog beats the best design without mixing, and has a close bound', () => {
    const problem = multiStateSystem({
      subsystems: 3,
      versions: 200,
      maxUnits: 20,
      places: 6,
      target: 0.9999,
    });
    const result = solve(problem, { maxEvaluations });
    expect(result.status).toBe('feasible');
    expect(result.objective).toBeLessThan(solve({ ...problem, mixing: false }).objective);
    expect(result.gap).toBeLessThan(0.2);
  });

  test('of a long plan has a bound that counts the spares', () => {
    const result = solve(expansionSystem({ subsystems: 3, versions: 30, periods: 20 }), { maxEvaluations });
    expect(result.status).toBe('feasible');
    expect(result.gap).toBeLessThan(0.4);
  });

  test.each([
    ['design', multiStateSystem({ subsystems: 20, versions: 30, target: 0.9999 })],
    ['plan', expansionSystem({ subsystems: 4, versions: 16, periods: 3, mixing: true, target: 0.9995 })],
  ])('finds a %s where only mixing escapes a common cause', (_, system) => {
    const problem = {
      ...system,
      subsystems: system.subsystems.map((each) => ({ ...each, commonCause: 0.1 })),
    };
    const result = solve(problem, { maxEvaluations });
    expect(result.objective).toBeGreaterThan(0);
    expect(evaluate(problem, result).violations).toEqual([]);
  });
});
