import type { Notification, NotificationReason } from '@redoubt/db';
import { builder } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import { enumOf } from '../../graphql/enums.js';
import { byId } from '../../graphql/loader.js';
import { mutation } from '../../graphql/mutation.js';
import { NEWEST_FIRST, paginate } from '../../graphql/pagination.js';
import { loadTeam } from '../../teams/teams.js';
import { inboxWhere, markRead } from '../inbox.js';

const loadComment = byId((db, where) => db.comment.findMany({ where }));

const Reason = enumOf<NotificationReason>('NotificationReason', 'Why a comment is in your inbox.', {
  MENTION: 'It mentions you.',
  REPLY: 'You wrote, or were mentioned, earlier in its thread.',
});

const NotificationType = builder.objectRef<Notification>('Notification').implement({
  description: 'An entry in your inbox.',
  fields: (t) => ({
    id: t.exposeID('id'),
    reason: t.expose('reason', { type: Reason }),
    team: t.field({ type: 'Team', resolve: ({ teamId }, _, ctx) => loadTeam(ctx, teamId) }),
    comment: t.field({ type: 'Comment', resolve: ({ commentId }, _, ctx) => loadComment(ctx, commentId) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    readAt: t.expose('readAt', { type: 'DateTime', nullable: true }),
  }),
});

const NotificationConnection = connectionOf(NotificationType);
const TEAM = { description: 'By default, all your teams.' };

builder.objectFields('Viewer', (t) => ({
  inbox: t.field({
    type: NotificationConnection,
    description: 'Comments that concern you, newest first.',
    args: { ...pageArgs(t.arg), teamId: t.arg.id(TEAM), unreadOnly: t.arg.boolean() },
    resolve: (_, args, ctx) => paginate(ctx.db.notification, inboxWhere(ctx, args), args, NEWEST_FIRST),
  }),
  unreadCount: t.int({
    args: { teamId: t.arg.id(TEAM) },
    resolve: (_, { teamId }, ctx) =>
      ctx.db.notification.count({ where: inboxWhere(ctx, { teamId, unreadOnly: true }) }),
  }),
}));

mutation('markInboxRead', {
  description: 'Marks entries of your inbox as read.',
  input: (t) => ({ teamId: t.id(TEAM), notificationIds: t.idList({ description: 'By default, all.' }) }),
  payload: { markedCount: { type: 'Int', description: 'How many had been unread.' } },
  resolve: async (ctx, input) => ({ markedCount: await markRead(ctx, input) }),
});
