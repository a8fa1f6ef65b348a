import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { invite, signUp } from './support/people.js';
import { addCatalog, addScenario, example, keep, pinPumps, pumpCatalog, pumps } from './support/problems.js';

async function compare(person, runIds, selection, baselineRunId = undefined) {
  const query = `query ($runIds: [ID!]!, $baselineRunId: ID) { compareRuns(runIds: $runIds, baselineRunId: $baselineRunId) { ${selection} } }`;
  return (await person.query(query, { runIds, baselineRunId })).compareRuns;
}

const texts = (rows, section) =>
  rows
    .filter((row) => row.section === section)
    .map(({ label, cells }) => [label, ...cells.map(({ text }) => text)]);
const workbookAt = async (person, url) =>
  Object.fromEntries(
    (await readWorkbook(Buffer.from(await (await person.get(url)).arrayBuffer()))).map(({ sheet, data }) => [
      sheet,
      data,
    ]),
  );

test('runs of one problem get deltas, their gap to the optimum, and marks for the undominated', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann);
  const optimum = await ann.solve(
    await addScenario(ann, { ...pumps({ name: 'Under another name' }), description: 'The same question' }),
  );
  const runIds = [];
  for (const units of [{ A: 2 }, { B: 3 }, { A: 3 }, { B: 1 }])
    runIds.push(await keep(ann, scenarioId, units));
  const table = await compare(
    ann,
    runIds,
    'sameProblem columns { isBaseline undominated gapToOptimum optimum { id } } rows { label cells { delta } }',
    runIds[1],
  );

  expect(table.sameProblem).toBe(true);
  expect(table.columns.map(Object.values)).toEqual([
    [false, false, expect.closeTo(2 / 18, 12), { id: optimum }],
    [true, true, 0, { id: optimum }],
    [false, true, expect.closeTo(12 / 18, 12), { id: optimum }],
    [false, false, null, { id: optimum }],
  ]);
  const deltas = (label) => table.rows.find((row) => row.label === label).cells.map(({ delta }) => delta);
  expect(deltas('Cost')).toEqual([2, 0, 12, -12]);
  expect(deltas('Availability')).toEqual(
    [-0.002, 0, 0.007, -0.192].map((delta) => expect.closeTo(delta, 12)),
  );
});

test('runs of different problems are flagged, with the inputs that differ beside the designs', async () => {
  const ann = await signUp();
  const catalogId = await addCatalog(ann);
  const scenarioId = await addScenario(ann, pumps(), { pins: pinPumps(catalogId) });
  const before = await ann.solve(scenarioId);
  await ann.mutate('saveCatalog', { catalogId, baseRevisionNumber: 1, content: pumpCatalog(7) });
  await ann.mutate('saveScenario', {
    scenarioId,
    baseRevisionNumber: 1,
    document: pumps({ target: 0.985 }),
    pins: pinPumps(catalogId),
  });
  const table = await compare(
    ann,
    [before, await ann.solve(scenarioId)],
    'sameProblem columns { problemGroup } rows(differencesOnly: true) { section label cells { text } }',
  );

  expect([table.sameProblem, table.columns]).toEqual([false, [{ problemGroup: 1 }, { problemGroup: 2 }]]);
  expect(texts(table.rows, 'DESIGN')).toEqual([['Pumps', '3 × B', '2 × A']]);
  expect(texts(table.rows, 'INPUTS')).toEqual([
    ['Scenario', 'Pump station, revision 1', 'Pump station, revision 2'],
    ['Target', '0.99', '0.985'],
    ['Catalogs', 'Suppliers, revision 1', 'Suppliers, revision 2'],
    ['Pumps, version A, cost', '10', '7'],
  ]);
});

test('plans are compared period by period, also beside runs of other kinds and unfinished ones', async () => {
  const ann = await signUp();
  const plan = (interestRate) => ({
    ...{ format: 1, kind: 'expansion', name: 'Plan', objective: 'cost', target: 0.9, interestRate },
    periods: [0, 1].map((year) => ({ year, demand: [{ level: 10 * (year + 1), duration: 1 }] })),
    subsystems: [
      {
        name: 'Pumps',
        maxUnitsPerPeriod: 2,
        discounts: [{ fromUnits: 2, factor: 0.9 }],
        versions: [{ name: 'A', availability: 0.99, capacity: 10, uses: { cost: 10 } }],
      },
    ],
  });
  const runIds = [
    await ann.solve(await addScenario(ann, plan(0))),
    await ann.solve(await addScenario(ann, plan(1))),
  ];
  const { rows } = await compare(
    ann,
    runIds,
    'rows(differencesOnly: true) { section year label cells { text } }',
  );
  expect(
    rows
      .filter(({ label }) => label === 'Pumps')
      .map(({ year, cells }) => [year, ...cells.map(({ text }) => text)]),
  ).toEqual([
    [0, '2 × A', '1 × A'],
    [1, 'none', '1 × A'],
  ]);
  expect(texts(rows, 'INPUTS')).toEqual([['Interest rate', '0', '1']]);

  const others = [
    await ann.solve(await addScenario(ann, example('elegbede'))),
    await ann.make('startFront', { scenarioId: await addScenario(ann) }, 'run'),
  ];
  const mixed = await compare(ann, [...runIds, ...others], 'rows { section label cells { text } }');
  expect(texts(mixed.rows, 'FIGURES')[0]).toEqual(['Status', 'optimal', 'optimal', 'optimal', 'front']);
});

test('seeds of one method are grouped', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann);
  const runIds = [await ann.solve(scenarioId)];
  for (const seed of [1, 2])
    runIds.push(await ann.solve(scenarioId, { method: 'genitor', seed, maxEvaluations: 500 }));
  const { seedGroups } = await compare(
    ann,
    runIds,
    'seedGroups { method runs { seed } statistics { mean standardDeviation } }',
  );
  expect(seedGroups).toEqual([
    { method: 'exact', runs: [{ seed: null }], statistics: { mean: 18, standardDeviation: null } },
    { method: 'genitor', runs: [{ seed: 1 }, { seed: 2 }], statistics: { mean: 18, standardDeviation: 0 } },
  ]);
});

test('a selection is 2 to 20 runs of one team, and can be saved and changed', async () => {
  const [ann, ben] = [await signUp(), await signUp()];
  await invite(ben, ann, 'EDITOR');
  const scenarioId = await addScenario(ann);
  const [a, b, c] = [
    await keep(ann, scenarioId, { A: 2 }),
    await keep(ann, scenarioId, { A: 3 }),
    await keep(ann, scenarioId, { B: 3 }),
  ];
  const bens = await addScenario(ben);
  const elsewhere = [await keep(ben, bens, { A: 2 }), await keep(ben, bens, { A: 3 })];
  for (const runIds of [[a], [a, a], [a, elsewhere[0]], Array.from({ length: 21 }, (_, at) => `${at}`)]) {
    expect(await ann.refusal('createComparison', { name: 'Bad', runIds })).toMatchObject({
      code: 'INVALID',
      path: ['runIds'],
    });
  }
  const comparisonId = await ann.make(
    'createComparison',
    { name: 'Pumps', runIds: [b, a], baselineRunId: a },
    'comparison',
  );
  expect((await ann.refusal('updateComparison', { comparisonId, runIds: elsewhere })).code).toBe('INVALID');
  const update = async (input) =>
    (
      await ann.mutate(
        'updateComparison',
        { comparisonId, ...input },
        'comparison { name baselineRunId runs { id } }',
      )
    ).comparison;
  expect(await update({ runIds: [c, a] })).toEqual({
    name: 'Pumps',
    baselineRunId: a,
    runs: [{ id: c }, { id: a }],
  });
  expect(await update({ name: 'Final', runIds: [b, c] })).toMatchObject({ name: 'Final', baselineRunId: b });
  await ann.mutate('deleteComparison', { comparisonId });
  expect([await ann.read('comparison', comparisonId, 'id'), await ann.read('run', b, 'id')]).toEqual([
    null,
    { id: b },
  ]);
});

test('a comparison and a run are exported with their figures as numbers', async () => {
  const ann = await signUp('Ann');
  const scenarioId = await addScenario(ann);
  const runId = await ann.solve(scenarioId, { alternatives: 2 });
  await ann.mutate('chooseRun', { runId, reason: '=Cheapest' });
  const urls = 'xlsx: downloadUrl(format: XLSX) csv: downloadUrl(format: CSV)';
  const table = await compare(ann, [runId, await keep(ann, scenarioId, { A: 2 })], urls);
  const { Comparison } = await workbookAt(ann, table.xlsx);
  expect(Comparison[0]).toEqual(['Section', 'Item', 'Run 1, baseline', 'Run 2', 'Run 2 less baseline']);
  expect(Comparison).toContainEqual(['Figures', 'Cost', 18, 20, 2]);
  expect(await (await ann.get(table.csv)).text()).toContain('Figures,Cost,18,20,2\r\n');

  const run = await ann.read('run', runId, `${urls} json: downloadUrl(format: JSON) resultDocument`);
  const sheets = await workbookAt(ann, run.xlsx);
  expect(sheets.Summary).toEqual(
    expect.arrayContaining([
      ['Status', 'optimal'],
      ['Cost', 18],
      ['Chosen because', '=Cheapest'],
    ]),
  );
  expect(sheets['Bill of materials']).toEqual([
    ['Subsystem', 'Version', 'Units', 'Total cost'],
    ['Pumps', 'B', 3, 18],
  ]);
  expect(sheets['Weak points'][1].slice(0, 6)).toEqual([
    'Pumps',
    expect.closeTo(0.008, 12),
    1,
    'B',
    3,
    expect.closeTo(0.04, 12),
  ]);
  expect(sheets['Weak points'][1].at(-1)).toBe('∞');
  expect(sheets.Alternatives.map((row) => row.at(-1))).toEqual(['Pumps', '3 × B', '2 × A']);
  expect(await (await ann.get(run.csv)).text()).toContain('\r\nPumps,B,3,18\r\n');
  expect(await (await ann.get(run.json)).json()).toEqual(run.resultDocument);
});

test('fronts, plans and allocations are exported too', async () => {
  const ann = await signUp();
  const sheetsOf = async (id) =>
    workbookAt(ann, (await ann.finished(id, 'downloadUrl(format: XLSX)')).downloadUrl);
  const front = await sheetsOf(
    await ann.make(
      'startFront',
      { scenarioId: await addScenario(ann, pumps({ limits: { cost: 24 } })) },
      'run',
    ),
  );
  expect(front.Front.slice(1).map((row) => [row[3], row.at(-2)])).toEqual([
    [18, null],
    [22, 'yes'],
    [24, null],
  ]);
  const document = example('coal-greenfield');
  document.periods.length = 2;
  const plan = await sheetsOf(await ann.solve(await addScenario(ann, document)));
  expect([plan.Periods.map(([year]) => year), plan['Bill of materials'][1][0]]).toEqual([['Year', 0, 3], 0]);
  const rates = await sheetsOf(await ann.solve(await addScenario(ann, example('elegbede'))));
  expect([rates['Bill of materials'][0], rates['Bill of materials'].length]).toEqual([
    ['Subsystem', 'Units', 'Failure rate', 'Repair rate'],
    6,
  ]);
});
