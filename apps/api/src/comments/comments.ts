import { type Comment, publish, type Thread, type Tx } from '@redoubt/db';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { parse, requiredText } from '../input.js';
import { refusal } from '../refusal.js';
import { notify } from './inbox.js';
import { mentionedIn } from './mentions.js';
import { loadComments, requireSubject, requireThread, type SubjectIds } from './threads.js';

const MAX_COMMENTS = 1000;

interface Writing {
  body: string;
  mentionedUserIds?: string[] | null;
}

type Words = Pick<Comment, 'body' | 'mentionedIds'>;

async function readWords(ctx: Context, teamId: string, input: Writing): Promise<Words> {
  const { body } = parse(input, { body: requiredText('A comment', 10_000) });
  return { body, mentionedIds: await mentionedIn(ctx, teamId, body, input.mentionedUserIds) };
}

async function post(
  tx: Tx,
  authorId: string,
  thread: Thread & { name: string },
  words: Words,
): Promise<Comment> {
  const comment = await tx.comment.create({ data: { ...words, threadId: thread.id, authorId } });
  await notify(tx, thread.teamId, comment, 'MENTION', words.mentionedIds);
  await record(tx, authorId, 'COMMENTED', thread);
  return comment;
}

export async function startThread(ctx: Context, input: SubjectIds & Writing): Promise<Thread> {
  const { scenarioId, runId, comparisonId } = input;
  const { teamId, name } = await requireSubject(ctx, input);
  const words = await readWords(ctx, teamId, input);
  return ctx.db.$transaction(async (tx) => {
    const thread = await tx.thread.create({ data: { teamId, scenarioId, runId, comparisonId } });
    await post(tx, ctx.access.userId, { ...thread, name }, words);
    return thread;
  });
}

export async function reply(ctx: Context, input: { threadId: string } & Writing): Promise<Comment> {
  const thread = await requireThread(ctx, input.threadId);
  const words = await readWords(ctx, thread.teamId, input);
  const earlier = await loadComments(ctx, thread.id);
  if (earlier.length >= MAX_COMMENTS) {
    throw refusal('LIMIT_EXCEEDED', `A thread holds at most ${MAX_COMMENTS} comments: start a new one.`);
  }
  const followers = earlier.flatMap(({ authorId, mentionedIds }) => [authorId, ...mentionedIds]);
  return ctx.db.$transaction(async (tx) => {
    const comment = await post(tx, ctx.access.userId, thread, words);
    await notify(tx, thread.teamId, comment, 'REPLY', followers);
    return comment;
  });
}

export function mayEdit({ access }: Context, comment: Comment, teamId: string): boolean {
  return access.can('comment', teamId) && comment.authorId === access.userId;
}

export function mayDelete(ctx: Context, comment: Comment, teamId: string): boolean {
  return mayEdit(ctx, comment, teamId) || ctx.access.can('manage', teamId);
}

async function requireComment(ctx: Context, id: string): Promise<Comment & { teamId: string }> {
  const found = await ctx.db.comment.findUnique({ where: { id }, include: { thread: true } });
  return ctx.access.require('comment', found && { ...found, teamId: found.thread.teamId }, 'comment', [
    'commentId',
  ]);
}

export async function editComment(ctx: Context, input: { commentId: string } & Writing): Promise<Comment> {
  const { teamId, ...comment } = await requireComment(ctx, input.commentId);
  if (!mayEdit(ctx, comment, teamId)) throw refusal('FORBIDDEN', 'Only its author can edit a comment.');
  const words = await readWords(ctx, teamId, input);
  return ctx.db.$transaction(async (tx) => {
    const edited = await tx.comment.update({
      where: { id: comment.id },
      data: { ...words, editedAt: new Date() },
    });
    await notify(tx, teamId, edited, 'MENTION', words.mentionedIds);
    await publish(tx, { teamId, topic: 'THREAD', id: comment.threadId });
    return edited;
  });
}

/** A thread goes with its last comment. */
export async function deleteComment(ctx: Context, id: string): Promise<void> {
  const { teamId, ...comment } = await requireComment(ctx, id);
  if (!mayDelete(ctx, comment, teamId))
    throw refusal('FORBIDDEN', 'Only its author or an owner can delete a comment.');
  await ctx.db.$transaction(async (tx) => {
    // Waits for a reply that is being written, which the deletion of the thread would otherwise take along.
    await tx.$executeRaw`SELECT FROM "Thread" WHERE id = ${comment.threadId} FOR UPDATE`;
    await tx.comment.deleteMany({ where: { id } });
    await tx.thread.deleteMany({ where: { id: comment.threadId, comments: { none: {} } } });
    await publish(tx, { teamId, topic: 'THREAD', id: comment.threadId });
  });
}
