import { expect, test } from 'vitest';
import { Client } from './support/client.js';
import { newEmail, PASSWORD, signUp } from './support/people.js';
import { addScenario, example, pumps } from './support/problems.js';
import { sharedServer } from './support/server.js';

/** A JSON value as a GraphQL literal. */
const literal = (value) => JSON.stringify(value).replace(/([{,])"(\w+)":/g, '$1$2:');
const ERRORS = 'errors { code message path }';

test('a script gets from sign-up to a proved design with literal arguments', async () => {
  const script = new Client(await sharedServer());
  expect((await script.get('/healthz')).status).toBe(200);
  const account = { email: newEmail(), password: PASSWORD };
  expect((await script.account('sign-up/email', account)).status).toBe(200);
  script.headers = {};
  expect((await script.account('sign-in/email', account)).status).toBe(200);

  const { createTeam } = await script.query(
    `mutation { createTeam(input: { name: "Coal" }) { team { id } ${ERRORS} } }`,
  );
  const document = example('lev5');
  const { importScenario } = await script.query(
    `mutation { importScenario(input: { teamId: "${createTeam.team.id}", document: ${literal(document)} }) { scenario { id } ${ERRORS} } }`,
  );
  const { id } = importScenario.scenario;
  const { startRun } = await script.query(
    `mutation { startRun(input: { scenarioId: "${id}", method: "exact", seed: 1, timeLimitSeconds: 30 }) { run { id } ${ERRORS} } }`,
  );
  expect([createTeam.errors, importScenario.errors, startRun.errors]).toEqual([[], [], []]);
  expect(await script.query(`query { scenario(id: "${id}") { name document } }`)).toEqual({
    scenario: { name: document.name, document },
  });
  expect(
    await script.finished(startRun.run.id, 'state result { status objective availability } resultDocument'),
  ).toMatchObject({
    state: 'DONE',
    result: { status: 'optimal', objective: 15.87, availability: expect.closeTo(0.992114, 6) },
    resultDocument: { status: 'optimal', totals: { cost: 15.87 }, method: 'exact', seed: 1 },
  });
});

test('a new account lands in a team of its own, with the coal transport system first', async () => {
  const { viewer } = await (
    await signUp('Ann')
  ).query('{ viewer { teams { name viewerRole scenarios { nodes { name kind document } } } } }');
  const [{ name, viewerRole, scenarios }] = viewer.teams;
  expect([name, viewerRole]).toEqual(['Ann’s team', 'OWNER']);
  expect(scenarios.nodes[0].document).toEqual(example('lev5'));
  expect(new Set(scenarios.nodes.map(({ kind }) => kind)).size).toBe(4);
  for (const scenario of scenarios.nodes) expect(scenario.document.name).toBe(scenario.name);
});

test('a document comes back whole: its order, its digits and its odd names', async () => {
  const ann = await signUp();
  const versions = [
    {
      uses: { constructor: 0.1 + 0.2, $type: 1, toJSON: 2, cost: 1e-7 },
      name: '__proto__',
      availability: 1 - 2 ** -53,
    },
  ];
  const document = { subsystems: [{ versions, name: '<b>"泵"</b> \u{1F527}', maxUnits: 2 }], ...pumps() };
  document.subsystems = [{ versions, name: '<b>"泵"</b> \u{1F527}', maxUnits: 2 }];
  for (const given of [document, `\ufeff${JSON.stringify(document)}`]) {
    const stored = await ann.read('scenario', await addScenario(ann, given), 'document');
    expect(JSON.stringify(stored.document)).toBe(JSON.stringify(document));
  }
  const run = await ann.read(
    'run',
    await ann.solve(await addScenario(ann, document)),
    'result { design { purchases { version units } } }',
  );
  expect(run.result.design[0].purchases).toEqual([{ version: '__proto__', units: 1 }]);
});

test('an invalid document gets every fault with its path, and nothing is stored', async () => {
  const ann = await signUp();
  const document = { ...example('lev5'), colour: 'red' };
  document.subsystems[0].versions[2].availability = 97;
  const { scenario, errors } = await ann.attempt(
    'importScenario',
    { teamId: ann.teamId, document },
    'scenario { id }',
  );
  expect(scenario).toBeNull();
  expect(errors).toHaveLength(2);
  expect(errors).toContainEqual({
    code: 'INVALID',
    message: 'Primary feeders, version 3: availability 97 must be between 0 and 1',
    path: ['document', 'subsystems', '0', 'versions', '2', 'availability'],
  });
  expect(await ann.server.db.problem.count({ where: { teamId: ann.teamId } })).toBe(0);
});

test.each([
  ['a number', 7, 'INVALID'],
  ['a list', [], 'INVALID'],
  ['text that is not JSON', '{ format: 1', 'INVALID'],
  ['a NUL in a name', pumps({ name: 'a\0b' }), 'INVALID'],
  ['a NUL inside JSON text', JSON.stringify(pumps({ name: 'a\0b' })), 'INVALID'],
  ['endless nesting', `${'['.repeat(2000)}${']'.repeat(2000)}`, 'LIMIT_EXCEEDED'],
])('%s is refused as a document', async (_, document, code) => {
  const ann = await signUp();
  const error = await ann.refusal('importScenario', { teamId: ann.teamId, document });
  expect([error.code, error.path[0]]).toEqual([code, 'document']);
});

test('an unknown id is null, whatever it looks like', async () => {
  const ann = await signUp();
  for (const id of ['', '1', "'; DROP TABLE", 'x'.repeat(10_000)]) {
    for (const field of ['scenario', 'run', 'catalog', 'team'])
      expect(await ann.read(field, id, 'id')).toBeNull();
  }
  const { data, errors } = await ann.send('query ($id: ID!) { run(id: $id) { id } }', { id: '\0' });
  expect([data.run, errors[0].extensions.code]).toEqual([null, 'INVALID']);
});
