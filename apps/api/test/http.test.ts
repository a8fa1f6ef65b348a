import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { Client } from './support/client.js';
import { newEmail, PASSWORD, signUp } from './support/people.js';
import { sharedServer, startServer } from './support/server.js';

const MUTATION = { query: 'mutation { createTeam(input: { name: "A" }) { team { name } } }' };

test('writes pass without an origin and from any loopback name, and not from another site', async () => {
  const ann = await signUp();
  const { port } = new URL(ann.server.url);
  const signIn = { email: ann.email, password: PASSWORD };
  for (const [origin, status] of [
    [undefined, 200],
    [`http://localhost:${port}`, 200],
    [`http://127.0.0.1:${port}`, 200],
    [`http://localhost:${+port + 1}`, 403],
    ['https://elsewhere.example', 403],
    ['null', 403],
  ]) {
    const headers = origin ? { origin } : {};
    expect((await ann.post('/graphql', MUTATION, headers)).status, origin).toBe(status);
    expect((await ann.post('/api/auth/sign-in/email', signIn, headers)).status, origin).toBe(status);
  }
});

test('many sign-ups in a row all work', async () => {
  const server = await sharedServer();
  const signUps = Array.from({ length: 15 }, () =>
    new Client(server).account('sign-up/email', { email: newEmail(), password: PASSWORD, name: 'N' }),
  );
  expect(new Set((await Promise.all(signUps)).map(({ status }) => status))).toEqual(new Set([200]));
});

test('a broken request gets a plain answer in JSON', async () => {
  const { url } = await sharedServer();
  const post = (path, body) =>
    fetch(url + path, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  for (const [response, status, words] of [
    [await post('/graphql', '{'), 400, 'Bad request'],
    [await post('/graphql', '{"query":"{ nothing }"}'), 400, 'Cannot query field'],
    [await post('/api/auth/sign-in/email', '[]'), 400, 'INVALID'],
    [await post('/api/auth/sign-in/email', '{"email":"a@example.com"}'), 400, 'password'],
    [
      await post('/api/auth/sign-up/email', JSON.stringify({ name: 'x'.repeat(20_000) })),
      413,
      'larger than the limit',
    ],
    [await post('/api/auth/delete-user', '{}'), 404, 'no such route'],
  ]) {
    const text = JSON.stringify(await response.json());
    expect([response.status, text]).toEqual([status, expect.stringContaining(words)]);
    expect(text).not.toMatch(/node_modules|\bat \w+ \(/);
  }
});

test("a crash is logged, and the answer shows neither SQL nor the server's paths", async () => {
  const lines = [];
  const server = await startServer({ options: { log: pino({}, { write: (line) => lines.push(line) }) } });
  onTestFinished(server.stop);
  const ann = await signUp('Ann', server);
  await server.db.$executeRaw`ALTER TABLE "Run" RENAME TO "Gone"`;

  const { errors } = await ann.send('{ run(id: "1") { id } }');
  expect(errors).toMatchObject([
    { message: 'Something went wrong on the server.', extensions: { code: 'INTERNAL_SERVER_ERROR' } },
  ]);
  const { results } = ann.subscribe('subscription { runUpdated(id: "1") { id } }');
  await expect.poll(() => results[0]?.errors[0].message).toBe('Something went wrong on the server.');
  expect(await (await ann.get('/api/downloads/run.json?id=1')).json()).toEqual({
    code: 'INTERNAL_SERVER_ERROR',
    message: 'Something went wrong on the server.',
  });
  expect(lines.filter((line) => line.includes('does not exist') && line.includes('requestId'))).toHaveLength(
    3,
  );
});

test('the explorer comes whole from this server', async () => {
  const { url } = await sharedServer();
  const page = await (await fetch(`${url}/graphql`, { headers: { accept: 'text/html' } })).text();
  const assets = [...page.matchAll(/(?<!rel="icon" )(?:src|href)="([^"]+)"/g)].map(([, path]) => path);
  expect(assets.length).toBeGreaterThan(0);
  for (const path of assets) {
    expect(path).toMatch(/^\/graphql\/explorer\//);
    const response = await fetch(url + path);
    expect([response.status, (await response.text()).length > 0]).toEqual([200, true]);
  }
});
