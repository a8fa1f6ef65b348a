import { methods, solve } from '@redoubt/solver';
import { expect, onTestFinished, test } from 'vitest';
import { signUp } from './support/people.js';
import { addScenario, ENDLESS, example, keep, pumps } from './support/problems.js';
import { startServer } from './support/server.js';

const DESIGN =
  'subsystem units availability failureRate repairRate purchases { version units totals { resource amount } }';
const sum = (values) => values.reduce((total, value) => total + value, 0);

async function solved(document, selection, settings = {}) {
  const ann = await signUp();
  return ann.read('run', await ann.solve(await addScenario(ann, document), settings), selection);
}

test('a design comes typed, with a bill of materials after discounts', async () => {
  const document = pumps();
  document.subsystems[0].discounts = [{ fromUnits: 3, factor: 0.5 }];
  const { result } = await solved(
    document,
    `result { status stopReason bound gap cost solution design { ${DESIGN} } }`,
  );
  expect(result).toMatchObject({
    ...{
      status: 'optimal',
      stopReason: 'FINISHED',
      bound: expect.closeTo(9, 8),
      cost: 9,
      solution: { design: [{ B: 3 }] },
    },
    design: [
      {
        subsystem: 'Pumps',
        units: 3,
        purchases: [{ version: 'B', units: 3, totals: [{ resource: 'cost', amount: 9 }] }],
      },
    ],
  });
});

test("a plan gives each period's purchases, which add up to its cost", async () => {
  const document = example('coal-brownfield');
  document.periods.length = 2;
  const { result } = await solved(
    document,
    `result { cost design { units } periods { year cost presentCost design { ${DESIGN} } } }`,
  );
  expect([result.design, result.periods.map(({ year }) => year)]).toEqual([null, [0, 3]]);
  expect(sum(result.periods.map(({ presentCost }) => presentCost))).toBeCloseTo(solve(document).objective, 9);
  for (const { cost, design } of result.periods) {
    expect(
      sum(design.flatMap(({ purchases }) => purchases.map(({ totals }) => totals[0].amount))),
    ).toBeCloseTo(cost, 9);
  }
});

test.each([
  ['tillman5', ['units', 'availability']],
  ['elegbede', ['units', 'failureRate', 'repairRate']],
])('the allocation problem %s gives its choices by subsystem', async (id, fields) => {
  const { result, resultDocument } = await solved(
    example(id),
    `resultDocument result { status objective design { ${fields.join(' ')} } }`,
  );
  const { design, objective } = solve(example(id));
  expect(result).toEqual({ status: 'optimal', objective, design });
  expect(resultDocument.design).toEqual(design);
});

test('an unavailability of 1e-20 survives the database', async () => {
  const versions = [{ name: 'A', availability: 0.99999, uses: { cost: 1 } }];
  const document = pumps({
    objective: 'availability',
    target: undefined,
    subsystems: [{ name: 'P', maxUnits: 4, versions }],
  });
  const { result, resultDocument } = await solved(document, 'resultDocument result { unavailability }');
  expect(result.unavailability).toBe(resultDocument.unavailability);
  expect(result.unavailability / 1e-20).toBeCloseTo(1, 6);
});

test('an impossible problem is done, infeasible, and says why', async () => {
  const run = await solved(
    pumps({ limits: { cost: 16 } }),
    'state result { status reason objective solution design { units } totals { amount } }',
  );
  expect(run).toEqual({
    state: 'DONE',
    result: {
      status: 'infeasible',
      reason: expect.stringContaining('0.98'),
      objective: null,
      solution: null,
      design: null,
      totals: [],
    },
  });
});

test('alternatives are the best distinct designs in order', async () => {
  const { result } = await solved(
    pumps(),
    'result { alternativesProved alternatives { rank objective solution } }',
    { alternatives: 3 },
  );
  expect(result.alternativesProved).toBe(true);
  expect(
    result.alternatives.map(({ rank, objective, solution }) => [rank, objective, solution.design[0]]),
  ).toEqual([
    [1, 18, { B: 3 }],
    [2, 20, { A: 2 }],
    [3, 22, { A: 1, B: 2 }],
  ]);
});

test('a front is a run, and a point of it can be kept as one', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann, pumps({ limits: { cost: 24 } }));
  const runId = await ann.make('startFront', { scenarioId, objectives: ['availability', 'cost'] }, 'run');
  const run = await ann.finished(
    runId,
    'kind state result { status } front { complete points { totals { amount } bestCompromise solution achievement { factor } } }',
  );
  expect(run).toMatchObject({ kind: 'FRONT', state: 'DONE', result: null, front: { complete: true } });
  expect(run.front.points.map(({ totals, bestCompromise }) => [totals[0].amount, bestCompromise])).toEqual([
    [18, false],
    [22, true],
    [24, false],
  ]);
  const kept = await ann.mutate(
    'keepDesign',
    { runId, solution: run.front.points[1].solution },
    'run { kind state method result { status cost } }',
  );
  expect(kept.run).toEqual({
    kind: 'MANUAL',
    state: 'DONE',
    method: 'manual',
    result: { status: 'feasible', cost: 22 },
  });
  expect(
    (await ann.refusal('startFront', { scenarioId, objectives: ['availability', 'colour'] })).path,
  ).toEqual(['objectives', '1']);
});

test('a hand-made design that misses the target is kept as such, and proves nothing', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann);
  const runId = await keep(ann, scenarioId, { B: 2 });
  const figures = { availability: expect.closeTo(0.96, 12), violations: [{ code: 'TARGET' }] };
  expect(
    await ann.read(
      'run',
      runId,
      'result { status availability violations { code } } evaluation(solution: { design: [{ A: 2 }] }) { feasible objective }',
    ),
  ).toEqual({
    result: { status: 'unknown', ...figures },
    evaluation: { feasible: true, objective: 20 },
  });
  expect((await ann.refusal('chooseRun', { runId, reason: 'Cheap' })).code).toBe('CONFLICT');
  expect((await ann.refusal('runAgain', { runId })).code).toBe('CONFLICT');
  expect((await ann.refusal('keepDesign', { scenarioId, solution: { design: [{ Z: 1 }] } })).path).toEqual([
    'solution',
    'design',
    '0',
    'Z',
  ]);
  expect((await ann.refusal('keepDesign', { scenarioId, runId, solution: {} })).code).toBe('INVALID');
});

test('wrong settings are refused before anything is queued', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann);
  for (const [settings, path, words] of [
    [{ method: 'magic' }, 'method', 'the methods are exact'],
    [{ method: 'penalty-genetic' }, 'method', 'this problem is served by exact'],
    [{ parameters: { depth: 1 } }, 'parameters', 'not a known field'],
    [{ timeLimitSeconds: 0 }, 'timeLimitSeconds', 'above 0'],
    [{ timeLimitSeconds: 1e9 }, 'timeLimitSeconds', 'at most 86400'],
    [{ maxEvaluations: -1 }, 'maxEvaluations', 'whole number'],
    [{ revisionNumber: 2 }, 'revisionNumber', 'no revision 2'],
  ]) {
    const error = await ann.refusal('startRun', { scenarioId, ...settings });
    expect([error.path[0], error.message]).toEqual([path, expect.stringContaining(words)]);
  }
  expect((await ann.read('scenario', scenarioId, 'runCount')).runCount).toBe(0);
});

test('a seeded run gives what the library gives, and the same when it is run again', async () => {
  const ann = await signUp();
  const settings = { method: 'genitor', seed: 7, maxEvaluations: 2000 };
  const runId = await ann.solve(await addScenario(ann, example('lev5')), settings);
  const { design, objective, evaluations, parameters } = solve(example('lev5'), settings);
  const expected = { seed: 7, parameters, resultDocument: { design, objective, evaluations } };
  expect(await ann.read('run', runId, 'seed parameters resultDocument')).toMatchObject(expected);
  expect(
    await ann.finished(await ann.make('runAgain', { runId }, 'run'), 'seed parameters resultDocument'),
  ).toMatchObject(expected);
});

test('a time limit ends a run with the best so far', async () => {
  const run = await solved(ENDLESS.document, 'state result { stopReason }', {
    ...ENDLESS.settings,
    timeLimitSeconds: 0.3,
  });
  expect(run).toEqual({ state: 'DONE', result: { stopReason: 'TIME_LIMIT' } });
});

test('a run is queued with its job, and cancelled at once while it waits', async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  const ann = await signUp('Ann', server);
  const runId = await ann.make('startRun', { scenarioId: await addScenario(ann) }, 'run');
  expect(await server.db.$queryRaw`SELECT key FROM graphile_worker.jobs`).toEqual([{ key: runId }]);
  expect(await ann.read('run', runId, 'state viewerCanCancel resultDocument')).toEqual({
    state: 'QUEUED',
    viewerCanCancel: true,
    resultDocument: null,
  });
  expect(await ann.mutate('cancelRun', { runId }, 'run { state result { status } }')).toEqual({
    run: { state: 'CANCELLED', result: null },
  });
});

test('the registry describes every parameter of every method, with defaults that the method takes', async () => {
  const ann = await signUp();
  const data = await ann.query(
    '{ methods { id parameters { name title description type defaultValue minimum maximum } } }',
  );
  expect(data.methods.map(({ id }) => id)).toEqual(methods.map(({ id }) => id));
  for (const [place, { parameters }] of data.methods.entries()) {
    const schema = methods[place].parameters;
    const withDefaults = parameters.filter(({ defaultValue }) => defaultValue !== null);
    expect(parameters.map(({ name }) => name)).toEqual(Object.keys(schema.shape));
    expect(Object.fromEntries(withDefaults.map(({ name, defaultValue }) => [name, defaultValue]))).toEqual(
      schema.parse({}),
    );
    for (const { name, description, type, minimum } of parameters) {
      expect(description, name).not.toBe('');
      if (type === 'INTEGER')
        expect(
          [minimum - 1, minimum].map((value) => schema.shape[name].safeParse(value).success),
          name,
        ).toEqual([false, true]);
    }
  }
  const served = await ann.read('scenario', await addScenario(ann, example('elegbede')), 'methods { id }');
  expect(served.methods).toEqual([{ id: 'exact' }, { id: 'penalty-genetic' }]);
});
