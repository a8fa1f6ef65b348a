import type { FieldMap, ObjectFieldBuilder } from '@pothos/core';
import { loadUser } from '../../accounts/schema.js';
import { loadComparison } from '../../comparisons/saved.js';
import { builder, type Types } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import { OLDEST_FIRST, paginate } from '../../graphql/pagination.js';
import { loadRun } from '../../runs/runs.js';
import { loadScenario } from '../../scenarios/scenarios.js';
import { mayDelete, mayEdit } from '../comments.js';
import { loadComments, loadOpenThreads, loadThread, type SubjectIds } from '../threads.js';

builder.objectType('Thread', {
  description: 'A discussion of one scenario, run or comparison. The other two are null.',
  fields: (t) => ({
    id: t.exposeID('id'),
    teamId: t.exposeID('teamId'),
    scenario: t.field({
      type: 'Scenario',
      nullable: true,
      resolve: ({ scenarioId }, _, ctx) => (scenarioId ? loadScenario(ctx, scenarioId) : null),
    }),
    run: t.field({
      type: 'Run',
      nullable: true,
      resolve: ({ runId }, _, ctx) => (runId ? loadRun(ctx, runId) : null),
    }),
    comparison: t.field({
      type: 'Comparison',
      nullable: true,
      resolve: ({ comparisonId }, _, ctx) => (comparisonId ? loadComparison(ctx, comparisonId) : null),
    }),
    comments: t.field({
      type: ['Comment'],
      description: 'Oldest first.',
      resolve: ({ id }, _, ctx) => loadComments(ctx, id),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    resolvedAt: t.expose('resolvedAt', { type: 'DateTime', nullable: true }),
    resolvedBy: t.field({
      type: 'User',
      nullable: true,
      resolve: ({ resolvedById }, _, ctx) => (resolvedById ? loadUser(ctx, resolvedById) : null),
    }),
    viewerCanComment: t.boolean({
      description: 'Whether you may reply, resolve and reopen.',
      resolve: ({ teamId }, _, ctx) => ctx.access.can('comment', teamId),
    }),
  }),
});

builder.objectType('Comment', {
  description: 'One message in a thread.',
  fields: (t) => ({
    id: t.exposeID('id'),
    thread: t.field({ type: 'Thread', resolve: (comment, _, ctx) => loadThread(ctx, comment.threadId) }),
    author: t.field({ type: 'User', resolve: (comment, _, ctx) => loadUser(ctx, comment.authorId) }),
    body: t.exposeString('body', { description: 'Plain text.' }),
    mentions: t.field({
      type: ['User'],
      resolve: (comment, _, ctx) => comment.mentionedIds.map((id) => loadUser(ctx, id)),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    editedAt: t.expose('editedAt', { type: 'DateTime', nullable: true }),
    viewerCanEdit: t.boolean({
      resolve: async (comment, _, ctx) =>
        mayEdit(ctx, comment, (await loadThread(ctx, comment.threadId)).teamId),
    }),
    viewerCanDelete: t.boolean({
      resolve: async (comment, _, ctx) =>
        mayDelete(ctx, comment, (await loadThread(ctx, comment.threadId)).teamId),
    }),
  }),
});

const ThreadConnection = connectionOf('Thread');

function threadFields<Subject extends { id: string }>(
  t: ObjectFieldBuilder<Types, Subject>,
  column: keyof SubjectIds,
): FieldMap {
  return {
    threads: t.field({
      type: ThreadConnection,
      description: 'Oldest first.',
      args: { ...pageArgs(t.arg), resolved: t.arg.boolean({ description: 'By default, both sorts.' }) },
      resolve: ({ id }, { resolved, ...page }, ctx) => {
        const where = {
          [column]: id,
          ...(resolved != null && { resolvedAt: resolved ? { not: null } : null }),
        };
        return paginate(ctx.db.thread, where, page, OLDEST_FIRST);
      },
    }),
    openThreadCount: t.int({ resolve: async ({ id }, _, ctx) => (await loadOpenThreads(ctx, id)).length }),
  };
}

builder.objectFields('Scenario', (t) => threadFields(t, 'scenarioId'));
builder.objectFields('Run', (t) => threadFields(t, 'runId'));
builder.objectFields('Comparison', (t) => threadFields(t, 'comparisonId'));

builder.queryField('thread', (t) =>
  t.field({
    type: 'Thread',
    nullable: true,
    description: 'A thread of one of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: async (_, { id }, ctx) => ctx.access.visible(await ctx.db.thread.findUnique({ where: { id } })),
  }),
);
