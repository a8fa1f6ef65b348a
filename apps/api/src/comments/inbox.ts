import type { Comment, NotificationReason, Prisma, Tx } from '@redoubt/db';
import type { Context } from '../graphql/context.js';
import { refusal } from '../refusal.js';

/** Tells each of them once about a comment, if they are still members. Nobody is told of their own. */
export async function notify(
  tx: Tx,
  teamId: string,
  comment: Comment,
  reason: NotificationReason,
  userIds: string[],
): Promise<void> {
  const members = await tx.membership.findMany({
    where: { teamId, userId: { in: [...new Set(userIds)], not: comment.authorId } },
  });
  await tx.notification.createMany({
    data: members.map(({ userId }) => ({ teamId, userId, commentId: comment.id, reason })),
    skipDuplicates: true,
  });
}

export function inboxWhere(
  { access }: Context,
  filter: { teamId?: string | null; unreadOnly?: boolean | null },
): Prisma.NotificationWhereInput {
  const teamIds = access.teamIds.filter((id) => !filter.teamId || id === filter.teamId);
  return { userId: access.userId, teamId: { in: teamIds }, ...(filter.unreadOnly && { readAt: null }) };
}

/** Returns how many were unread. */
export async function markRead(
  ctx: Context,
  input: { teamId?: string | null; notificationIds?: string[] | null },
): Promise<number> {
  const { access, db } = ctx;
  for (const teamId of input.teamId ? [input.teamId] : access.teamIds) access.requireTeam('comment', teamId);
  const ids = input.notificationIds && [...new Set(input.notificationIds)];
  const where = { ...inboxWhere(ctx, input), ...(ids && { id: { in: ids } }) };
  if (ids && (await db.notification.count({ where })) < ids.length) {
    throw refusal('NOT_FOUND', 'There is no such notification.', ['notificationIds']);
  }
  return (
    await db.notification.updateMany({ where: { ...where, readAt: null }, data: { readAt: new Date() } })
  ).count;
}
