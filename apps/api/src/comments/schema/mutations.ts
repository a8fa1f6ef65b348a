import { mutation } from '../../graphql/mutation.js';
import { deleteComment, editComment, reply, startThread } from '../comments.js';
import { resolveThread } from '../threads.js';

const MENTIONS = {
  description: 'Members to tell. By default, those whose name or address follows an @ in the body.',
};

mutation('startThread', {
  description: 'Comments on a scenario, a run or a comparison. Give one of the three ids.',
  input: (t) => ({
    scenarioId: t.id(),
    runId: t.id(),
    comparisonId: t.id(),
    body: t.string({ required: true }),
    mentionedUserIds: t.idList(MENTIONS),
  }),
  payload: { thread: { type: 'Thread' } },
  resolve: async (ctx, input) => ({ thread: await startThread(ctx, input) }),
});

mutation('replyToThread', {
  description: 'Adds a comment, and tells those who took part before.',
  input: (t) => ({
    threadId: t.id({ required: true }),
    body: t.string({ required: true }),
    mentionedUserIds: t.idList(MENTIONS),
  }),
  payload: { comment: { type: 'Comment' } },
  resolve: async (ctx, input) => ({ comment: await reply(ctx, input) }),
});

mutation('editComment', {
  description: 'Changes a comment of your own.',
  input: (t) => ({
    commentId: t.id({ required: true }),
    body: t.string({ required: true }),
    mentionedUserIds: t.idList(MENTIONS),
  }),
  payload: { comment: { type: 'Comment' } },
  resolve: async (ctx, input) => ({ comment: await editComment(ctx, input) }),
});

mutation('deleteComment', {
  description: 'Deletes a comment, for its author and for owners. A thread goes with its last comment.',
  input: (t) => ({ commentId: t.id({ required: true }) }),
  payload: { deletedCommentId: { type: 'ID' } },
  resolve: (ctx, { commentId }) =>
    deleteComment(ctx, commentId).then(() => ({ deletedCommentId: commentId })),
});

mutation('resolveThread', {
  description: 'Marks a thread as settled, or opens it again.',
  input: (t) => ({ threadId: t.id({ required: true }), resolved: t.boolean({ defaultValue: true }) }),
  payload: { thread: { type: 'Thread' } },
  resolve: async (ctx, input) => ({
    thread: await resolveThread(ctx, input.threadId, input.resolved ?? true),
  }),
});
