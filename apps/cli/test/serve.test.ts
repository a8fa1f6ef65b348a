import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';

vi.setConfig({ testTimeout: 180_000, hookTimeout: 60_000 });

const bin = fileURLToPath(new URL('../bin/redoubt.js', import.meta.url));
const ACCOUNT = { name: 'Ann', email: 'ann@example.com', password: 'correct horse battery' };
const eventually = (read) => expect.poll(read, { timeout: 90_000 });

function folder() {
  const path = mkdtempSync(join(tmpdir(), 'redoubt-serve-'));
  onTestFinished(() => rmSync(path, { recursive: true, maxRetries: 20 }));
  return path;
}

/** The command in a process of its own, with no settings but those given. */
function redoubt(cwd, args, settings = {}) {
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: { PATH: process.env.PATH, PORT: '0', ...settings },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (text) => (output[stream] += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  const stop = (signal) => (child.kill(signal), ended);
  onTestFinished(() => stop('SIGTERM'));
  return { output, ended, stop };
}

async function serve(cwd, args = []) {
  const server = redoubt(cwd, ['serve', ...args]);
  await eventually(() => server.output.stdout + server.output.stderr).toContain('Redoubt is ready at');
  const [url] = /http:\S+/.exec(server.output.stdout);
  const post = (path, body, cookie = '') =>
    fetch(url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', cookie },
      body: JSON.stringify(body),
    });
  return {
    ...server,
    url,
    enter: async (route, account = ACCOUNT) =>
      (await post(`/api/auth/${route}/email`, account)).headers.get('set-cookie')?.split(';')[0],
    ask: async (cookie, query) => (await (await post('/graphql', { query }, cookie)).json()).data,
  };
}

async function startCoalRun(server, cookie) {
  const { viewer } = await server.ask(
    cookie,
    '{ viewer { teams { scenarios(first: 1) { nodes { id } } } } }',
  );
  const [{ id }] = viewer.teams[0].scenarios.nodes;
  const { startRun } = await server.ask(
    cookie,
    `mutation { startRun(input: { scenarioId: "${id}" }) { run { id } } }`,
  );
  return (on) => on.ask(cookie, `{ run(id: "${startRun.run.id}") { state result { objective } } }`);
}

const SOLVED = { run: { state: 'DONE', result: { objective: 15.87 } } };

test('two instances run side by side, stop on Ctrl-C, and keep everything through kill -9', async () => {
  const [home, next] = [folder(), folder()];
  const [first, neighbour] = await Promise.all([serve(home), serve(next)]);
  const [cookie, otherCookie] = [await first.enter('sign-up'), await neighbour.enter('sign-up')];
  expect(await neighbour.ask(cookie, '{ viewer { name } }')).toEqual({ viewer: null });
  expect(await first.ask(`${otherCookie}; ${cookie}`, '{ viewer { name } }')).toEqual({
    viewer: { name: 'Ann' },
  });
  expect(await (await fetch(`${first.url}/sign-in`)).text()).toContain('<html');
  expect(await neighbour.stop('SIGINT')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Stopped\.\n$/),
  });
  expect(existsSync(join(next, '.redoubt/postgres/data/postmaster.pid'))).toBe(false);

  expect(await redoubt(home, ['serve']).ended).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^The data folder .* is in use by another Redoubt.*\n$/),
  });
  const readRun = await startCoalRun(first, cookie);
  await eventually(() => readRun(first)).toEqual(SOLVED);
  await first.stop('SIGKILL');
  expect(await readRun(await serve(home))).toEqual(SOLVED);
});

test("a worker and the operator's commands join a server's embedded database", async () => {
  const home = folder();
  const server = await serve(home, ['--no-worker']);
  const readRun = await startCoalRun(server, await server.enter('sign-up'));
  expect((await readRun(server)).run.state).toBe('QUEUED');
  const worker = redoubt(home, ['worker']);
  await eventually(() => readRun(server)).toEqual(SOLVED);
  expect((await worker.stop('SIGTERM')).status).toBe(0);

  const { stdout } = await redoubt(home, ['reset-password', ACCOUNT.email]).ended;
  expect(await server.enter('sign-in')).toBeUndefined();
  expect(
    await server.enter('sign-in', { ...ACCOUNT, password: stdout.trim().split(' ').at(-1) }),
  ).toBeDefined();
  await server.stop('SIGTERM');
  expect(await redoubt(home, ['reset-password', 'nobody@example.com']).ended).toMatchObject({
    status: 2,
    stderr: 'No account has the address nobody@example.com.\n',
  });
});

test('a taken port, an unreachable database and a bad setting each get one sentence', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  await once(squatter, 'listening');
  const { port } = squatter.address();
  const failure = async (settings) => {
    const { status, stderr } = await redoubt(folder(), ['serve'], settings).ended;
    return [status, stderr];
  };
  expect(await failure({ PORT: port })).toEqual([
    1,
    `Port ${port} is already in use: set PORT to a free one.\n`,
  ]);
  await once(squatter.close(), 'close');
  expect(await failure({ DATABASE_URL: `postgresql://me:secret@127.0.0.1:${port}/plant` })).toEqual([
    1,
    `Cannot reach the database at 127.0.0.1:${port}/plant: nothing is listening there.\n`,
  ]);
  expect(await failure({ PORT: 'eighty' })).toEqual([2, 'PORT must be a number from 0 to 65535.\n']);
});
