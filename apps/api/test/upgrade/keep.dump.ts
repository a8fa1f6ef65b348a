// `npm run db:dump` runs this. It fills a database through the API, and keeps it under the latest migration's name.
import { existsSync, writeFileSync } from 'node:fs';
import { readMigrations } from '@redoubt/db';
import { expect, onTestFinished, test } from 'vitest';
import { furnish } from '../support/furnish.js';
import { PASSWORD, signUp, withKey } from '../support/people.js';
import { addScenario, ENDLESS, example, keep, pumps } from '../support/problems.js';
import { startServer } from '../support/server.js';
import { DUMPS, readTables } from './dump.js';

const FAR_OFF = new Date('2999-01-01');
const THREADS = `threads { nodes { resolvedBy { name } comments { body editedAt author { name } mentions { name } } } }`;

/** What the team saw when the dump was made. It must see the same after every upgrade. */
const QUERY = `query ($id: ID!) {
  viewer { name email inbox { nodes { reason comment { body } } } }
  team(id: $id) {
    name members { email role } invitations { nodes { role state } } apiKeys { nodes { name prefix readOnly } }
    activity(first: 200) { nodes { action subjectName detail createdAt } }
    catalogs(archived: null) { nodes { name shares { teamName } revisions { nodes { number note content } } } }
    scenarios(archived: null) { nodes {
      name kind tags archivedAt variantOf { name } choices { reason endedAt run { number } } ${THREADS}
      revisions { nodes { number note document pins { subsystem category revisionNumber } } }
    } }
    runs(filter: { states: [DONE, FAILED, CANCELLED] }) { nodes {
      number kind state method parameters seed error solverVersion finishedAt resultDocument ${THREADS}
      result { status objective unavailability cost } front { pointCount }
    } }
    batches { nodes { kind name runCount points { label value } tuning { effects { name effect } } } }
    comparisons { nodes { name runs { number } ${THREADS} } }
  }
}`;

test('keeps a dump with every sort of record', async () => {
  const file = new URL(`${readMigrations().at(-1).name}.json`, DUMPS);
  expect(existsSync(file), 'The latest migration has its dump already, and a kept one never changes.').toBe(
    false,
  );
  const server = await startServer({ worker: true });
  onTestFinished(server.stop);
  const { db } = server;
  const ann = await signUp('Ann', server);
  const { scenarioId, catalogId, comparisonId, userId, otherRunId } = await furnish(ann);
  await db.scenario.deleteMany({ where: { tags: { has: 'example' } } });
  await db.problem.deleteMany({ where: { revisions: { none: {} }, runs: { none: {} } } });

  const { teamId: withTeamId } = await db.membership.findFirst({ where: { userId, role: 'OWNER' } });
  await ann.mutate('shareCatalog', { catalogId, withTeamId });
  await ann.mutate('updateScenarioPins', { scenarioId, baseRevisionNumber: 1 });
  await ann.mutate('chooseRun', { runId: otherRunId, reason: 'Fewer units' });
  await ann.mutate('startThread', { comparisonId, body: 'Which, @Member?' });
  await ann.mutate('resolveThread', {
    threadId: await ann.make('startThread', { scenarioId, body: 'Größe?' }, 'thread'),
  });
  await keep(ann, scenarioId, { B: 1 });
  const plan = example('coal-brownfield');
  plan.periods.length = 2;
  for (const document of [plan, example('tillman5'), example('elegbede'), pumps({ limits: { cost: 1 } })]) {
    const id = await addScenario(ann, document);
    await ann.solve(id);
    if (document.kind === 'redundancy') await ann.mutate('archiveScenario', { scenarioId: id });
  }
  const short = { scenarioId, maxEvaluations: 50 };
  await ann.mutate('startMethodBatch', { ...short, methods: [{ method: 'genitor' }], seeds: [1, 2] });
  await ann.mutate('startTuning', {
    ...short,
    method: 'genitor',
    replications: 1,
    factors: [{ name: 'cycles', low: 1, high: 2 }],
  });
  const runId = await ann.make('startRun', { scenarioId, ...ENDLESS.settings }, 'run');
  await expect
    .poll(() => ann.read('run', runId, 'progress { objective }'))
    .toMatchObject({ progress: { objective: expect.any(Number) } });
  await ann.mutate('cancelRun', { runId });
  await expect.poll(() => db.run.count({ where: { finishedAt: null } })).toBe(0);

  const { secret } = await withKey(ann, true);
  await ann.account('sign-in/email', { email: ann.email, password: PASSWORD });
  await db.invitation.updateMany({ data: { expiresAt: FAR_OFF } });
  await db.verification.create({
    data: { id: 'reset', identifier: 'reset-password', value: ann.id, expiresAt: FAR_OFF },
  });

  // Runs that a worker would not leave as they are join the dump directly.
  const { id: _id, ...solved } = await db.run.findFirst({ where: { teamId: ann.teamId, number: 1 } });
  const { lastRunNumber } = await db.team.update({
    where: { id: ann.teamId },
    data: { lastRunNumber: { increment: 3 } },
  });
  const blank = {
    status: null,
    objective: null,
    availability: null,
    unavailability: null,
    cost: null,
    gap: null,
  };
  const { id: failedId } = await db.run.create({
    data: { ...solved, ...blank, number: lastRunNumber, state: 'FAILED', failure: 'Out of memory' },
  });
  const answer = await ann.query(QUERY, { id: ann.teamId });
  const tables = await readTables(server.databaseUrl);
  const unfinished = { ...tables.Run.find(({ id }) => id === failedId), failure: null, finishedAt: null };
  tables.Run.push(
    { ...unfinished, id: 'waiting', number: lastRunNumber - 1, state: 'QUEUED', startedAt: null },
    {
      ...unfinished,
      id: 'interrupted',
      number: lastRunNumber - 2,
      state: 'RUNNING',
      heartbeatAt: '2000-01-01T00:00:00',
    },
  );

  const access = { teamId: ann.teamId, email: ann.email, password: PASSWORD, apiKey: secret };
  const lines = Object.entries(tables).map(
    ([name, rows]) => `"${name}": [\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]`,
  );
  const head = Object.entries({ access, query: QUERY, answer }).map(
    ([key, value]) => `"${key}": ${JSON.stringify(value)},\n`,
  );
  writeFileSync(file, `{\n${head.join('')}"tables": {\n${lines.join(',\n')}\n}\n}\n`);
});
