import { describe, expect, test } from 'vitest';
import { system } from '../bench/cases.mjs';
import { examples } from '../src/examples/index.js';
import { analyse, evaluate, sensitivity, simulate, solve, uncertainty } from '../src/index.js';
import { everyDesign } from './support/oracle.js';
import { dice, randomProblem, seeds } from './support/random-problems.js';
import { single } from './support/single.js';

const near = (value) => expect.closeTo(value, 9);
const two = { design: [{ a: 2 }] };

describe('weak points', () => {
  const problem = single(
    { availability: 0.9, uses: { cost: 2, weight: 1 } },
    {},
    { target: 0.79, limits: { cost: 10, weight: 9 } },
  );
  problem.subsystems.push({
    name: 'Valve',
    maxUnits: 1,
    versions: [{ name: 'v', availability: 0.8, uses: { cost: 5 } }],
  });
  const {
    periods: [period],
    limits,
  } = analyse(problem, { design: [{ a: 2 }, { v: 1 }] });

  test('importance, worked by hand for two pumps and a valve', () => {
    expect(period).toMatchObject({
      unavailability: near(0.208),
      targetSlack: near(0.002),
      downtimeHoursPerYear: near(1822.08),
    });
    expect(period.subsystems.map((each) => each.share)).toEqual([near(0.01 / 0.21), near(0.2 / 0.21)]);
    expect(period.subsystems[0].versions[0]).toMatchObject({
      birnbaum: near(0.08),
      criticality: near(0.008 / 0.208),
      riskAchievementWorth: near(0.28 / 0.208),
      riskReductionWorth: near(0.208 / 0.2),
      oneMore: {
        availability: near(0.7992),
        totalsChange: { cost: 2 },
        allowed: true,
        meetsTarget: true,
        withinLimits: false,
      },
      oneFewer: {
        availability: near(0.72),
        totalsChange: { cost: -2 },
        meetsTarget: false,
        withinLimits: true,
      },
    });
    expect(period.subsystems[1].versions[0].oneMore.allowed).toBe(false);
  });

  test('a limit binds when no further unit fits', () => {
    expect(limits).toEqual([
      { resource: 'cost', limit: 10, used: 9, slack: 1, binds: true },
      { resource: 'weight', limit: 9, used: 2, slack: 7, binds: false },
    ]);
  });

  test('infinity is infinity, and 0 / 0 is null', () => {
    const versionOf = (availability) =>
      analyse(single({ availability }), two).periods[0].subsystems[0].versions[0];
    expect(versionOf(0.9).riskReductionWorth).toBe(Infinity);
    expect(versionOf(1)).toMatchObject({ criticality: null, riskReductionWorth: null });
  });

  test('one more unit is what evaluating it gives, with every model', () => {
    for (const seed of seeds(150)) {
      const random = randomProblem(seed, 'redundancy', 200);
      const chosen = dice(seed).pick(everyDesign(random));
      if (!chosen) continue;
      const [{ subsystems, availability }] = analyse(random, chosen).periods;
      expect(availability).toBeCloseTo(chosen.availability, 12);
      for (const { name, oneMore } of subsystems[0].versions) {
        const design = chosen.design.with(0, {
          ...chosen.design[0],
          [name]: (chosen.design[0][name] ?? 0) + 1,
        });
        const wanted = evaluate(random, { design });
        expect([oneMore.availability, oneMore.totalsChange.cost]).toEqual([
          near(wanted.availability),
          near(wanted.totals.cost - chosen.totals.cost),
        ]);
      }
    }
  }, 600_000);
});

test('capacity and levels, worked by hand', () => {
  const demand = [
    { level: 50, duration: 30 },
    { level: 70, duration: 10 },
  ];
  expect(analyse(single({ availability: 0.9, capacity: 50 }, {}, { demand }), two).periods[0]).toMatchObject({
    capacity: [
      { capacity: 0, probability: near(0.01), atLeast: 1 },
      { capacity: 50, probability: near(0.18), atLeast: near(0.99) },
      { capacity: 100, probability: near(0.81), below: near(0.19) },
    ],
    levels: [
      { level: 50, duration: 30, timeAtLeast: 1, availability: near(0.99) },
      { level: 70, duration: 10, timeAtLeast: 0.25, availability: near(0.81) },
    ],
    lossOfLoad: near(0.3 + 1.9),
    unservedDemand: near(30 * 0.5 + 10 * (0.7 + 3.6)),
  });
});

test('long lists are joined without losing any probability or time', () => {
  const [{ capacity, levels }] = analyse(system('ieee-rts79'), { design: [{}] }).periods;
  expect(Math.max(capacity.length, levels.length)).toBeLessThanOrEqual(400);
  expect(capacity.at(-1).capacity).toBe(3405);
  expect(capacity.reduce((sum, step) => sum + step.probability, 0)).toBeCloseTo(1, 12);
  expect(levels.reduce((sum, row) => sum + row.duration, 0)).toBeCloseTo(8736, 6);
});

test.each([
  [{ failureRate: 0.01 }, {}, 150],
  [{ failureRate: 0.01 }, { required: 2 }, 50],
  [{ failureRate: 0.01 }, { standby: { switch: 0.5 } }, 150],
  [{ weibull: { scale: 100, shape: 2 } }, { required: 2 }, (100 * Math.sqrt(Math.PI / 2)) / 2],
  [{ weibull: { scale: 100, shape: 0.5 } }, { required: 2 }, 50],
  [{ failureRate: 0 }, {}, Infinity],
])('mean time to failure of two %j with %j', (version, subsystem, mean) => {
  const problem = single(version, subsystem, { missionTime: 40 });
  const { lifetime, downtimeHoursPerYear } = analyse(problem, two).periods[0];
  expect(lifetime.meanTimeToFailure).toBeCloseTo(mean, 5);
  expect(lifetime.curve.find((point) => point.time === 40).reliability).toBeCloseTo(
    evaluate(problem, two).availability,
    12,
  );
  expect(downtimeHoursPerYear).toBeNull();
});

test('sensitivity varies each input alone, widest swing first', () => {
  const problem = single(
    { mtbf: 90, mttr: 10, capacity: 10, uses: { cost: 3 } },
    {},
    { demand: [{ level: 10, duration: 1 }], target: 0.99 },
  );
  const { bars } = sensitivity(problem, two, { range: 0.2 });
  expect(bars.map((bar) => bar.label.replace('Pumps, version a: ', ''))).toEqual([
    'Demand',
    'capacity',
    'MTBF',
    'MTTR',
    'cost',
  ]);
  expect(bars[0].high).toMatchObject({ value: 12, availability: near(0.81), meetsTarget: false });
  expect(bars[2]).toMatchObject({
    path: ['subsystems', 0, 'versions', 0, 'mtbf'],
    low: { value: 72, unavailability: near((10 / 82) ** 2), meetsTarget: false },
    high: { value: 108, unavailability: near((10 / 118) ** 2), meetsTarget: true },
  });
  expect([bars[4].low.cost, bars[4].high.cost]).toEqual([4.8, 7.2]);
});

test('a design that just survives its error factor meets the target 95 times in 100', () => {
  const problem = single({ failureRate: 0.001 }, {}, { missionTime: 10, target: Math.exp(-0.03) });
  const run = () => uncertainty(problem, { design: [{ a: 1 }] }, { errorFactor: 3, samples: 8000, seed: 5 });
  const { chanceOfMeetingTarget, percentiles } = run();
  expect(Math.abs(chanceOfMeetingTarget - 0.95)).toBeLessThan(0.008);
  expect(percentiles[49].availability).toBeCloseTo(Math.exp(-0.01), 3);
  expect(run().chanceOfMeetingTarget).toBe(chanceOfMeetingTarget);
}, 60_000);

describe('simulation', { timeout: 600_000 }, () => {
  test.each(examples)('agrees on $id, which every analysis can read', ({ problem }) => {
    const result = solve(problem);
    const { periods } = simulate(problem, result, { samples: 40_000, confidence: 0.999 });
    expect(periods.map((period) => period.agrees)).toEqual(periods.map(() => true));
    const wanted = (result.periods ?? [result]).map((period) => near(period.availability));
    expect(analyse(problem, result).periods.map((period) => period.availability)).toEqual(wanted);
    expect(sensitivity(problem, result).availability).toEqual(near(result.availability));
    expect(uncertainty(problem, result, { errorFactor: 1, samples: 1 }).percentiles[0].availability).toEqual(
      near(result.availability),
    );
  });

  test('agrees on random problems with every model', () => {
    for (const seed of seeds(80)) {
      const problem = randomProblem(seed, 'redundancy', 200);
      const chosen = dice(seed).pick(everyDesign(problem));
      if (!chosen) continue;
      const [{ availability, samples }] = simulate(problem, chosen, { samples: 10_000, seed }).periods;
      const deviation = Math.sqrt(Math.abs(chosen.availability * (1 - chosen.availability)) / samples);
      expect(Math.abs(availability - chosen.availability), problem.name).toBeLessThan(
        4.5 * deviation + 3 / samples,
      );
    }
  });

  test('says so when failures are too rare to tell', () => {
    const [period] = simulate(single({ availability: 0.99999 }), two, { samples: 10_000 }).periods;
    expect(period).toMatchObject({ failures: 0, tooRare: true, agrees: null, interval: { high: 1 } });
    expect(period.interval.low).toBeCloseTo(0.99934, 5);
  });
});
