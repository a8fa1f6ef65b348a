import { getIntrospectionQuery } from 'graphql';
import { auditServer } from 'graphql-http';
import { expect, onTestFinished, test } from 'vitest';
import { MAX_OPEN_SUBSCRIPTIONS } from '../src/http/rate-limits.js';
import { MAX_WAITING_RUNS } from '../src/runs/start.js';
import { Client } from './support/client.js';
import { signUp } from './support/people.js';
import { addScenario, keep } from './support/problems.js';
import { sharedServer, startServer } from './support/server.js';

const times = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join(' ');
const nested = (pairs) => `${'scenario { latestRun { '.repeat(pairs)} id ${'} }'.repeat(pairs)}`;
const doubling = (levels) =>
  `${times(levels, (at) => `fragment F${at} on Run { ...F${at + 1} scenario { latestRun { id } } ...F${at + 1} }`)} fragment F${levels} on Run { id }`;
const pages = (first) =>
  `team { runs(first: ${first}) { nodes { scenario { runs(first: ${first}) { nodes { batch { runs(first: ${first}) { nodes { id } } } } } } } } }`;

/** Per limit: the words of its refusal, then a selection on a run (with its fragments) within it, and one beyond it. */
const LIMITS = [
  ['20 levels of fields', [nested(9)], [nested(10)]],
  ['100 aliases', [times(100, (at) => `a${at}: id`)], [times(101, (at) => `a${at}: id`)]],
  ['200,000 points of cost', [pages(20)], [pages(200)]],
  ['300 selections of one name', [times(300, () => 'id')], [times(301, () => 'id')]],
  ['5,000 selections', ['...F0', doubling(3)], ['...F0', doubling(40)]],
  [
    '64 levels of brackets',
    ['id'],
    [`evaluation(solution: ${'['.repeat(50_000)}${']'.repeat(50_000)}) { feasible }`],
  ],
  [
    'spreads itself',
    ['...F', 'fragment F on Run { id }'],
    ['...F', 'fragment F on Run { ...G } fragment G on Run { ...F }'],
  ],
];

test.each(LIMITS)('queries and subscriptions alike are held to: %s', async (words, within, beyond) => {
  const ann = await signUp();
  const id = await keep(ann, await addScenario(ann), { A: 2 });
  for (const [path, start] of [
    ['/graphql', 'query { run'],
    ['/graphql/stream', 'subscription { runUpdated'],
  ]) {
    const send = ([selection, fragments = '']) =>
      ann.post(
        path,
        { query: `${start}(id: "${id}") { ${selection} } } ${fragments}` },
        { accept: path === '/graphql' ? '*/*' : 'text/event-stream' },
      );
    const answer = await (await send(within)).text();
    expect([answer.includes('"data"'), answer.includes('"errors"')]).toEqual([true, false]);
    const refused = await send(beyond);
    expect([refused.status, (await refused.json()).errors[0].message]).toEqual([
      400,
      expect.stringContaining(words),
    ]);
  }
});

test('the cost counts page sizes from variables and their defaults, also in a GET', async () => {
  const ann = await signUp();
  const query = (more = '') => `query ($n: Int${more}) { run(id: "1") { ${pages('$n')} } }`;
  expect((await ann.send(query(), { n: 5 })).errors).toBeUndefined();
  expect((await ann.send(query(), { n: 200 })).errors[0].extensions.code).toBe('LIMIT_EXCEEDED');
  expect((await ann.send(query(' = 200'))).errors[0].extensions.code).toBe('LIMIT_EXCEEDED');
  const viaGet = await ann.get(
    `/graphql?${new URLSearchParams({ query: query(' = 5'), variables: '{"n":200}' })}`,
  );
  expect((await viaGet.json()).errors[0].extensions.code).toBe('LIMIT_EXCEEDED');
  expect((await ann.query(getIntrospectionQuery())).__schema.types.length).toBeGreaterThan(100);
});

test('an answer that outgrows its estimate is cut off', async () => {
  const ann = await signUp();
  const threadId = await ann.make(
    'startThread',
    { scenarioId: await addScenario(ann), body: 'First' },
    'thread',
  );
  await ann.server.db.comment.createMany({
    data: Array(799).fill({ threadId, authorId: ann.id, body: 'More', mentionedIds: [] }),
  });
  expect((await ann.read('thread', threadId, 'comments { id }')).comments).toHaveLength(800);
  const { data, errors } = await ann.send(
    `{ thread(id: "${threadId}") { comments { thread { comments { id } } } } }`,
  );
  expect([data.thread, errors[0].message]).toEqual([null, expect.stringContaining('at most 500,000 items')]);
});

test('a large body is for known callers, up to a limit', async () => {
  const ann = await signUp();
  const statusOf = async (client, megabytes) =>
    (
      await client.post('/graphql', {
        query: '{ viewer { id } }',
        variables: { padding: 'x'.repeat(megabytes * 2 ** 20) },
      })
    ).status;
  expect([
    await statusOf(ann, 2),
    await statusOf(ann, 41),
    await statusOf(new Client(ann.server), 2),
  ]).toEqual([200, 413, 413]);
});

test('requests are limited per person, and per address as the proxy reports it', async () => {
  const server = await startServer({ requestsPerMinute: 4, proxyCount: 1 });
  onTestFinished(server.stop);
  const [ann, ben] = [await signUp('Ann', server), await signUp('Ben', server)];
  async function statuses(client, count, address) {
    const seen = [];
    while (seen.length < count) {
      seen.push(
        (await client.post('/graphql', { query: '{ __typename }' }, { 'x-forwarded-for': address })).status,
      );
    }
    return seen;
  }
  expect(await statuses(ann, 4, '192.0.2.1')).toEqual([200, 200, 200, 429]);
  expect(await statuses(ben, 1, '192.0.2.1')).toEqual([200]);
  expect((await statuses(new Client(server), 21, '192.0.2.2')).slice(-2)).toEqual([200, 429]);
  expect(await statuses(new Client(server), 1, '192.0.2.3')).toEqual([200]);
  expect((await ann.get('/healthz')).status).toBe(200);
});

test('one person holds a bounded number of subscriptions, and a closed one frees its place', async () => {
  const ann = await signUp();
  const query = `subscription { teamEvents(teamId: "${ann.teamId}") { topic } }`;
  const open = () => ann.post('/graphql/stream', { query }, { accept: 'text/event-stream' });
  const streams = await Promise.all(Array.from({ length: MAX_OPEN_SUBSCRIPTIONS }, open));
  onTestFinished(() => Promise.all(streams.map(({ body }) => body.cancel())));
  expect([new Set(streams.map(({ status }) => status)), (await open()).status]).toEqual([
    new Set([200]),
    429,
  ]);
  await streams.pop().body.cancel();
  await expect.poll(async () => streams[streams.push(await open()) - 1].status).toBe(200);
});

test("a team's backlog is bounded", async () => {
  const server = await startServer();
  onTestFinished(server.stop);
  const ann = await signUp('Ann', server);
  const scenarioId = await addScenario(ann);
  await ann.mutate('startRun', { scenarioId });
  await server.db.$executeRaw`
    INSERT INTO "Run" (id, number, "teamId", "scenarioId", "revisionId", "problemId", kind, method, "createdById")
    SELECT n::text, -n, "teamId", "scenarioId", "revisionId", "problemId", kind, method, "createdById"
    FROM "Run", generate_series(1, ${MAX_WAITING_RUNS - 2}::int) n`;
  expect((await ann.refusal('startSweep', { scenarioId, variable: 'TARGET', values: [0.8, 0.9] })).code).toBe(
    'LIMIT_EXCEEDED',
  );
  await ann.mutate('startRun', { scenarioId });
  expect((await ann.refusal('startRun', { scenarioId })).code).toBe('LIMIT_EXCEEDED');
});

test('every answer carries the security headers, and HTTPS is kept once it is used', async () => {
  const secure = await startServer({ url: 'https://redoubt.example' });
  onTestFinished(secure.stop);
  const { url } = await sharedServer();
  for (const path of ['/healthz', '/graphql', '/api/nothing']) {
    expect(Object.fromEntries((await fetch(url + path)).headers)).toMatchObject({
      'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
    });
  }
  const keepsHttps = async (server) =>
    (await fetch(`${server}/healthz`)).headers.has('strict-transport-security');
  expect([await keepsHttps(url), await keepsHttps(secure.url)]).toEqual([false, true]);
});

test('a link or a form on another site changes nothing', async () => {
  const ann = await signUp();
  const query = `mutation { renameTeam(input: { teamId: "${ann.teamId}", name: "Theirs" }) { errors { code } } }`;
  const answers = [
    await ann.get(`/graphql?${new URLSearchParams({ query })}`),
    await ann.get(`/graphql/stream?${new URLSearchParams({ query })}`),
    await ann.post('/graphql', { query }, { 'content-type': 'text/plain' }),
    await ann.post(
      '/graphql/stream',
      { query },
      { 'content-type': 'text/plain', accept: 'text/event-stream' },
    ),
    await ann.post('/graphql', { query }, { 'sec-fetch-site': 'cross-site' }),
  ];
  expect(answers.map(({ status }) => Math.floor(status / 100))).toEqual([4, 4, 4, 4, 4]);
  expect(await ann.read('team', ann.teamId, 'name')).toEqual({ name: 'Ann and company' });
});

test('the graphql-http audit has no failed MUST', async () => {
  const results = await auditServer({ url: `${(await sharedServer()).url}/graphql` });
  const musts = results.filter(({ name }) => name.startsWith('MUST'));
  expect(musts.length).toBeGreaterThan(10);
  expect(
    musts.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`),
  ).toEqual([]);
});
