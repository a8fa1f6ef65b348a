import { solve } from '@redoubt/solver';
import { expect, test } from 'vitest';
import { colleague, signUp } from './support/people.js';
import { addScenario, example, pumps } from './support/problems.js';

const save = (person, scenarioId, baseRevisionNumber, document, more = {}) =>
  person.attempt(
    'saveScenario',
    { scenarioId, baseRevisionNumber, document, ...more },
    'scenario { revisionNumber name } changesSinceBase { label beforeText afterText }',
  );

test('a new target gives a new answer, and the old run stays as it was', async () => {
  const ann = await signUp();
  const scenarioId = await ann.make(
    'createScenarioFromExample',
    { teamId: ann.teamId, exampleId: 'lev5' },
    'scenario',
  );
  const first = await ann.solve(scenarioId);
  await save(ann, scenarioId, 1, { ...example('lev5'), target: 0.975 });
  const second = await ann.solve(scenarioId);
  const selection = 'number revision { number } problemDocument result { objective }';
  expect([await ann.read('run', first, selection), await ann.read('run', second, selection)]).toMatchObject([
    { number: 1, revision: { number: 1 }, problemDocument: { target: 0.99 }, result: { objective: 15.87 } },
    { number: 2, revision: { number: 2 }, problemDocument: { target: 0.975 }, result: { objective: 12.855 } },
  ]);
  expect(await ann.read('scenario', scenarioId, 'runCount latestRun { id }')).toEqual({
    runCount: 2,
    latestRun: { id: second },
  });
});

test('revisions keep their author and note, and an old one can be restored', async () => {
  const ann = await signUp('Ann');
  const ben = await colleague(ann, 'EDITOR', 'Ben');
  const scenarioId = await addScenario(ann);
  const renamed = pumps({ name: 'North station' });
  expect((await save(ben, scenarioId, 1, renamed, { note: 'Renamed' })).scenario).toEqual({
    revisionNumber: 2,
    name: 'North station',
  });
  expect((await save(ben, scenarioId, 2, renamed)).scenario.revisionNumber).toBe(2);
  await ann.mutate('restoreScenario', { scenarioId, baseRevisionNumber: 2, revisionNumber: 1 });
  expect(
    await ann.read(
      'scenario',
      scenarioId,
      'name document revisions { nodes { number note author { name } } } revision(number: 2) { document }',
    ),
  ).toEqual({
    name: 'Pump station',
    document: pumps(),
    revision: { document: renamed },
    revisions: {
      nodes: [
        { number: 3, note: 'Restored revision 1', author: { name: 'Ann' } },
        { number: 2, note: 'Renamed', author: { name: 'Ben' } },
        { number: 1, note: '', author: { name: 'Ann' } },
      ],
    },
  });
  expect(
    (await ann.refusal('restoreScenario', { scenarioId, baseRevisionNumber: 3, revisionNumber: 9 })).code,
  ).toBe('NOT_FOUND');
});

test('of two saves on one revision, one is refused with what the other changed', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann);
  const targets = [0.9, 0.95];
  const answers = await Promise.all(targets.map((target) => save(ann, scenarioId, 1, pumps({ target }))));
  const winner = answers.findIndex(({ errors }) => errors.length === 0);
  expect(answers[1 - winner]).toMatchObject({
    errors: [{ code: 'STALE', path: ['baseRevisionNumber'] }],
    scenario: { revisionNumber: 2 },
    changesSinceBase: [{ label: 'target', beforeText: '0.99', afterText: String(targets[winner]) }],
  });
  expect((await ann.read('scenario', scenarioId, 'document')).document.target).toBe(targets[winner]);
});

test('differences name their place in words', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann);
  const edited = pumps({ limits: { cost: 40 } });
  const [a] = edited.subsystems[0].versions;
  edited.subsystems[0] = {
    name: 'Pumps',
    maxUnits: 5,
    versions: [
      { name: 'C', availability: 0.7, uses: { cost: 2 } },
      { ...a, uses: { cost: 12 } },
    ],
  };
  await save(ann, scenarioId, 1, edited);
  const { changes } = await ann.read(
    'scenario',
    scenarioId,
    'changes(from: 1) { kind label beforeText afterText }',
  );
  expect(changes.map(Object.values)).toEqual([
    ['CHANGED', 'Pumps, max units', '4', '5'],
    ['CHANGED', 'Pumps, version A, cost', '10', '12'],
    ['REMOVED', 'Pumps, version B', 'availability 0.8, cost 6', null],
    ['ADDED', 'Pumps, version C', null, 'availability 0.7, cost 2'],
    ['ADDED', 'cost limit', null, '40'],
  ]);
});

test('a variant starts from any revision, and goes its own way', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann, pumps(), { tags: ['north'] });
  await save(ann, scenarioId, 1, pumps({ target: 0.9 }));
  const { scenario } = await ann.mutate(
    'duplicateScenario',
    { scenarioId, revisionNumber: 1 },
    'scenario { document tags revisionNumber variantOf { id } }',
  );
  expect(scenario).toEqual({
    document: pumps({ name: 'Pump station (variant)' }),
    tags: ['north'],
    revisionNumber: 1,
    variantOf: { id: scenarioId },
  });
});

test('the list is searched, filtered and ordered on the server', async () => {
  const ann = await signUp();
  const percent = await addScenario(ann, pumps({ name: '100% load' }));
  await addScenario(ann, pumps({ name: '100 units', description: 'For the harbour' }));
  await addScenario(ann, { ...example('elegbede'), name: 'Rates' });
  const old = await addScenario(ann, pumps({ name: 'Old' }));
  await ann.mutate('tagScenario', { scenarioId: percent, tags: [' site a ', 'site a', 'draft'] });
  await ann.mutate('archiveScenario', { scenarioId: old });
  const names = async (args) =>
    (await ann.read('team', ann.teamId, `scenarios(${args}) { nodes { name } }`)).scenarios.nodes.map(
      ({ name }) => name,
    );

  expect(await names('orderBy: UPDATED')).toEqual(['Rates', '100 units', '100% load']);
  expect(await names('orderBy: NAME, archived: null')).toEqual(['100 units', '100% load', 'Old', 'Rates']);
  expect(await names('search: "0%"')).toEqual(['100% load']);
  expect(await names('search: "HARBOUR"')).toEqual(['100 units']);
  expect(await names('tag: "site a"')).toEqual(['100% load']);
  expect(await names('kind: RATE_ALLOCATION')).toEqual(['Rates']);
  expect(await names('archived: true')).toEqual(['Old']);
  expect((await ann.read('team', ann.teamId, 'scenarioTags')).scenarioTags).toEqual(['draft', 'site a']);
});

test('an archived scenario takes no saves or runs until it is brought back', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann);
  await ann.mutate('archiveScenario', { scenarioId });
  expect((await ann.refusal('startRun', { scenarioId })).code).toBe('CONFLICT');
  expect((await save(ann, scenarioId, 1, pumps({ target: 0.9 }))).errors[0].code).toBe('CONFLICT');
  await ann.mutate('archiveScenario', { scenarioId, archived: false });
  await ann.mutate('startRun', { scenarioId });
});

test('an exported document solves to the same answer, under a safe file name', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann, { ...example('lev4'), name: '../"Kühl"\twasser' });
  const { latestRevision } = await ann.read(
    'scenario',
    scenarioId,
    'latestRevision { downloadUrl demandDownloadUrl(format: CSV) }',
  );
  const response = await ann.get(latestRevision.downloadUrl);
  expect(response.headers.get('content-disposition')).toMatch(/^attachment; filename="K.hl wasser\.json"/);
  const { resultDocument } = await ann.read('run', await ann.solve(scenarioId), 'resultDocument');
  const { design, objective, availability } = solve(await response.json());
  expect(resultDocument).toMatchObject({ design, objective, availability });
  const demand = await (await ann.get(latestRevision.demandDownloadUrl)).text();
  const read = await ann.query(
    'query ($id: ID!, $text: String) { team(id: $id) { readDemand(file: { text: $text }) { demand { level duration } } } }',
    { id: ann.teamId, text: demand },
  );
  expect(read.team.readDemand.demand).toEqual(example('lev4').demand);
});
