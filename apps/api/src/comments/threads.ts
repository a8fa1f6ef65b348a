import type { Comment, Thread } from '@redoubt/db';
import { record } from '../activity/record.js';
import { requireComparison } from '../comparisons/saved.js';
import type { Context } from '../graphql/context.js';
import { byId, manyBy } from '../graphql/loader.js';
import { refusal } from '../refusal.js';
import { asSubject, requireRun } from '../runs/runs.js';
import { requireScenario } from '../scenarios/scenarios.js';

export type SubjectIds = Partial<Pick<Thread, 'scenarioId' | 'runId' | 'comparisonId'>>;

export const loadThread = byId((db, where) => db.thread.findMany({ where }));

export const loadComments = manyBy(
  (comment: Comment) => comment.threadId,
  (db, threadId) => db.comment.findMany({ where: { threadId }, orderBy: { id: 'asc' } }),
);

export const loadOpenThreads = manyBy(
  (thread: Thread) => thread.scenarioId ?? thread.runId ?? thread.comparisonId,
  (db, id) =>
    db.thread.findMany({
      where: { resolvedAt: null, OR: [{ scenarioId: id }, { runId: id }, { comparisonId: id }] },
    }),
);

/** What a thread is, or is to be, about, if the caller may comment on it. */
export async function requireSubject(
  ctx: Context,
  { scenarioId, runId, comparisonId }: SubjectIds,
): Promise<{ teamId: string; name: string }> {
  if ([scenarioId, runId, comparisonId].filter((id) => id != null).length === 1) {
    if (scenarioId) return requireScenario(ctx, 'comment', scenarioId);
    if (runId) return asSubject(await requireRun(ctx, 'comment', runId));
    if (comparisonId) return requireComparison(ctx, 'comment', comparisonId);
  }
  throw refusal('INVALID', 'Give exactly one of a scenario, a run and a comparison.');
}

/** The thread with the name of its subject, as the activity feed shows it. */
export async function requireThread(ctx: Context, id: string): Promise<Thread & { name: string }> {
  const found = await ctx.db.thread.findUnique({ where: { id } });
  const thread = ctx.access.require('comment', found, 'thread', ['threadId']);
  return { ...thread, name: (await requireSubject(ctx, thread)).name };
}

export async function resolveThread(ctx: Context, id: string, resolved: boolean): Promise<Thread> {
  const thread = await requireThread(ctx, id);
  if (resolved === (thread.resolvedAt !== null)) return thread;
  const { userId } = ctx.access;
  const data = resolved
    ? { resolvedAt: new Date(), resolvedById: userId }
    : { resolvedAt: null, resolvedById: null };
  return ctx.db.$transaction(async (tx) => {
    await record(tx, userId, resolved ? 'THREAD_RESOLVED' : 'THREAD_REOPENED', thread);
    return tx.thread.update({ where: { id }, data });
  });
}
