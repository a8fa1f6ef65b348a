import { expect, onTestFinished, test } from 'vitest';
import { Client } from './support/client.js';
import { colleague, signUp, withKey } from './support/people.js';
import { addCatalog, addScenario, ENDLESS, pumpCatalog } from './support/problems.js';
import { startServer } from './support/server.js';

async function watch(client, teamId, topics = undefined) {
  const stream = client.subscribe(
    `subscription ($teamId: ID!, $topics: [TeamEventTopic!]) {
      teamEvents(teamId: $teamId, topics: $topics) { topic subjectId run { state } thread { comments { body } } }
    }`,
    { teamId, topics },
  );
  const events = () => stream.results.map(({ data }) => data.teamEvents);
  await expect.poll(() => events()[0]?.topic).toBe('RESYNC');
  return Object.assign(stream, {
    events,
    saw: (event) => expect.poll(events).toContainEqual(expect.objectContaining(event)),
  });
}

test("teammates' saves, runs and comments arrive, also through another server", async () => {
  const [ann, stranger] = [await signUp(), await signUp()];
  const ben = await colleague(ann, 'VIEWER');
  const second = await startServer({ databaseUrl: ann.server.databaseUrl });
  onTestFinished(second.stop);
  const all = await watch(new Client(second, ben.headers), ann.teamId);
  const threads = await watch(ben, ann.teamId, ['THREAD']);

  const foreign = await addScenario(stranger);
  const scenarioId = await addScenario(ann);
  await all.saw({ topic: 'SCENARIO', subjectId: scenarioId });
  await all.saw({ topic: 'RUN', subjectId: await ann.solve(scenarioId), run: { state: 'DONE' } });
  await ann.mutate('startThread', { scenarioId, body: 'Agreed?' });
  await threads.saw({ thread: { comments: [{ body: 'Agreed?' }] } });
  expect(threads.events().map(({ topic }) => topic)).toEqual(['RESYNC', 'THREAD']);
  expect(JSON.stringify(all.results)).not.toContain(foreign);
});

test('a team hears when a catalog that is shared with it moves on', async () => {
  const [ann, ben] = [await signUp(), await signUp()];
  const catalogId = await addCatalog(ann);
  await ann.mutate('shareCatalog', { catalogId, withTeamId: ben.teamId });
  const stream = await watch(ben, ben.teamId);
  await ann.mutate('saveCatalog', { catalogId, baseRevisionNumber: 1, content: pumpCatalog(12) });
  await stream.saw({ topic: 'CATALOG', subjectId: catalogId });
});

test('removal ends open subscriptions and keys at once, and those of others go on', async () => {
  const ann = await signUp();
  const ben = await colleague(ann, 'EDITOR');
  const { teamId } = ann;
  const key = await withKey(ben, true, teamId);
  const [own, ...his] = [
    await watch(ann, teamId),
    await watch(ben, teamId, ['SCENARIO']),
    await watch(key, teamId),
  ];

  await ann.mutate('removeMember', { teamId, userId: ben.id });
  await expect.poll(() => his.map(({ ended }) => ended)).toEqual([true, true]);
  expect((await key.post('/graphql', { query: '{ viewer { id } }' })).status).toBe(401);
  await own.saw({ subjectId: await addScenario(ann) });
});

test('a revoked key and a session that has ended hear nothing more', async () => {
  const ann = await signUp();
  const ben = await colleague(ann, 'VIEWER');
  const key = await withKey(ann, true);
  const streams = [await watch(key, ann.teamId, ['SCENARIO']), await watch(ben, ann.teamId, ['SCENARIO'])];
  await ben.account('sign-out');
  await ann.mutate('revokeApiKey', { apiKeyId: key.keyId });
  await addScenario(ann);
  await expect
    .poll(() => streams.map(({ ended, results }) => [ended, results.length]))
    .toEqual([
      [true, 1],
      [true, 1],
    ]);
});

test('subscribers are told to read again after the connection to the database was lost', async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  const ann = await signUp('Ann', server);
  const stream = await watch(ann, ann.teamId, ['SCENARIO']);
  await server.db.$queryRaw`
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%'`;
  await expect.poll(() => stream.events().map(({ topic }) => topic)).toEqual(['RESYNC', 'RESYNC']);
  await stream.saw({ subjectId: await addScenario(ann) });
});

test('a run reports its progress, and keeps the best so far when it is cancelled', async () => {
  const ann = await signUp();
  const id = await ann.make(
    'startRun',
    { scenarioId: await addScenario(ann, ENDLESS.document), ...ENDLESS.settings },
    'run',
  );
  const stream = ann.subscribe(
    `subscription { runUpdated(id: "${id}") { state progress { objective } result { status stopReason objective } } }`,
  );
  const latest = () => stream.results.at(-1)?.data.runUpdated;
  await expect
    .poll(latest)
    .toEqual({ state: 'RUNNING', progress: { objective: expect.any(Number) }, result: null });
  const { objective } = latest().progress;

  await ann.mutate('cancelRun', { runId: id });
  await expect.poll(() => stream.ended).toBe(true);
  expect(latest()).toMatchObject({
    state: 'CANCELLED',
    progress: null,
    result: { status: 'feasible', stopReason: 'CANCELLED' },
  });
  expect(latest().result.objective).toBeLessThanOrEqual(objective);
  expect(latest().result.objective).toBeGreaterThanOrEqual(15.87);
});
