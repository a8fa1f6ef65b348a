import { getNamedType, isInputObjectType, isObjectType } from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import { downloads } from '../../src/downloads/downloads.js';
import { schema } from '../../src/graphql/schema.js';
import { Client } from '../support/client.js';
import { furnish } from '../support/furnish.js';
import { colleague, signUp, withKey } from '../support/people.js';
import { addScenario, example, PUMP_TABLE } from '../support/problems.js';
import { selectAll } from '../support/select-all.js';
import * as cases from './cases.js';

/** The team under test with its callers, and the same things in a stranger's team. */
let w, theirs;

beforeAll(async () => {
  const owner = await signUp('Owner');
  const member = await colleague(owner, 'EDITOR', 'Member');
  const [editor, viewer] = [
    await colleague(owner, 'EDITOR', 'Editor'),
    await colleague(owner, 'VIEWER', 'Viewer'),
  ];
  const stranger = await signUp('Stranger');
  theirs = await furnish(stranger);
  w = {
    ...(await furnish(owner, member)),
    ...(await owner.mutate('createInvitation', { teamId: owner.teamId, role: 'VIEWER' }, 'token')),
    ...{ owner, editor, viewer, stranger, member, memberIds: [owner.id, editor.id, viewer.id] },
    spare: await signUp('Spare'),
    readKey: await withKey(owner, true),
    writeKey: await withKey(owner, false),
    signedOut: new Client(owner.server),
    loadedScenarioId: await addScenario(owner, example('lev4')),
  };
});

const fieldsOf = (type) => Object.values(type.getFields());
const namesOf = (type) => Object.keys(type.getFields()).sort();
const refusalFor = (actor) => ({ signedOut: 'UNAUTHENTICATED', stranger: 'NOT_FOUND' })[actor] ?? 'FORBIDDEN';
const feedLength = () => w.owner.server.db.activity.count();

function operation(kind, field) {
  const variables = field.args.map(({ name, type }) => `$${name}: ${type}`).join(', ');
  const args = field.args.map(({ name }) => `${name}: $${name}`).join(', ');
  return `${kind} ${variables && `(${variables})`} { answer: ${field.name} ${args && `(${args})`} { __typename } }`;
}

/** The path of each id inside an input. */
function idPaths(type, path = []) {
  const named = getNamedType(type);
  if (isInputObjectType(named))
    return fieldsOf(named).flatMap((field) => idPaths(field.type, [...path, field.name]));
  return named.name === 'ID' ? [path] : [];
}

test('every query, mutation, subscription and download has a case', () => {
  expect(Object.keys(cases.queries).sort()).toEqual(namesOf(schema.getQueryType()));
  expect(Object.keys(cases.mutations).sort()).toEqual(namesOf(schema.getMutationType()));
  expect(Object.keys(cases.subscriptions).sort()).toEqual(namesOf(schema.getSubscriptionType()));
  expect(Object.keys(cases.downloads).sort()).toEqual(Object.keys(downloads).sort());
});

test.each(fieldsOf(schema.getQueryType()))('query $name', async (field) => {
  const [allowed, args] = cases.queries[field.name];
  for (const actor of cases.EVERYONE) {
    const { data } = await w[actor].send(operation('query', field), args(w));
    expect(data.answer !== null, actor).toBe(allowed.includes(actor));
  }
});

test.each(fieldsOf(schema.getSubscriptionType()))('subscription $name', async (field) => {
  const [allowed, args] = cases.subscriptions[field.name];
  for (const actor of cases.EVERYONE) {
    const { results } = w[actor].subscribe(operation('subscription', field), args(w));
    await expect.poll(() => results.length).toBeGreaterThan(0);
    const outcome = results[0].data ? 'answered' : results[0].errors[0].extensions.code;
    expect(outcome, actor).toBe(allowed.includes(actor) ? 'answered' : refusalFor(actor));
  }
});

test.each(Object.keys(downloads))('download %s', async (name) => {
  const [allowed, parameters] = cases.downloads[name];
  for (const format of downloads[name].formats) {
    for (const actor of cases.EVERYONE) {
      const response = await w[actor].get(`/api/downloads/${name}.${format}?${parameters(w)}`);
      await response.arrayBuffer();
      expect(response.status, actor).toBe(allowed.includes(actor) ? 200 : actor === 'signedOut' ? 401 : 404);
    }
  }
});

describe.each(fieldsOf(schema.getMutationType()))('mutation $name', ({ name, args }) => {
  test('is done for those who may, and changes nothing for the rest', async () => {
    const [allowed, ...inputs] = cases.mutations[name];
    for (const makeInput of inputs) {
      for (const actor of cases.EVERYONE.toReversed()) {
        const input = await makeInput(w, actor);
        const before = await feedLength();
        const codes = (await w[actor].attempt(name, input)).errors.map(({ code }) => code);
        expect(codes, actor).toEqual(allowed.includes(actor) ? [] : [refusalFor(actor)]);
        if (codes.length > 0) expect(await feedLength(), actor).toBe(before);
      }
    }
  });

  // Examples are public, and a share is addressed to another team on purpose.
  const paths = idPaths(args[0].type).filter(
    ([field]) => field !== 'exampleId' && `${name}.${field}` !== 'shareCatalog.withTeamId',
  );

  test.each(paths.map((path) => [path.join('.'), path]))(
    "refuses another team's id as %s",
    async (_, path) => {
      const inputs = await Promise.all(
        cases.mutations[name].slice(1).map((makeInput) => makeInput(w, 'owner')),
      );
      const valid = inputs.find((input) => input[path[0]] !== undefined);
      const field = path.at(-1);
      const sort = field
        .replace(/^(baseline|mentioned|with)(.)/, (_, __, first) => first.toLowerCase())
        .replace(/s$/, '');
      expect(theirs[sort]).toBeDefined();

      const swapped = structuredClone(valid);
      const holder = path.slice(0, -1).reduce((input, key) => input[key][0], swapped);
      holder[field] = Array.isArray(holder[field]) ? holder[field].with(-1, theirs[sort]) : theirs[sort];
      const { code, path: faultPath } = await w.owner.refusal(name, swapped);
      expect([code, faultPath[0]]).toEqual([field === 'baselineRunId' ? 'INVALID' : 'NOT_FOUND', path[0]]);
      await w.owner.mutate(name, valid);
    },
  );
});

describe('ids in the arguments of inner fields', () => {
  const inTeam = (field) => (ids) => `{ team(id: "${w.teamId}") { found: ${field(ids)} } }`;
  const runs = (ids) => `runs(filter: { scenarioIds: ["${ids.scenarioId}"] }) { totalCount }`;
  const file = JSON.stringify(PUMP_TABLE.replace('10', '77'));
  const reads = {
    'Team.activity': inTeam((ids) => `activity(subjectId: "${ids.scenarioId}") { totalCount }`),
    'Team.runs': inTeam(runs),
    'Team.readCatalog': inTeam(
      (ids) => `readCatalog(catalogId: "${ids.catalogId}", file: { text: ${file} }) { diff { changed } }`,
    ),
    'Scenario.runs': (ids) => `{ scenario(id: "${w.scenarioId}") { found: ${runs(ids)} } }`,
    'Batch.runs': (ids) => `{ batch(id: "${w.batchId}") { found: ${runs(ids)} } }`,
    'Viewer.inbox': (ids) => `{ viewer { found: inbox(teamId: "${ids.teamId}") { totalCount } } }`,
    'Viewer.unreadCount': (ids) => `{ viewer { found: unreadCount(teamId: "${ids.teamId}") } }`,
  };

  test('each has a case', () => {
    const roots = ['Query', 'Mutation', 'Subscription'];
    const withIds = Object.values(schema.getTypeMap())
      .filter((type) => isObjectType(type) && !roots.includes(type.name))
      .flatMap((type) =>
        fieldsOf(type)
          .filter(({ args }) => args.some((arg) => idPaths(arg.type).length > 0))
          .map(({ name }) => `${type}.${name}`),
      );
    // The address of an export reads nothing; the export itself is among the downloads.
    expect(withIds.sort()).toEqual([...Object.keys(reads), 'Team.runsDownloadUrl'].sort());
  });

  test.each(Object.keys(reads))("%s finds the team's own, and nothing of another's", async (name) => {
    await w.member.mutate('replyToThread', { threadId: w.threadId, body: '@Owner' });
    const findsAny = async (ids) => /[1-9]/.test(JSON.stringify((await w.owner.send(reads[name](ids))).data));
    expect([await findsAny(w), await findsAny(theirs)]).toEqual([true, false]);
  });
});

test('no path leads from a shared catalog to anything else of its team', async () => {
  const [giver, taker] = [await signUp('Giver'), await signUp('Taker')];
  const { teamId: _team, catalogId, ...hidden } = await furnish(giver);
  await giver.mutate('shareCatalog', { catalogId, withTeamId: taker.teamId });
  await giver.mutate('shareCatalog', { catalogId, withTeamId: w.spare.teamId });
  const everything = selectAll('Catalog', 2, ({ args }) => args.some(({ name }) => name === 'solution'));

  expect(JSON.stringify(await giver.read('catalog', catalogId, everything))).toContain(hidden.scenarioId);
  const seen = JSON.stringify(await taker.read('catalog', catalogId, everything));
  expect(seen).toContain('"name":"Suppliers"');
  for (const secret of [...Object.values(hidden), giver.email, w.spare.teamId, '"Team"'])
    expect(seen).not.toContain(secret);
});

test('only owners see invitations, and only people see keys', async () => {
  const selection = 'invitations { totalCount } apiKeys { nodes { createdBy { id } } }';
  for (const actor of cases.READERS) {
    const { invitations, apiKeys } = await w[actor].read('team', w.teamId, selection);
    expect(invitations !== null, actor).toBe(actor === 'owner');
    expect(
      apiKeys.nodes.some(({ createdBy }) => createdBy.id === w.owner.id),
      actor,
    ).toBe(actor === 'owner');
  }
});
