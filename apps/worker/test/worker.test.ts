import { connect, enqueueRuns } from '@redoubt/db';
import { solve } from '@redoubt/solver';
import { examples } from '@redoubt/solver/examples';
import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { freshDatabase } from '../../../packages/db/test/support/fresh-database.js';
import { Attempt } from '../src/attempt.js';
import { startWorker } from '../src/index.js';
import { MAX_CRASHES, recoverRuns } from '../src/recover.js';

const coal = examples.find(({ id }) => id === 'lev5').problem;
const ENDLESS = { method: 'genitor', parameters: '{"cycles":100000}', timeLimitSeconds: 600 };

async function setUp() {
  const databaseUrl = await freshDatabase();
  const db = connect(databaseUrl);
  onTestFinished(() => db.$disconnect());
  const { id: teamId } = await db.team.create({ data: { name: 'Team' } });
  await db.user.create({ data: { id: 'ann', name: 'Ann', email: 'ann@example.com' } });
  const { id: scenarioId } = await db.scenario.create({
    data: { teamId, name: 'Coal', kind: coal.kind, revisionNumber: 1 },
  });
  let number = 0;

  async function queue(settings = {}, problem = coal) {
    const problemId = `problem ${++number}`;
    await db.problem.create({
      data: { id: problemId, teamId, kind: coal.kind, fingerprint: '', document: JSON.stringify(problem) },
    });
    const { id: revisionId } = await db.scenarioRevision.create({
      data: { scenarioId, number, problemId, authorId: 'ann' },
    });
    const place = { teamId, scenarioId, revisionId, problemId, number, createdById: 'ann' };
    const { id } = await db.run.create({
      data: { ...place, kind: 'SOLVE', method: 'exact', timeLimitSeconds: 60, ...settings },
    });
    await enqueueRuns(db, [id]);
    return id;
  }

  const read = (id) => db.run.findUnique({ where: { id }, include: { output: true } });
  return {
    ...{ db, queue, read },
    until: (id, fields) => expect.poll(() => read(id)).toMatchObject(fields),
    silence: (id) => db.run.update({ where: { id }, data: { heartbeatAt: new Date(Date.now() - 60_000) } }),
    async work(options = {}) {
      const worker = await startWorker({
        databaseUrl,
        log: pino({ level: 'silent' }),
        concurrency: 1,
        ...options,
      });
      let stopped;
      const stop = () => (stopped ??= worker.stop());
      onTestFinished(stop);
      return { stop };
    },
  };
}

test('a run that fails says why, and the worker goes on', async () => {
  const { queue, until, work } = await setUp();
  const [bad, good] = [await queue({ method: 'retired' }), await queue()];
  await work();
  await until(bad, {
    state: 'FAILED',
    failure: expect.stringContaining('no method "retired"'),
    output: null,
  });
  await until(good, { state: 'DONE', status: 'optimal', cost: 15.87, attempt: 1 });
});

test('a run that passes its memory cap fails, and the worker goes on', async () => {
  const { queue, until, work } = await setUp();
  const huge = { ...coal, padding: Array.from({ length: 3_000_000 }, () => ({})) };
  const [greedy, good] = [await queue({}, huge), await queue()];
  await work({ memoryMb: 48 });
  await until(greedy, { state: 'FAILED', failure: 'The search needed more than its 48 MB of memory.' });
  await until(good, { state: 'DONE' });
});

test("a silent worker's run is taken up again, and it cannot write when it wakes", async () => {
  const { db, queue, read, until, silence, work } = await setUp();
  const id = await queue();
  const stalled = await Attempt.claim(db, id);
  expect(await Attempt.claim(db, id)).toBeNull();
  await recoverRuns(db);
  expect(await stalled.beat(null)).toBe('held');

  await silence(id);
  await recoverRuns(db);
  const successor = await Attempt.claim(db, id);
  expect(await stalled.beat(null)).toBe('lost');
  await stalled.finish(solve({ ...coal, target: 0.975 }));
  await stalled.fail('Too late');
  expect(await read(id)).toMatchObject({ state: 'RUNNING', attempt: successor.run.attempt, output: null });

  await silence(id);
  await work();
  await until(id, { state: 'DONE', cost: 15.87, attempt: 3 });
});

test('a run that keeps killing its workers fails, and a cancelled one is not run again', async () => {
  const { db, queue, read, silence } = await setUp();
  const [killer, cancelled] = [await queue(), await queue({ cancelRequestedAt: new Date() })];
  for (let crash = 0; crash < MAX_CRASHES; crash++) {
    for (const id of [killer, cancelled]) if (await Attempt.claim(db, id)) await silence(id);
    await recoverRuns(db);
  }
  expect(await read(killer)).toMatchObject({
    state: 'FAILED',
    failure: 'Its worker stopped 3 times while solving it.',
  });
  expect(await read(cancelled)).toMatchObject({ state: 'CANCELLED', attempt: 1 });
});

test('a run whose job stays locked by a dead worker is queued again', async () => {
  const { db, queue, until, work } = await setUp();
  const id = await queue();
  await db.$executeRaw`UPDATE graphile_worker._private_jobs SET locked_by = 'dead', locked_at = now() - interval '1 minute'`;
  await work();
  await until(id, { state: 'DONE' });
});

test('a worker that is stopped gives its run back, and that counts as no crash', async () => {
  const { queue, read, until, work } = await setUp();
  const id = await queue(ENDLESS);
  const first = await work();
  await until(id, { state: 'RUNNING', progress: expect.stringContaining('objective') });
  await first.stop();
  expect(await read(id)).toMatchObject({ state: 'QUEUED', crashes: 0, progress: null, output: null });
  await work();
  await until(id, { state: 'RUNNING', attempt: 2 });
});
