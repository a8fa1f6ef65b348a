// Runs the commands, settings and health checks of docker-compose.yml as plain processes.
// COMPOSE_DATABASE_URL and PGPASSWORD name an empty database to use in place of an embedded one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { Client } from './support/client.js';
import { waitFor } from './support/redoubt.js';
import { Site } from './support/site.js';

const timeout = 600_000;
const read = (name) => readFileSync(new URL(`../../../${name}`, import.meta.url), 'utf8');

function compose(variables) {
  const fill = (_, name, operator, word) => {
    if (operator === '?' && !variables[name]) throw new Error(word);
    return variables[name] ?? word;
  };
  const reviver = (_, value) =>
    typeof value === 'string' ? value.replace(/\$\{(\w+):([-?])(.*?)\}/g, fill) : value;
  return parse(read('docker-compose.yml'), reviver, { merge: true }).services;
}

/** Hands requests to the servers in turn. */
async function startProxy(targets) {
  let turn = 0;
  const proxy = createServer((incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const forwarded = request(targets[turn++ % targets.length] + url, { method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  return `http://127.0.0.1:${proxy.address().port}`;
}

async function startService(site, { command, environment, healthcheck }, DATABASE_URL) {
  const started = await site.start(command, { ...environment, DATABASE_URL, REDOUBT_HEALTH_PORT: '0' });
  const { port } = new URL(started.url);
  const env = { PATH: process.env.PATH, PORT: port, REDOUBT_HEALTH_PORT: port };
  const [, program, ...args] = healthcheck.test;
  const isHealthy = async () => (await once(spawn(program, args, { env, stdio: 'ignore' }), 'exit'))[0] === 0;
  await waitFor(`${command} to be healthy`, isHealthy);
  return Object.assign(started, { isHealthy });
}

test('there is no default secret, no root user and no open database', () => {
  expect(() => compose({})).toThrow('Set POSTGRES_PASSWORD');
  const { app, postgres } = compose({ POSTGRES_PASSWORD: 'chosen' });
  expect(app.environment).toMatchObject({ REDOUBT_SECRET: '', PGPASSWORD: 'chosen' });
  expect(app.ports).toEqual(['127.0.0.1:3000:3000']);
  expect(postgres.ports).toBeUndefined();
  expect(
    read('Dockerfile')
      .split(/^FROM /m)
      .at(-1),
  ).toMatch(/^USER node$/m);
});

test('two servers behind a proxy and two workers act as one', { timeout }, async () => {
  const site = new Site();
  onTestFinished(() => site.dispose(), timeout);
  if (!process.env.COMPOSE_DATABASE_URL) await site.startDatabase();
  const database = new URL(process.env.COMPOSE_DATABASE_URL ?? site.database.url);
  const targets = [];
  const url = await startProxy(targets);
  const services = compose({
    POSTGRES_PASSWORD: database.password || process.env.PGPASSWORD,
    REDOUBT_URL: url,
  });
  database.password = '';
  const twice = (service) => Promise.all([1, 2].map(() => startService(site, service, database.href)));

  const apps = await twice(services.app);
  targets.push(...apps.map((app) => app.url));
  const client = await Client.signUp(url);
  const runId = await client.startRun();
  const streams = targets.map((target) => client.at(target).watch(runId));
  for (const stream of streams) expect((await stream.next()).value.state).toBe('QUEUED');
  const workers = await twice(services.worker);
  for (const stream of streams) {
    let last;
    for await (last of stream);
    expect(last).toEqual({ state: 'DONE', result: { status: 'optimal', objective: 15.87 } });
  }

  expect((await apps.pop().stop()).status).toBe(0);
  targets.pop();
  expect((await workers.pop().stop()).status).toBe(0);
  expect((await client.finished(await client.startRun())).state).toBe('DONE');

  if (!site.database) return;
  for (const [change, healthy] of [
    [() => site.stopDatabase(), false],
    [() => site.startDatabase(), true],
  ]) {
    await change();
    for (const service of [...apps, ...workers]) {
      await waitFor(`health to be ${healthy}`, async () => (await service.isHealthy()) === healthy);
    }
  }
});
