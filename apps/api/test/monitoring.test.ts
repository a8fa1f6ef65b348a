import { pino } from 'pino';
import { expect, inject, onTestFinished, test } from 'vitest';
import { query } from '../../../packages/db/test/support/fresh-database.js';
import { Client } from './support/client.js';
import { PASSWORD, signUp, withKey } from './support/people.js';
import { addScenario } from './support/problems.js';
import { sharedServer, startServer } from './support/server.js';

async function loggedServer(settings = {}) {
  const lines = [];
  const log = pino({ level: 'debug' }, { write: (line) => lines.push(JSON.parse(line)) });
  const server = await startServer({ ...settings, options: { log } });
  onTestFinished(server.stop);
  return { server, lines };
}

test("each request is logged under its id, or its proxy's, and no secret is", async () => {
  const { server, lines } = await loggedServer();
  const ann = await signUp('Ann', server);
  const key = await withKey(ann, true);
  const { token } = await ann.mutate('createInvitation', { teamId: ann.teamId, role: 'VIEWER' }, 'token');
  await ann.get(`/invitations/${token}`);
  await ann.get(`/sign-up?next=/invitations/${token}`);
  await ann.query(`{ invitation(token: "${token}") { role } }`);
  await ann.account('sign-in/email', { email: ann.email, password: `${PASSWORD}!` });
  const read = (id) => key.post('/graphql', { query: 'query Me { viewer { id } }' }, { 'x-request-id': id });
  const [kept, replaced] = [await read('proxy-7'), await read('not "an" id')];

  expect(kept.headers.get('x-request-id')).toBe('proxy-7');
  expect(replaced.headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
  await expect
    .poll(() => lines.find(({ requestId }) => requestId === 'proxy-7'))
    .toMatchObject({
      ...{ method: 'POST', path: '/graphql', status: 200 },
      ...{ operation: 'query', operationName: 'Me', userId: ann.id },
    });
  expect(lines.find(({ operationName }) => operationName === 'createApiKey').level).toBe(
    pino.levels.values.info,
  );
  for (const secret of [PASSWORD, token, key.secret, ann.headers.cookie.split('=')[1].slice(0, 20)]) {
    expect(JSON.stringify(lines)).not.toContain(secret);
  }
});

test('a server without its database is alive but not ready, and comes back by itself', async () => {
  const { server } = await loggedServer();
  const ann = await signUp('Ann', server);
  const name = new URL(server.databaseUrl).pathname.slice(1);
  const admin = (sql) => query(inject('postgresUrl'), sql);
  const health = async () => [(await ann.get('/healthz')).status, (await ann.get('/readyz')).status];
  expect(await health()).toEqual([200, 200]);

  await admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await admin(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${name}'`);
  await expect.poll(health).toEqual([200, 503]);
  // An outage must not look like being signed out.
  expect(await ann.send('{ viewer { name } }')).toMatchObject({
    errors: [{ message: 'Something went wrong on the server.' }],
  });
  await admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  await expect.poll(health).toEqual([200, 200]);
  expect(await ann.query('{ viewer { name } }')).toEqual({ viewer: { name: 'Ann' } });
});

test('metrics are off unless a token is set, and then need it', async () => {
  expect((await fetch(`${(await sharedServer()).url}/metrics`)).status).toBe(404);
  const { server } = await loggedServer({ metricsToken: 'the metrics token' });
  const ann = await signUp('Ann', server);
  await ann.mutate('startRun', { scenarioId: await addScenario(ann) });
  expect((await ann.get('/metrics')).status).toBe(401);

  const text = await (
    await new Client(server, { authorization: 'Bearer the metrics token' }).get('/metrics')
  ).text();
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'redoubt_database_up 1',
      'redoubt_runs_queued 1',
      'redoubt_runs_running 0',
      'redoubt_request_duration_seconds_count{route="/graphql",status="200"} 3',
    ]),
  );
});
