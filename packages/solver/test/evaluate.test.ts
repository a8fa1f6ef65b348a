import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { system } from '../bench/cases.mjs';
import { evaluate, formatAmount, formatAvailability, formatExcess } from '../src/index.js';
import { everyDesign } from './support/oracle.js';
import { dice, randomProblem, seeds } from './support/random-problems.js';
import { single } from './support/single.js';

describe('known values', () => {
  test('the IEEE test system', () => {
    const { lossOfLoad, unservedDemand } = evaluate(system('ieee-rts79'), { design: [{}] });
    expect(lossOfLoad).toBeCloseTo(9.394175, 6);
    expect(unservedDemand).toBeCloseTo(1176.3, 2);
  });

  test.each([
    [3, 5.99992e-10],
    [2, 3.99997e-15],
    [1, 1e-20],
  ])('%i of 4 keeps the digits of %d', (required, wanted) => {
    const { unavailability } = evaluate(single({ availability: 0.99999 }, { required }), {
      design: [{ a: 4 }],
    });
    expect(unavailability / wanted).toBeCloseTo(1, 9);
  });

  test('common cause', () => {
    expect(
      evaluate(single({ availability: 0.9 }, { commonCause: 0.2 }), { design: [{ a: 2 }] }).availability,
    ).toBeCloseTo(0.973728, 12);
  });

  test('cold standby, also where it all but never fails', () => {
    const standby = (failureRate, switchOver) =>
      evaluate(single({ failureRate }, { standby: { switch: switchOver } }, { missionTime: 100 }), {
        design: [{ a: 2 }],
      });
    expect(standby(0.01, 0.5).availability).toBeCloseTo(0.5518191618, 10);
    expect(standby(1e-12, 1).unavailability / 5e-21).toBeCloseTo(1, 8);
  });

  test('0.1 + 0.7 meets 0.8, and 0.800001 is out of reach', () => {
    const versions = [0.1, 0.7].map((capacity, at) => ({
      name: `${at}`,
      capacity,
      availability: 0.5,
      installed: 1,
    }));
    const at = (level) =>
      evaluate(single({}, { versions }, { demand: [{ level, duration: 1 }] }), { design: [{}] }).availability;
    expect([at(0), at(0.8), at(0.800001)]).toEqual([1, 0.25, 0]);
  });

  test("the design of Elegbede and Adjallah's Table 4 lies outside their own bounds", () => {
    const rows = [
      [3, 0.0721, 0.2281],
      [3, 0.1258, 0.4349],
      [1, 0.1991, 0.6148],
      [3, 0.1758, 0.4713],
      [1, 0.1952, 0.5872],
    ];
    const design = rows.map(([units, perThousand, repairRate]) => ({
      units,
      failureRate: perThousand / 1000,
      repairRate,
    }));
    const { availability, totals, violations } = evaluate(system('elegbede'), { design });
    expect([availability, totals.cost]).toEqual([expect.closeTo(0.999344, 6), expect.closeTo(546.44, 2)]);
    expect(
      violations.filter(({ message }) => /failureRate .* is below the least allowed/.test(message)),
    ).toHaveLength(5);
  });

  // Ouzineb (2009), Table 4.6: a row for each subsystem, with count(version) for each period.
  test.each([
    [
      14.578,
      [
        '3(4) - - - 2(6)',
        '2(3) 1(5) 1(5) 1(3) 1(5)',
        '1(1) 1(2) - - -',
        '3(7) 1(9) - 1(9) 1(7)',
        '2(3) 1(3) - 1(3) -',
      ],
    ],
    [
      16.909,
      ['3(4) - - - -', '3(3) - 2(5) - 1(5)', '2(2) 1(4) - 1(2) -', '4(7) - 1(9) - -', '3(3) - 1(3) - -'],
    ],
    [
      19.27,
      ['3(4) - - - -', '2(3) 1(4) 3(5) - -', '3(2) - - 1(3) -', '3(7) 1(9) 1(7) - -', '3(3) - 1(3) - -'],
    ],
  ])('a published plan has the present cost %d', (cost, rows) => {
    const purchaseOf = (cell) => (cell === '-' ? {} : { [cell[2]]: Number(cell[0]) });
    const plan = [0, 1, 2, 3, 4].map((t) => rows.map((row) => purchaseOf(row.split(' ')[t])));
    expect(evaluate(system('coal-greenfield'), { plan }).totals.cost).toBeCloseTo(cost, 3);
  });

  test('a plan is discounted period by period', () => {
    const problem = system('coal-greenfield');
    const plan = problem.periods.map((_, t) => [t % 2 ? {} : { 1: 2 }, {}, {}, {}, {}]);
    const { totals, periods } = evaluate(problem, { plan });
    expect(periods.map((period) => period.cost)).toEqual([1.18, 0, 1.18, 0, 1.18]);
    expect(periods[2].presentCost).toBeCloseTo(1.18 / 1.1 ** 6, 12);
    expect(totals.cost).toBeCloseTo(1.18 * (1 + 1.1 ** -6 + 1.1 ** -12), 12);
  });
});

describe('on random problems', { timeout: 3_000_000 }, () => {
  test('the figures equal those of an independent evaluation', () => {
    for (const seed of seeds(300)) {
      const problem = randomProblem(seed, seed % 3 ? 'redundancy' : 'expansion', 200);
      const wanted = dice(seed).pick(everyDesign(problem));
      if (!wanted) continue;
      expect(evaluate(problem, wanted), problem.name).toMatchObject({
        availability: expect.closeTo(wanted.availability, 12),
        totals: { cost: expect.closeTo(wanted.totals.cost, 9) },
        feasible: wanted.feasible,
      });
    }
  });

  test('adding a unit never lowers availability', () => {
    for (const seed of seeds(300)) {
      const d = dice(seed);
      const problem = randomProblem(seed, 'redundancy', 200);
      const design = d.pick(everyDesign(problem))?.design;
      const s = d.whole(0, problem.subsystems.length - 1);
      const { standby, versions } = problem.subsystems[s];
      const name = design && (standby ? Object.keys(design[s])[0] : d.pick(versions).name);
      if (!name) continue;
      const more = design.with(s, { ...design[s], [name]: (design[s][name] ?? 0) + 1 });
      const [before, after] = [design, more].map((each) => evaluate(problem, { design: each }).availability);
      expect(after, problem.name).toBeGreaterThanOrEqual(before - 1e-15);
    }
  });
});

test('every broken rule is a violation that names its place', () => {
  const problem = { ...system('lev4'), mixing: false, limits: { cost: 5 } };
  problem.subsystems[1].versions[0].maxUnits = 1;
  const { violations } = evaluate(problem, { design: [{ 1: 6, 2: 5 }, { 1: 2 }, {}, { 1: 1 }] });
  expect(violations.map(({ code, message }) => `${code}: ${message}`)).toEqual([
    'units: Subsystem 1: 11 units are more than the most allowed, 10',
    'mixing: Subsystem 1: several versions are bought, but mixing is not allowed',
    'units: Subsystem 2, version 1: 2 units are more than the most allowed, 1',
    'units: Subsystem 3: 0 units are fewer than the least allowed, 1',
    expect.stringMatching(/^limit: cost [\d.]+ is above the limit of 5$/),
    'target: availability 0.000000 is below the target of 0.99',
  ]);
});

test.each([
  [[{ a: 1 }, {}], 'design must be a list with one entry per subsystem: 1, not 2'],
  [[{ b: 1 }], 'Pumps: there is no version "b"'],
  [[{ a: 1.5 }], 'Pumps: for version a, the count 1.5 must be a whole number'],
  [[null], 'Pumps: the entry must be an object'],
])('the design %j is refused', (design, message) => {
  expect(() => evaluate(single({ availability: 0.9 }), { design })).toThrow(message);
});

describe('figures as text', () => {
  test.each([
    [0.99211387, {}, '0.992114'],
    [0.9999993, {}, '0.9999993'],
    [0.9899999, { target: 0.99 }, '0.9899999'],
    [1, { unavailability: 1e-20 }, '1 − 1e-20'],
    [1, {}, '1'],
    [3e-9, {}, '3e-9'],
  ])('%d %j is %s', (value, context, text) => expect(formatAvailability(value, context)).toBe(text));

  test('a miss never rounds into meeting its target, nor anything into 1', () => {
    const miss = fc.record({
      target: fc.constantFrom(0.5, 0.975, 0.99999, 1),
      digits: fc.double({ min: 2, max: 11.9, noNaN: true }),
    });
    fc.assert(
      fc.property(
        miss,
        ({ target, digits }) => Number(formatAvailability(target - 10 ** -digits, { target })) < target,
      ),
      { seed: 1, numRuns: 2000 },
    );
  });

  test('an amount above its limit never rounds down to it', () => {
    expect([184.482374498, 175.0001].map((amount) => formatExcess(amount, 175))).toEqual([
      '184.482',
      '175.0001',
    ]);
  });

  test('amounts', () => {
    expect([15.87, 26, 1234.5, 1238567.5, 0.000012345, Infinity].map(formatAmount)).toEqual([
      '15.870',
      '26',
      '1,234.500',
      '1,238,567.50',
      '1.234e-5',
      '∞',
    ]);
  });
});
