import { describe, expect, it } from 'vitest';
import { evaluate, fitCostModel, InvalidInputError } from '../src/index.js';
import { Random } from '../src/search/random.js';

const truth = [
  { a: 0.4, p: -0.6, b: 40, q: 0.8 },
  { a: 2, p: -0.35, b: 25, q: 1.3 },
  { a: 0.05, p: -0.9, b: 60, q: 0.5 },
];

function configurationsOf(coefficients, count, noise, change = (design) => design) {
  const random = new Random(5);
  const spread = (least, most) => least * (most / least) ** random.uniform();
  return Array.from({ length: count }, () => {
    const design = change(
      coefficients.map(() => ({
        units: random.integer(1, 4),
        failureRate: spread(2e-4, 5e-3),
        repairRate: spread(0.1, 2),
      })),
    );
    const exact = coefficients.reduce(
      (sum, { a, p, b, q }, s) =>
        sum + design[s].units * (a * design[s].failureRate ** p + b * design[s].repairRate ** q),
      0,
    );
    return { design, cost: exact * (1 + noise * random.normal()) };
  });
}

const eachCoefficient = (fit, check) =>
  truth.forEach((known, s) =>
    Object.keys(known).forEach((key) =>
      check(fit.subsystems[s][key], known[key], fit.subsystems[s].standardErrors[key]),
    ),
  );

describe('fitCostModel', () => {
  it('recovers the coefficients from exact costs', () => {
    const fit = fitCostModel({ configurations: configurationsOf(truth, 25, 0) });
    eachCoefficient(fit, (found, known) => expect(found / known).toBeCloseTo(1, 6));
    expect(fit.warnings).toEqual([]);
  });

  it('recovers them from noisy costs, within its own standard errors', () => {
    const fit = fitCostModel({ configurations: configurationsOf(truth, 400, 0.002) });
    eachCoefficient(fit, (found, known, error) => {
      expect(Math.abs(found / known - 1)).toBeLessThan(0.1);
      expect(Math.abs(found - known)).toBeLessThan(4 * error);
      expect(error).toBeLessThan(0.1 * Math.abs(known));
    });
    expect(fit.rSquared).toBeGreaterThan(0.999);
    expect(fit.warnings).toEqual([]);
  });

  it('gives the residuals of the cost that a problem with those coefficients has', () => {
    const configurations = configurationsOf(truth, 60, 0.01);
    const fit = fitCostModel({ subsystems: ['A', 'B', 'C'], configurations });
    const range = { min: 1e-6, max: 10 };
    const subsystems = fit.subsystems.map(({ name, a, p, b, q }) => ({
      name,
      a,
      p,
      b,
      q,
      maxUnits: 9,
      failureRate: range,
      repairRate: range,
    }));
    const problem = { format: 1, kind: 'rate-allocation', name: 'Fitted', objective: 'cost', subsystems };
    const [{ design, cost }] = configurations;
    expect(fit.residuals[0].residual).toBeCloseTo(cost - evaluate(problem, { design }).totals.cost, 8);
  });

  it('warns of a term that the scatter hides, or that runs the wrong way', () => {
    const faint = fitCostModel({ configurations: configurationsOf([{ ...truth[0], b: 0.01 }], 30, 0.05) });
    expect(faint.warnings).toEqual([
      expect.stringMatching(/^Subsystem 1: b and q are (poorly|not) determined/),
    ]);
    const backwards = fitCostModel({
      configurations: configurationsOf([{ ...truth[0], a: 500, p: 0.5 }], 30, 0),
    });
    expect(backwards.warnings.join()).toContain('a and p are not determined');
  });

  it.each([
    ['12 coefficients need at least 12 different configurations', configurationsOf(truth, 11, 0)],
    [
      'Subsystem 2: the repair rate is the same in every configuration',
      configurationsOf(truth, 40, 0, (design) => design.with(1, { ...design[1], repairRate: 1 })),
    ],
    [
      'cannot determine the coefficients of Subsystem 3:',
      configurationsOf(truth, 40, 0, (design) =>
        design.with(2, {
          ...design[2],
          ...(design[2].repairRate > 0.5
            ? { failureRate: 1e-3, repairRate: 1 }
            : { failureRate: 2e-3, repairRate: 0.2 }),
        }),
      ),
    ],
    [
      'configuration 2 has 1 subsystems, not 3',
      [...configurationsOf(truth, 1, 0), ...configurationsOf([truth[0]], 1, 0)],
    ],
    ['configuration 1: cost -1 must be above 0', [{ ...configurationsOf(truth, 1, 0)[0], cost: -1 }]],
  ])('says: %s', (message, configurations) => {
    expect(() => fitCostModel({ configurations })).toThrow(InvalidInputError);
    expect(() => fitCostModel({ configurations })).toThrow(message);
  });
});
