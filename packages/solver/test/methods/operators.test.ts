import { describe, expect, it } from 'vitest';
import { system } from '../../bench/cases.mjs';
import { evaluate, parseProblem, solve } from '../../src/index.js';
import { apportion } from '../../src/methods/allocation-search/apportion.js';
import { unitShedder } from '../../src/methods/allocation-search/evolution.js';
import { AdaptivePenalty } from '../../src/methods/ant-colony/adaptive-penalty.js';
import { Ant } from '../../src/methods/ant-colony/ant.js';
import { appealOf, Trail } from '../../src/methods/ant-colony/trails.js';
import { crossLosses, drawLosses, mutateLosses } from '../../src/methods/boundary-evolution.js';
import { crossFragment } from '../../src/methods/catalog-search/breeding.js';
import { fitnessOf, Judge, swapped } from '../../src/methods/catalog-search/judge.js';
import { SteadyPopulation } from '../../src/methods/catalog-search/steady-population.js';
import { addressOf, SubspaceSearch } from '../../src/methods/catalog-search/subspace-search.js';
import { chromosomeOf } from '../../src/methods/genetic.js';
import { crossAt } from '../../src/methods/penalty-genetic.js';
import { costRepairer, shake } from '../../src/methods/repair-evolution.js';
import { compileModel } from '../../src/model/model.js';
import { Random } from '../../src/search/random.js';
import { Search } from '../../src/search/search.js';
import { Stopper } from '../../src/search/stopping.js';

const modelOf = (problem) => compileModel(parseProblem(problem));
const judgeOf = (problem) => new Judge(new Search(modelOf(problem), new Stopper()));
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Subsystems of ten versions each, ranked as they are numbered. */
const plant = (count, mixing) => ({
  format: 1,
  kind: 'redundancy',
  name: 'Example',
  objective: 'cost',
  mixing,
  subsystems: Array.from({ length: count }, (_, s) => ({
    name: `S${s}`,
    maxUnits: 4,
    versions: Array.from({ length: 10 }, (_, v) => ({
      name: `${v + 1}`,
      availability: 0.8 + v / 100,
      uses: { cost: v + 1 },
    })),
  })),
});

/** The papers write (counts…, versions…) and number versions from 1; ranks count from 0. */
function fromPaper(judge, vector) {
  const count = vector.length / 2;
  return vector.slice(0, count).map((units, s) => judge.choices.of(s, [units, vector[count + s] - 1]));
}
const toPaper = (design) => chromosomeOf(design).map((gene, at) => (at < design.length ? gene : gene + 1));

describe('Ouzineb', () => {
  it('example 1: the address of (2, 3, 5, 9) is 19, and its neighbours keep it', () => {
    const judge = judgeOf(plant(2, false));
    const design = fromPaper(judge, [2, 3, 5, 9]);
    expect(addressOf(design) + design.length).toBe(19);
    const found = [];
    new SubspaceSearch(judge, new Random(1), { neighbours: 100 }).forEachNeighbour(design, (a, b) =>
      found.push(toPaper(swapped(design, a, b))),
    );
    const printed = [
      '1,4,5,9',
      '3,2,5,9',
      '2,3,4,10',
      '2,3,6,8',
      '1,3,6,9',
      '1,3,5,10',
      '2,2,6,9',
      '2,2,5,10',
    ];
    // The thesis lists the moves that lower a count and raise a version, and defines the reverse ones too.
    const reverse = ['3,3,4,9', '3,3,5,8', '2,4,4,9', '2,4,5,8'];
    expect(found.map(String).sort()).toEqual([...printed, ...reverse].sort());
  });

  it('section 4.4.1.1: with mixing, the address is the number of units', () => {
    const { choices } = judgeOf(plant(2, true));
    expect(
      addressOf([
        choices.of(0, [0, 0, 1, 0, 2, 0, 0, 0, 0, 0]),
        choices.of(1, [0, 0, 0, 0, 0, 0, 0, 0, 3, 0]),
      ]),
    ).toBe(6);
  });

  it('table 3.1: two-point crossover', () => {
    const first = [0, 0, 0, 1, 3, 0, 1, 0, 1, 1, 0, 3];
    const second = [2, 0, 2, 0, 1, 0, 1, 0, 1, 0, 4, 0];
    expect(crossFragment(first, second, 2, 8)).toEqual([2, 0, 0, 1, 3, 0, 1, 0, 1, 0, 4, 0]);
  });

  it('culling: a better child replaces the worst, and a twin shrinks the population', () => {
    const population = new SteadyPopulation(1, ({ hash }) => hash);
    const design = (hash, objective) => ({ hash, objective, violation: 0 });
    const objectives = () => population.members.map(({ objective }) => objective);
    [design(1, 3), design(2, 1), design(3, 5)].forEach((each) => population.add(each));
    population.cull(design(4, 9));
    expect(objectives()).toEqual([1, 3, 5]);
    population.cull(design(4, 2));
    expect(objectives()).toEqual([1, 2, 3]);
    population.cull(design(2, 0));
    expect(objectives()).toEqual([0, 2]);
  });

  it('a subspace search stays at its address and improves on its start, also when it samples', () => {
    const judge = judgeOf(system('fyffe'));
    const start = judge.choices.draw(new Random(3));
    const best = new SubspaceSearch(judge, new Random(1), { patience: 10, neighbours: 200, penalty: 5 }).run(
      start,
    );
    expect(addressOf(best.choices)).toBe(addressOf(start));
    expect(fitnessOf(best, 5)).toBeLessThan(fitnessOf(judge.assess(start), 5));
  });
});

it('an evaluation from the difference equals the whole one', () => {
  const problem = system('coal-brownfield');
  const [judge, random] = [judgeOf(problem), new Random(2)];
  for (let n = 0; n < 20; n++) {
    const [base, other] = [judge.choices.draw(random), judge.choices.draw(random)];
    judge.assess(base);
    judge.trial(other[1], other[3], 1);
    const purchase = (t, { genes }, s) =>
      Object.fromEntries(
        judge.choices.codings[s]
          .purchase(genes, t)
          .map((count, v) => [problem.subsystems[s].versions[v].name, count]),
      );
    const plan = problem.periods.map((_, t) =>
      swapped(base, other[1], other[3]).map((choice, s) => purchase(t, choice, s)),
    );
    const whole = evaluate(problem, { plan });
    expect(judge.unavailability).toBeCloseTo(whole.unavailability, 11);
    expect(judge.totals[0]).toBeCloseTo(whole.totals.cost, 9);
  }
});

it('leaves dominated versions out of a long list, unless their variety or their number can matter', () => {
  const versions = Array.from({ length: 30 }, (_, v) => ({
    name: `${v}`,
    availability: 0.9,
    uses: { cost: 30 - v },
  }));
  const sold = (change) =>
    judgeOf({ ...plant(1, true), subsystems: [{ name: 'S', maxUnits: 4, versions, ...change }] }).choices
      .codings[0].sold;
  expect(sold({})).toEqual([29]);
  expect(sold({ versions: versions.with(29, { ...versions[29], maxUnits: 1 }) })).toEqual([28, 29]);
  expect(sold({ commonCause: 0.1 })).toHaveLength(30);
});

it.each(['genetic', 'genitor', 'tabu', 'tabu-genetic'])(
  '%s finds its way to hundreds of spares',
  (method) => {
    const versions = [{ name: 'Cell', availability: 0.6, uses: { cost: 1 } }];
    const subsystems = [60, 120].map((required) => ({
      name: `${required}`,
      required,
      maxUnits: 1000,
      versions,
    }));
    const problem = { ...plant(1, false), target: 0.9999, subsystems };
    expect(
      solve(problem, { method, maxEvaluations: 5000 }).objective / solve(problem).objective,
    ).toBeLessThan(1.02);
  },
  60_000,
);

it('Chaaban: [1 2 3 2 4 3 1 5] is four counts and four versions', () => {
  const judge = judgeOf(plant(4, false));
  const design = fromPaper(judge, [1, 2, 3, 2, 4, 3, 1, 5]);
  judge.assess(design);
  expect(judge.totals[0]).toBe(1 * 4 + 2 * 3 + 3 * 1 + 2 * 5);
  expect(toPaper(design)).toEqual([1, 2, 3, 2, 4, 3, 1, 5]);
});

describe('Zhao', () => {
  it('table I: the first chances of four versions', () => {
    // The table prints the figures of its first and last rows the wrong way round.
    const appeal = [
      appealOf(0.9, [1, 3]),
      appealOf(0.93, [1, 4]),
      appealOf(0.91, [2, 2]),
      appealOf(0.95, [2, 5]),
    ];
    expect(appeal.map((value) => +value.toFixed(5))).toEqual([0.225, 0.186, 0.2275, 0.13571]);
    const trail = new Trail(appeal, 0.3);
    expect(trail.pheromone).toEqual([0.25, 0.25, 0.25, 0.25]);
    expect(trail.chances.map((value) => +value.toFixed(5))).toEqual([0.26267, 0.24809, 0.26354, 0.2257]);
    expect(trail.choose(1, new Random(1))).toBe(2);
  });

  it('equation 3.27: pheromone persists and is laid', () => {
    const trail = new Trail([1, 1], 0.3);
    trail.lay([2, 0], 1.5);
    trail.evaporate(0.6);
    expect(trail.pheromone).toEqual([expect.closeTo(0.6 * 0.5 + 0.4 * 1.5), expect.closeTo(0.6 * 0.5)]);
  });

  it('equations 3.21 and 3.24: the penalty grows with the lead and as the threshold narrows', () => {
    const penalty = new AdaptivePenalty([Infinity, 130], 0.4, 2);
    const colony = [
      { score: 0.02, amounts: [0.02, 120] },
      { score: 0.01, amounts: [0.01, 140] },
    ];
    penalty.update(colony, 5);
    expect(colony.map((ant) => penalty.penalised(ant))).toEqual([
      0.02,
      expect.closeTo(0.01 + 0.01 * (10 / 40) ** 2, 12),
    ]);
  });

  it('section 3.2.3: beyond the control level, frugal units replace the others', () => {
    const judge = judgeOf({ ...plant(1, true), target: 0.998 });
    const build = (controlLevel) =>
      new Ant(judge, [{ choose: () => 1 }], { controlLevel, exploitation: 0 }, new Random(1))
        .build()[0]
        .genes.slice(0, 2);
    expect(build(4)).toEqual([0, 4]);
    expect(build(3)).toEqual([4, 0]);
  });
});

describe('Ratle, Ait-Kadi and Rebaiaia', () => {
  const problem = system('ratle5');
  const printed = [0.7974, 0.8808, 0.7712, 0.7627, 0.8134].map((availability, s) => ({
    units: s === 1 ? 3 : 4,
    availability,
  }));

  it('equations 9, 11 and 12 stay on the boundary', () => {
    const [random, total] = [new Random(1), -Math.log(0.9)];
    const [first, second] = [drawLosses(5, total, random), drawLosses(5, total, random)];
    const mutated = mutateLosses(first, random);
    expect(mutated.filter((loss, s) => loss !== first[s])).toHaveLength(2);
    for (const losses of [first, crossLosses(first, second, 0.3), mutated]) {
      expect(Math.exp(-sum(losses))).toBeCloseTo(0.9, 14);
      expect(Math.min(...losses)).toBeGreaterThan(0);
    }
  });

  it('equation 16, corrected, brings the design of table III back from twice its cost', () => {
    const dear = printed.map(({ units, availability }) => ({
      units,
      availability: availability ** (0.5 ** (1 / 1.5)),
    }));
    expect(evaluate(problem, { design: dear }).totals.cost).toBeCloseTo(700, -1);
    const design = costRepairer(modelOf(problem))(dear);
    expect(evaluate(problem, { design })).toMatchObject({
      violations: [],
      totals: { cost: expect.closeTo(350, 8) },
    });
    design.forEach(({ availability }, s) => expect(availability).toBeCloseTo(printed[s].availability, 3));
  });

  it('sheds units until weight and volume fit', () => {
    const counts = [9, 9, 9, 9, 1];
    unitShedder(modelOf(problem), new Random(1))(counts);
    const design = counts.map((units) => ({ units, availability: 0.1 }));
    expect(evaluate(problem, { design }).violations).toEqual([]);
    expect(sum(counts)).toBeGreaterThan(10);
  });

  it('equation 14 moves both ways within the range, and not at all at the end', () => {
    const [random, range] = [new Random(1), { min: 0.5, max: 1 }];
    const moved = Array.from({ length: 2000 }, () => shake(0.9, range, 1, random));
    expect(moved.every((value) => value >= 0.5 && value <= 1)).toBe(true);
    expect(moved.filter((value) => value > 0.9).length / 2000).toBeCloseTo(0.5, 1);
    expect(shake(0.9, range, 0, random)).toBe(0.9);
  });

  it('shares out a total within ranges', () => {
    const ranges = [3, 100, 100].map((max) => ({ min: 0, max }));
    expect(apportion([2, 1, 1], ranges, 12)).toEqual([3, 4.5, 4.5]);
  });

  it("the plain greedy steps beat the figure printed for Aggarwal's", () => {
    expect(solve(problem, { method: 'greedy', parameters: { exchange: false } }).objective).toBeGreaterThan(
      0.92291,
    );
  });
});

it('Elegbede and Adjallah: one-point crossover', () => {
  expect(crossAt([...'abcde'], [...'VWXYZ'], 2).map((child) => child.join(''))).toEqual(['abXYZ', 'VWcde']);
});
