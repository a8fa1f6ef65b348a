import { colleague, withKey } from './people.js';
import { addCatalog, addScenario, keep, pinPumps, pumpCatalog, pumps } from './problems.js';

/** Adds one of every sort of thing to a person's team, and returns their ids. `member` mentions the owner. */
export async function furnish(owner, member = undefined) {
  const { teamId } = owner;
  member ??= await colleague(owner, 'EDITOR', 'Member');
  const catalogId = await addCatalog(owner);
  const scenarioId = await addScenario(owner, pumps(), { pins: pinPumps(catalogId), tags: ['site'] });
  await owner.mutate('saveCatalog', { catalogId, baseRevisionNumber: 1, content: pumpCatalog(11) });
  await owner.mutate('duplicateScenario', { scenarioId });
  const runId = await owner.solve(scenarioId, { alternatives: 2 });
  const otherRunId = await keep(owner, scenarioId, { A: 2 });
  const batchId = await owner.make('startSweep', { scenarioId, variable: 'TARGET', values: [0.9] }, 'batch');
  await owner.finished((await owner.read('batch', batchId, 'points { run { id } }')).points[0].run.id);
  await owner.finished(await owner.make('startFront', { scenarioId }, 'run'));
  await owner.mutate('chooseRun', { runId, reason: 'Cheapest' });
  const comparisonId = await owner.make(
    'createComparison',
    { name: 'Both', runIds: [runId, otherRunId] },
    'comparison',
  );
  const comment = { runId, body: 'Look', mentionedUserIds: [owner.id] };
  const { thread } = await member.mutate('startThread', comment, 'thread { id comments { id } }');
  const { viewer } = await owner.query('{ viewer { inbox { nodes { id } } } }');
  return {
    ...{ teamId, catalogId, scenarioId, runId, otherRunId, batchId, comparisonId },
    userId: member.id,
    threadId: thread.id,
    commentId: thread.comments[0].id,
    notificationId: viewer.inbox.nodes[0].id,
    invitationId: await owner.make('createInvitation', { teamId, role: 'VIEWER' }, 'invitation'),
    apiKeyId: (await withKey(owner, true)).keyId,
  };
}
