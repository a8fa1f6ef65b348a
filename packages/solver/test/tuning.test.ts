import { describe, expect, it } from 'vitest';
import { system } from '../bench/cases.mjs';
import { analyseTuning, factorEffects, planTuning, solve, tune } from '../src/index.js';

const problem = system('elegbede');
const factors = [
  { name: 'crossoverRate', low: 0.5, high: 0.8 },
  { name: 'mutationRate', low: 0.02, high: 0.05 },
  { name: 'population', low: 60, high: 90 },
  { name: 'generations', low: 100, high: 200 },
];
const study = { method: 'penalty-genetic', factors };
const outcome = (objective, evaluations = 10) => ({ objective, unavailability: 0.001, evaluations });

describe("Elegbede and Adjallah's plan", () => {
  const scores = [38, 20, 16, 9, 6, 6, 12, 11, 41, 28, 20, 10, 11, 9, 6, 7];

  it('gives the effects of their table 3 from the scores of their table 2', () => {
    expect(factorEffects(scores).map(Math.abs)).toEqual([3.125, 4.25, 7.125, 0.875]);
  });

  it('picks their experiment 9 from runs with those winners', () => {
    const plan = JSON.parse(JSON.stringify(planTuning(problem, { ...study, replications: 250 })));
    const winners = scores.flatMap((score, experiment) => Array(score).fill(experiment));
    const analysis = analyseTuning(
      plan,
      plan.runs.map(({ experiment, seed }) => outcome(winners[seed - 1] === experiment ? 1 : 2)),
    );
    expect(analysis.experiments.map(({ score }) => score)).toEqual(scores);
    expect(analysis.effects.map(({ favours }) => favours)).toEqual(['low', 'low', 'low', 'high']);
    expect(analysis.best).toEqual({
      experiment: 8,
      parameters: { crossoverRate: 0.5, mutationRate: 0.02, population: 60, generations: 200 },
    });
  });
});

describe('analyseTuning', () => {
  const plan = planTuning(problem, { ...study, factors: [factors[0]], replications: 2 });

  it('scores every experiment in a tie, and then prefers fewer evaluations', () => {
    const analysis = analyseTuning(plan, [outcome(5), outcome(5, 3), outcome(4), outcome(4, 3)]);
    expect(analysis).toMatchObject({
      experiments: [{ score: 2 }, { score: 2 }],
      effects: [{ effect: 0, favours: null }],
      best: { experiment: 1 },
    });
  });

  it('counts only the seeds that every experiment has finished', () => {
    const analysis = analyseTuning(plan, [outcome(6), outcome(5), outcome(1), null]);
    expect(analysis).toMatchObject({
      replications: 1,
      complete: false,
      experiments: [{ score: 0 }, { score: 1 }],
    });
  });

  it('names no best setting when nothing was found', () => {
    expect(
      analyseTuning(
        plan,
        plan.runs.map(() => outcome(null)),
      ).best,
    ).toBeNull();
  });

  it('tells availabilities apart by their unavailability', () => {
    const outcomes = [1e-19, 1e-20].map((unavailability) => ({
      objective: 1,
      unavailability,
      evaluations: 1,
    }));
    expect(analyseTuning({ ...plan, maximisesAvailability: true }, outcomes).best.experiment).toBe(1);
  });
});

it('tunes with real runs, and its best setting gives the objective that it reports', () => {
  const options = { method: 'penalty-genetic', parameters: { population: 20 }, replications: 3, seed: 4 };
  const { best, experiments, effects } = tune(problem, {
    ...options,
    factors: [{ name: 'generations', low: 1, high: 60 }],
  });
  expect(effects).toMatchObject([{ effect: 1.5, favours: 'high' }]);
  const objectives = [4, 5, 6].map(
    (seed) => solve(problem, { method: options.method, seed, parameters: best.parameters }).objective,
  );
  expect(experiments[best.experiment].bestObjective).toBe(Math.min(...objectives));
});

it.each([
  [
    { factors: [{ name: 'constructor', low: 1, high: 2 }] },
    'is not a parameter of this method, which has population',
  ],
  [{ factors: [factors[0], factors[0]] }, 'is listed twice'],
  [{ factors: [{ ...factors[0], high: 0.5 }] }, 'needs two different levels'],
  [{ factors: [{ ...factors[0], high: 8 }] }, 'cannot be 8: it must be between 0 and 1'],
  [{ parameters: { population: 10 } }, 'also among the fixed parameters'],
  [{ factors: [] }, 'at least one entry'],
  [{ replications: 1000 }, 'needs 16000 runs'],
  [{ method: 'tabu' }, 'served by exact, penalty-genetic'],
])('refuses the study %j', (change, message) => {
  expect(() => planTuning(problem, { ...study, ...change })).toThrow(message);
});
