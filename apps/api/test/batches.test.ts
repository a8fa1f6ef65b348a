import { solve, tune } from '@redoubt/solver';
import { expect, onTestFinished, test } from 'vitest';
import { signUp } from './support/people.js';
import { addScenario, example, pumps } from './support/problems.js';
import { startServer } from './support/server.js';

async function finishedBatch(name, document, input, selection) {
  const ann = await signUp();
  const id = await ann.make(name, { scenarioId: await addScenario(ann, document), ...input }, 'batch');
  await expect.poll(async () => (await ann.read('batch', id, 'finished')).finished).toBe(true);
  return ann.read('batch', id, selection);
}

test('methods × seeds runs each seeded method with each seed, and gives mean and spread', async () => {
  const input = {
    methods: [{ method: 'exact' }, { method: 'genitor' }],
    seeds: [1, 2, 3],
    maxEvaluations: 1_000,
  };
  const batch = await finishedBatch(
    'startMethodBatch',
    example('lev5'),
    input,
    'name runCount doneCount points { label statistics { runCount best worst mean standardDeviation } }',
  );
  const costs = input.seeds.map(
    (seed) => solve(example('lev5'), { method: 'genitor', seed, maxEvaluations: 1_000 }).objective,
  );
  const mean = (costs[0] + costs[1] + costs[2]) / 3;
  const spread = Math.hypot(...costs.map((cost) => cost - mean)) / Math.SQRT2;
  expect(spread).toBeGreaterThan(0);
  expect(batch).toMatchObject({
    ...{ name: '2 methods × 3 seeds', runCount: 4, doneCount: 4 },
    points: [
      { label: 'exact', statistics: { runCount: 1, standardDeviation: null } },
      {
        label: 'genitor',
        statistics: {
          runCount: 3,
          best: Math.min(...costs),
          worst: Math.max(...costs),
          mean: expect.closeTo(mean, 9),
          standardDeviation: expect.closeTo(spread, 9),
        },
      },
    ],
  });
});

const POINTS = 'points { value run { problemDocument result { status objective } } }';
const curve = ({ points }) =>
  points.map(({ value, run }) => [value, run.result.objective ?? run.result.status]);

test('a sweep of the target draws the cost curve', async () => {
  const batch = await finishedBatch(
    'startSweep',
    pumps(),
    { variable: 'TARGET', values: [0.8, 0.95, 0.99, 1] },
    POINTS,
  );
  expect(curve(batch)).toEqual([
    [0.8, 6],
    [0.95, 12],
    [0.99, 18],
    [1, 'infeasible'],
  ]);
});

test('a sweep of a limit', async () => {
  const document = pumps({ objective: 'availability', target: undefined });
  const batch = await finishedBatch(
    'startSweep',
    document,
    { variable: 'LIMIT', resource: 'cost', values: [6, 12] },
    POINTS,
  );
  expect(curve(batch)).toEqual([
    [6, 0.8],
    [12, expect.closeTo(0.96, 12)],
  ]);
});

test('demand grows at once in a design, and year by year in a plan', async () => {
  const sweep = async (document) =>
    (await finishedBatch('startSweep', document, { variable: 'DEMAND_GROWTH', values: [0.1] }, POINTS))
      .points[0].run.problemDocument;
  expect((await sweep(example('lev5'))).demand.map(({ level }) => level)).toEqual([110, 88, 55, 22]);
  const plan = example('coal-greenfield');
  plan.periods.length = 2;
  expect((await sweep(plan)).periods.map(({ demand }) => demand[0].level)).toEqual([100, 133.1]);
});

test('a tuning study over the workers scores as the library does in one thread', async () => {
  const study = {
    method: 'genitor',
    replications: 3,
    seed: 5,
    maxEvaluations: 600,
    factors: [
      { name: 'population', low: 5, high: 80 },
      { name: 'cycles', low: 1, high: 9 },
    ],
  };
  const { tuning, runCount } = await finishedBatch(
    'startTuning',
    example('lev5'),
    study,
    'runCount tuning { complete experiments { score meanObjective meanEvaluations } effects { name effect } best { parameters } }',
  );
  const expected = tune(example('lev5'), study);
  expect([runCount, tuning.complete, tuning.best.parameters]).toEqual([12, true, expected.best.parameters]);
  expect(expected).toMatchObject({ experiments: tuning.experiments, effects: tuning.effects });
});

test('a batch with a fault is refused whole, at its field', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann);
  const seeds = Array.from({ length: 5001 }, (_, seed) => seed);
  for (const [name, input, code, path] of [
    [
      'startMethodBatch',
      { methods: [{ method: 'exact' }, { method: 'magic' }] },
      'INVALID',
      'methods.1.method',
    ],
    ['startMethodBatch', { methods: [] }, 'INVALID', 'methods'],
    [
      'startMethodBatch',
      { methods: [{ method: 'genitor' }, { method: 'genitor' }], seeds },
      'LIMIT_EXCEEDED',
      '',
    ],
    ['startSweep', { variable: 'TARGET', values: [0.9, 0.9, 99] }, 'INVALID', 'values.2'],
    ['startSweep', { variable: 'LIMIT', values: [1] }, 'INVALID', 'resource'],
    ['startSweep', { variable: 'LIMIT', resource: 'colour', values: [1] }, 'INVALID', 'values.0'],
    ['startSweep', { variable: 'DEMAND_GROWTH', values: [0.1] }, 'INVALID', 'variable'],
    ['startSweep', { variable: 'INTEREST_RATE', values: [0.1] }, 'INVALID', 'variable'],
    [
      'startTuning',
      { method: 'genitor', factors: [{ name: 'luck', low: 1, high: 2 }] },
      'INVALID',
      'factors.0.name',
    ],
    [
      'startTuning',
      { method: 'genitor', seed: 2 ** 31 - 1, factors: [{ name: 'cycles', low: 1, high: 2 }] },
      'INVALID',
      'seed',
    ],
  ]) {
    const error = await ann.refusal(name, { scenarioId, ...input });
    expect([error.code, error.path.join('.')], error.message).toEqual([code, path]);
  }
  expect(await ann.read('scenario', scenarioId, 'runCount batches { totalCount }')).toEqual({
    runCount: 0,
    batches: { totalCount: 0 },
  });
});

test("a large batch does not hold up another team's work, and can be cancelled", async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  const [ann, ben] = [await signUp('Ann', server), await signUp('Ben', server)];
  const seeds = Array.from({ length: 2000 }, (_, seed) => seed);
  const batchId = await ann.make(
    'startMethodBatch',
    { scenarioId: await addScenario(ann), methods: [{ method: 'genitor' }], seeds },
    'batch',
  );
  const scenarioId = await addScenario(ben);
  await ben.mutate('startSweep', { scenarioId, variable: 'TARGET', values: [0.8, 0.9] });
  await ben.mutate('startRun', { scenarioId });
  const next = await server.db.$queryRaw`
    SELECT run."teamId" FROM graphile_worker.jobs job JOIN "Run" run ON run.id = job.key ORDER BY priority, run_at LIMIT 6`;
  expect(next.map(({ teamId }) => (teamId === ben.teamId ? 'Ben' : 'Ann'))).toEqual([
    'Ben',
    'Ann',
    'Ben',
    'Ann',
    'Ben',
    'Ann',
  ]);

  expect(await ann.mutate('cancelBatch', { batchId }, 'batch { finished cancelledCount }')).toEqual({
    batch: { finished: true, cancelledCount: 2000 },
  });
});

test('the cost model is fitted from a table, or says why it cannot be', async () => {
  const ann = await signUp();
  const rows = [1, 2, 3]
    .flatMap((i) => [1, 2, 3].map((j) => [i, 0.001 * j, 0.05 * i * i]))
    .map(([k, λ, μ]) => [k, λ, μ, k * (0.1 * λ ** -0.5 + 20 * μ ** 0.7)]);
  const fit = async (lines) => {
    const text = ['units,failure rate,repair rate,cost', ...lines].join('\n');
    const query =
      'query ($id: ID!, $text: String) { team(id: $id) { fitCostModel(file: { text: $text }) { faults { message } fit { subsystems { a p b q } } } } }';
    return (await ann.query(query, { id: ann.teamId, text })).team.fitCostModel;
  };
  const near = (value) => expect.closeTo(value, 4);
  expect(await fit(rows)).toEqual({
    faults: [],
    fit: { subsystems: [{ a: near(0.1), p: near(-0.5), b: near(20), q: near(0.7) }] },
  });
  expect(await fit(rows.slice(2, 5))).toEqual({
    fit: null,
    faults: [{ message: expect.stringContaining('at least 4') }],
  });
});
