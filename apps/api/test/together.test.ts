import { expect, test } from 'vitest';
import { colleague, signUp } from './support/people.js';
import { addScenario, keep } from './support/problems.js';

async function inbox(person, args = 'first: 50') {
  const { viewer } = await person.query(
    `{ viewer { inbox(${args}) { nodes { reason comment { body } } } } }`,
  );
  return viewer.inbox.nodes.map(({ reason, comment }) => `${reason}: ${comment.body}`);
}

test('a mention and later replies reach the inbox, once, and never from oneself', async () => {
  const ann = await signUp('Ann');
  const [lee, cat] = [await colleague(ann, 'VIEWER', 'Ann Lee'), await colleague(ann, 'VIEWER', 'Cat')];
  const scenarioId = await addScenario(ann);
  const threadId = await cat.make(
    'startThread',
    { scenarioId, body: '@ann lee, not me@Cat or @Catherine' },
    'thread',
  );
  await lee.mutate('replyToThread', { threadId, body: 'Fine, @Cat' });
  await ann.mutate('replyToThread', { threadId, body: 'Agreed, says @Ann' });
  expect(await inbox(lee)).toEqual([
    'REPLY: Agreed, says @Ann',
    'MENTION: @ann lee, not me@Cat or @Catherine',
  ]);
  expect(await inbox(cat)).toEqual(['REPLY: Agreed, says @Ann', 'MENTION: Fine, @Cat']);
  expect(await inbox(ann)).toEqual([]);

  const { viewer } = await cat.query('{ viewer { unreadCount inbox { nodes { id } } } }');
  expect(viewer.unreadCount).toBe(2);
  await cat.mutate('markInboxRead', { notificationIds: [viewer.inbox.nodes[0].id] });
  expect(await inbox(cat, 'unreadOnly: true')).toEqual(['MENTION: Fine, @Cat']);
  expect(await cat.mutate('markInboxRead', {}, 'markedCount')).toEqual({ markedCount: 1 });

  await ann.mutate('removeMember', { teamId: ann.teamId, userId: lee.id });
  await cat.mutate('replyToThread', { threadId, body: 'Gone?' });
  expect(await inbox(lee)).toEqual([]);
});

test('only its author edits a comment, and a new mention is told', async () => {
  const ann = await signUp('Ann');
  const [ben, cat] = [await colleague(ann, 'VIEWER', 'Ben'), await colleague(ann, 'EDITOR', 'Cat')];
  const runId = await keep(ann, await addScenario(ann), { A: 2 });
  const { thread } = await ben.mutate(
    'startThread',
    { runId, body: '<script>' },
    'thread { id comments { id body } }',
  );
  const [{ id: commentId, body }] = thread.comments;
  expect(body).toBe('<script>');
  expect((await ann.refusal('editComment', { commentId, body: 'Mine' })).code).toBe('FORBIDDEN');
  expect((await ben.refusal('editComment', { commentId, body: '  ' })).path).toEqual(['body']);
  expect(
    await ben.mutate(
      'editComment',
      { commentId, body: 'See this', mentionedUserIds: [cat.id] },
      'comment { editedAt mentions { name } }',
    ),
  ).toEqual({
    comment: { editedAt: expect.any(String), mentions: [{ name: 'Cat' }] },
  });
  expect(await inbox(cat)).toEqual(['MENTION: See this']);

  expect((await cat.refusal('deleteComment', { commentId })).code).toBe('FORBIDDEN');
  await ann.mutate('deleteComment', { commentId });
  expect([await ann.read('thread', thread.id, 'id'), await inbox(cat)]).toEqual([null, []]);
});

test('a thread is resolved and reopened', async () => {
  const ann = await signUp('Ann');
  const scenarioId = await addScenario(ann);
  const threadId = await ann.make('startThread', { scenarioId, body: 'Why 0.99?' }, 'thread');
  const state = () =>
    ann.read(
      'scenario',
      scenarioId,
      'openThreadCount threads(resolved: true) { nodes { resolvedBy { name } } }',
    );
  await ann.mutate('resolveThread', { threadId });
  expect(await state()).toEqual({
    openThreadCount: 0,
    threads: { nodes: [{ resolvedBy: { name: 'Ann' } }] },
  });
  await ann.mutate('resolveThread', { threadId, resolved: false });
  expect(await state()).toEqual({ openThreadCount: 1, threads: { nodes: [] } });
  expect((await ann.refusal('startThread', { body: 'About what?' })).code).toBe('INVALID');
});

test('one design is chosen at a time, with the reason, who and when', async () => {
  const ann = await signUp('Ann');
  const ben = await colleague(ann, 'EDITOR', 'Ben');
  const scenarioId = await addScenario(ann);
  const [first, second] = [await keep(ann, scenarioId, { A: 2 }), await keep(ann, scenarioId, { B: 3 })];
  expect((await ann.refusal('chooseRun', { runId: first, reason: '' })).path).toEqual(['reason']);
  await Promise.all(
    [first, second, first].map((runId) => ann.mutate('chooseRun', { runId, reason: 'Fewer spares' })),
  );
  await ben.mutate('chooseRun', { runId: second, reason: 'Cheaper' });

  const { choice, choices } = await ann.read(
    'scenario',
    scenarioId,
    'choice { run { id } reason chosenBy { name } chosenAt } choices { endedAt }',
  );
  expect(choice).toEqual({
    run: { id: second },
    reason: 'Cheaper',
    chosenBy: { name: 'Ben' },
    chosenAt: expect.any(String),
  });
  expect(choices.map(({ endedAt }) => endedAt === null)).toEqual([true, false, false, false]);
  expect([
    await ann.read('run', first, 'choice { reason }'),
    await ann.read('run', second, 'choice { reason }'),
  ]).toEqual([{ choice: null }, { choice: { reason: 'Cheaper' } }]);
  expect(await ann.mutate('withdrawChoice', { scenarioId }, 'scenario { choice { id } }')).toEqual({
    scenario: { choice: null },
  });
});
