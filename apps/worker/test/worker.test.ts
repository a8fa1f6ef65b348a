import { connect } from '@redoubt/db';
import { solve } from '@redoubt/solver';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Attempt, MAX_CRASHES } from '../src/attempt.js';
import { recoverRuns } from '../src/recover.js';
import { Solver } from '../src/solver/solver.js';
import { coal, ENDLESS, setUp } from './support/set-up.js';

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

test('a run whose process keeps being killed is tried three times, and the worker goes on', async () => {
  const { queue, until, work } = await setUp();
  const starts = vi.spyOn(Solver.prototype, 'start');
  onTestFinished(() => starts.mockRestore());
  const [doomed, good] = [await queue(ENDLESS), await queue()];
  await work();
  for (let attempt = 1; attempt <= MAX_CRASHES; attempt++) {
    await expect.poll(() => starts.mock.contexts.length).toBe(attempt);
    starts.mock.contexts[attempt - 1].child.kill('SIGKILL');
  }
  await until(doomed, { state: 'FAILED', failure: 'Its worker stopped 3 times while solving it.' });
  await until(good, { state: 'DONE' });
});

test('a worker that stalls inside a transaction loses its lock on the run', async () => {
  const { databaseUrl, db, queue, until, silence, work } = await setUp();
  const id = await queue();
  await Attempt.claim(db, id);
  await silence(id);
  const stalled = connect(databaseUrl, { idleTransactionSeconds: 1 });
  onTestFinished(() => stalled.$disconnect());
  const waking = stalled.$transaction(
    async (tx) => {
      await tx.run.update({ where: { id }, data: { state: 'FAILED' } });
      await work();
      await until(id, { state: 'DONE', attempt: 2 });
    },
    { timeout: 600_000 },
  );
  await expect(waking).rejects.toThrow();
  await until(id, { state: 'DONE', cost: 15.87 });
});
