import { enqueueRuns, enqueueSingleRun, repairQueue } from '@redoubt/db';
import { expect, test } from 'vitest';
import { setUp } from './support/set-up.js';

test('teams take turns, however many runs one of them has queued', async () => {
  const { db, queue, read, until, work } = await setUp();
  const {
    id: first,
    teamId: busy,
    scenarioId,
    revisionId,
    problemId,
    createdById,
  } = await read(await queue());
  const { id: quiet } = await db.team.create({ data: { name: 'Quiet' } });
  const { id: batchId } = await db.batch.create({
    data: { teamId: busy, scenarioId, createdById, kind: 'METHODS', name: 'Many', plan: '{}' },
  });
  let number = 1;
  const add = (teamId, ids, fields = {}) =>
    db.run.createManyAndReturn({
      data: ids.map((id) => ({
        ...{ id, teamId, scenarioId, revisionId, problemId, createdById, number: ++number },
        ...{ kind: 'SOLVE', method: 'exact', timeLimitSeconds: 60, ...fields },
      })),
    });
  const single = async (teamId, id) => enqueueSingleRun(db, (await add(teamId, [id]))[0]);

  const batch = Array.from({ length: 2000 }, (_, place) => `batch ${place}`);
  await add(busy, batch, { batchId });
  await enqueueRuns(db, batch, 2);
  for (let place = 0; place < 20; place++) await single(busy, `single ${place}`);
  await single(quiet, 'quiet');

  const worker = await work();
  await until('single 1', { state: 'DONE' });
  await worker.stop();
  const started = await db.run.findMany({ where: { state: 'DONE' }, orderBy: { startedAt: 'asc' }, take: 5 });
  expect(started.map(({ id }) => id)).toEqual([first, 'quiet', 'single 0', 'batch 0', 'single 1']);

  // A queue that is rebuilt, as after a restore, is as fair.
  await single(quiet, 'later');
  await db.$executeRaw`DELETE FROM graphile_worker._private_jobs`;
  await repairQueue(db);
  const jobs = await db.$queryRaw`SELECT key FROM graphile_worker.jobs ORDER BY priority`;
  expect(jobs).toHaveLength(await db.run.count({ where: { state: 'QUEUED' } }));
  expect(jobs.slice(0, 2)).toContainEqual({ key: 'later' });
});
