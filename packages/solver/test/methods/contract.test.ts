import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { cases } from '../../bench/cases.mjs';
import { evaluate, methods, methodsFor, solve } from '../../src/index.js';
import { ranked } from '../support/oracle.js';
import { dice, randomProblem, seeds } from '../support/random-problems.js';

const problemOf = (id) => cases.find((each) => each.id === id);

/** A case that each method serves, and evaluations in which it comes within 3% of the optimal score. */
const SERVED = {
  genetic: ['lev5-0.99-single', 20_000],
  genitor: ['lev5-0.975-mixed', 30_000],
  tabu: ['lev5-0.99-single', 100_000],
  'tabu-genetic': ['fyffe-191', 400_000],
  'ant-colony': ['fyffe-191', 100_000],
  greedy: ['lev5-0.99-mixed', 100_000],
  'boundary-evolution': ['ratle5-cost', 5000],
  'repair-evolution': ['ratle5-availability', 8000],
  'penalty-genetic': ['elegbede-weighted', 8000],
};

/** Allocation problems with narrow ranges, any objective, and limits taken from a design that meets them. */
function randomAllocation(seed, kind) {
  const d = dice(seed);
  const isRate = kind === 'rate-allocation';
  const subsystems = d.list(d.whole(1, 4), (at) => ({
    name: `S${at}`,
    minUnits: d.whole(0, 2),
    maxUnits: d.pick([3, 6, 200]),
    ...(isRate
      ? {
          failureRate: { min: d.pick([1e-5, 1e-3]), max: d.pick([1e-3, 0.05]) },
          repairRate: { min: 0.1, max: d.pick([0.1, 2]) },
          a: d.decimal(0.1, 5, 2),
          p: -d.decimal(0.2, 1, 2),
          b: d.decimal(1, 50, 1),
          q: d.decimal(0.3, 1.5, 2),
        }
      : {
          availability: d.pick([{}, {}, { min: 0.7, max: 0.9 }, { min: 0.8, max: 0.8 }]),
          alpha: d.pick([2e-5, 3e-4]),
          beta: d.decimal(1, 2, 1),
          weight: d.whole(1, 9),
          volume: d.whole(1, 4),
        }),
  }));
  const objective = d.pick([
    'availability',
    'cost',
    'weighted',
    ...(isRate ? [] : ['availability', 'cost', 'weight']),
  ]);
  const weights =
    objective === 'weighted' ? { weights: { unavailability: d.pick([10, 1e4]), cost: 0.25 } } : {};
  const problem = {
    format: 1,
    kind,
    name: 'Random',
    objective,
    subsystems,
    ...weights,
    ...(!isRate && { missionTime: 1000 }),
  };
  const choice = isRate ? { failureRate: 1e-3, repairRate: 0.1 } : { availability: 0.8 };
  const design = subsystems.map(() => ({ units: d.whole(2, 3), ...choice }));
  const { availability, totals } = evaluate({ ...problem, target: 0.5 }, { design });
  const limits = Object.entries(totals).map(([name, total]) => [name, total * d.pick([1.05, 2])]);
  return { ...problem, target: 1 - 1.2 * (1 - availability), limits: Object.fromEntries(limits) };
}

function servedProblems(method, count) {
  const problems = [];
  for (let seed = 1; problems.length < count; seed++) {
    const kind = method.kinds[seed % method.kinds.length];
    const problem = kind.endsWith('allocation')
      ? randomAllocation(seed, kind)
      : randomProblem(seed, kind, 400);
    if (methodsFor(problem).includes(method)) problems.push(problem);
  }
  return problems;
}

const scoreOf = (problem, result) =>
  problem.objective === 'availability' ? result.unavailability : result.objective;
const repeatable = ({ design, plan, objective, evaluations, stopReason }) => ({
  design,
  plan,
  objective,
  evaluations,
  stopReason,
});
const heuristics = methods.filter(({ id }) => id !== 'exact');

it('has a case for every method', () => {
  expect(heuristics.map(({ id }) => id)).toEqual(Object.keys(SERVED));
});

it('keeps the searches from importing the exact method', () => {
  const folder = new URL('../../src/methods/', import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((name) =>
    /^(?!exact|registry).*\.ts$/.test(name),
  );
  expect(files.length).toBeGreaterThan(20);
  const imports = /from '[^']*(exact|solve|registry|front)[^']*'/;
  expect(files.filter((name) => imports.test(readFileSync(new URL(name, folder), 'utf8')))).toEqual([]);
});

describe.each(heuristics)('$id', { timeout: 120_000 }, (method) => {
  const [id, maxEvaluations] = SERVED[method.id];
  const { problem, optimum } = problemOf(id);
  const run = (options, on = problem) => solve(on, { method: method.id, maxEvaluations: 3000, ...options });

  it('comes near the optimum, claims no proof, and records how it got there', () => {
    const result = run({ maxEvaluations });
    const least = problem.objective === 'availability' ? 1 - optimum : optimum;
    expect(result).toMatchObject({ status: 'feasible', bound: null, gap: null, method: method.id });
    expect(scoreOf(problem, result) / least).toBeLessThan(1.03);
    const { history } = result;
    expect(history.length).toBeLessThanOrEqual(200);
    expect(history.at(-1).objective).toBe(result.objective);
    expect(history.map((point) => point.evaluations)).toEqual(
      history.map((point) => point.evaluations).sort((a, b) => a - b),
    );
  });

  it('gives the same result for a seed, in another process too', () => {
    const options = { method: method.id, seed: 7, maxEvaluations };
    const script = `import { solve } from '${new URL('../../dist/index.js', import.meta.url)}';
      console.log(JSON.stringify(solve(${JSON.stringify(problem)}, ${JSON.stringify(options)})));`;
    const elsewhere = JSON.parse(
      execFileSync(process.execPath, ['--input-type=module'], { input: script, encoding: 'utf8' }),
    );
    expect(repeatable(run(options))).toEqual(repeatable(elsewhere));
    const path = (seed) =>
      JSON.stringify(run({ seed, maxEvaluations }).history.map(({ objective }) => objective));
    expect(path(7) !== path(8)).toBe(method.seeded);
  });

  it('stops at the evaluation limit, at the time limit and when cancelled', () => {
    expect(run({ maxEvaluations: 50 })).toMatchObject({ stopReason: 'evaluation limit', evaluations: 50 });
    expect(run({ timeLimitMs: 0 })).toMatchObject({ stopReason: 'time limit', status: 'unknown' });
    const signal = { aborted: false };
    const onProgress = ({ objective }) => (signal.aborted ||= objective !== null);
    expect(run({ signal, onProgress, maxEvaluations })).toMatchObject({
      stopReason: 'cancelled',
      status: 'feasible',
    });
  });

  it('has a valid design within a thousand evaluations, on every published system that it serves', () => {
    const hardest = new Map(cases.map((each) => [`${each.system} ${each.problem.mixing}`, each]));
    const late = [...hardest.values()]
      .filter((each) => each.group !== 'large' && methodsFor(each.problem).includes(method))
      .filter((each) => run({ maxEvaluations: 1000 }, each.problem).status !== 'feasible');
    expect(late.map((each) => each.id)).toEqual([]);
  });

  it('says "unknown", not "infeasible", when it finds nothing', () => {
    const result = run({}, { ...problem, target: 0.9999, limits: { cost: 0.001 } });
    expect(result).toMatchObject({ status: 'unknown', design: null, plan: null });
  });

  it('keeps every rule and nearly always finds the best design, on small problems with every feature', () => {
    const problems = servedProblems(method, seeds(30).length);
    const misses = problems.filter((each) => {
      const result = run({ maxEvaluations: 10_000 }, each);
      const least = each.kind.endsWith('allocation') ? scoreOf(each, solve(each)) : ranked(each)[0]?.score;
      if (result.status !== 'feasible') {
        expect(result.status).toBe('unknown');
        return least !== undefined;
      }
      const evaluation = evaluate(each, result.plan ? { plan: result.plan } : { design: result.design });
      expect(evaluation).toMatchObject({ violations: [], objective: result.objective });
      expect(scoreOf(each, result)).toBeGreaterThanOrEqual(least * (1 - 1e-5) - 1e-12);
      return scoreOf(each, result) > least * 1.05 + 1e-12;
    });
    expect(misses.length).toBeLessThanOrEqual(problems.length / 10);
  });

  it('describes each parameter, runs at the ends of its range, and refuses others', () => {
    for (const [name, field] of Object.entries(
      z.toJSONSchema(method.parameters, { io: 'input' }).properties,
    )) {
      expect(field.description).toBeTruthy();
      for (const value of field.type === 'boolean' ? [true, false] : [field.minimum, field.maximum]) {
        expect(run({ parameters: { [name]: value }, maxEvaluations: 500 }).parameters[name]).toBe(value);
      }
      expect(() => run({ parameters: { [name]: -1 } })).toThrow(name);
    }
    expect(() => run({ parameters: { colour: 1 } })).toThrow('colour');
  });

  it('names the methods that serve a problem that it does not', () => {
    const other = problemOf(
      method.kinds.includes('rate-allocation') ? 'ratle5-cost' : 'elegbede-cost',
    ).problem;
    expect(() => run({}, other)).toThrow(/served by exact, (penalty-genetic|greedy, boundary-evolution)/);
  });
});

it.each([
  ['lev5-0.99-single', 'genetic, genitor, tabu, tabu-genetic, greedy'],
  ['lev5-0.99-mixed', 'genitor, tabu-genetic, greedy'],
  ['fyffe-191', 'genitor, tabu-genetic, ant-colony, greedy'],
  ['coal-greenfield-0.97', 'genitor, tabu-genetic'],
  ['ratle5-availability', 'greedy, repair-evolution'],
])('%s is served by %s', (id, ids) => {
  expect(
    methodsFor(problemOf(id).problem)
      .map((method) => method.id)
      .join(', '),
  ).toBe(`exact, ${ids}`);
});
