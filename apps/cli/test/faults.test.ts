import { expect, onTestFinished, test } from 'vitest';
import { Client } from './support/client.js';
import { ENDLESS, RUNS, solveThroughFaults } from './support/faults.js';
import { waitFor } from './support/redoubt.js';
import { Site } from './support/site.js';

const timeout = 600_000;

function newSite() {
  const site = new Site();
  onTestFinished(() => site.dispose(), timeout);
  return site;
}

test('200 runs end once each while workers and the database fail', { timeout }, async () => {
  const report = await solveThroughFaults(newSite());
  expect(report).toMatchObject({
    ...{ accepted: RUNS, lost: 0, doubled: 0, stuck: 0, overwritten: false },
    ...{ survived: true, exits: [0, 0, 0], afterwards: { state: 'DONE', result: { objective: 15.87 } } },
  });
  expect(report.takenOver).toBeGreaterThan(0);
});

test('after kill -9 of the whole server, a new one finishes what was accepted', { timeout }, async () => {
  const site = newSite();
  const server = await site.start(['serve', '--concurrency=1']);
  const client = await Client.signUp(server.url);
  const underWay = await client.startRun({ ...ENDLESS, timeLimitSeconds: 600 });
  await waitFor('the run to start', async () => (await client.run(underWay)).state === 'RUNNING');
  const waiting = await client.startRun();
  await server.stop('SIGKILL');

  const again = client.at((await site.start(['serve'])).url);
  expect(await again.finished(waiting)).toMatchObject({ state: 'DONE', result: { objective: 15.87 } });
  const startedAt = async () => (await again.ask(`{ run(id: "${underWay}") { startedAt } }`)).run.startedAt;
  const { run } = await again.ask(`{ run(id: "${waiting}") { createdAt } }`);
  await waitFor('the run to start again', async () => (await startedAt()) > run.createdAt);
  await again.mutate('cancelRun', { runId: underWay }, '');
  expect(await again.finished(underWay)).toMatchObject({ state: 'CANCELLED', result: expect.any(Object) });
});
