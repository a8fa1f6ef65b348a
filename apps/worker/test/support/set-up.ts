import { connect, enqueueRuns } from '@redoubt/db';
import { examples } from '@redoubt/solver/examples';
import { pino } from 'pino';
import { expect, onTestFinished } from 'vitest';
import { freshDatabase } from '../../../../packages/db/test/support/fresh-database.js';
import { startWorker } from '../../src/index.js';

export const coal = examples.find(({ id }) => id === 'lev5').problem;
export const ENDLESS = { method: 'genitor', parameters: '{"cycles":100000}', timeLimitSeconds: 600 };

export async function setUp() {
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
    ...{ databaseUrl, db, queue, read },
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
