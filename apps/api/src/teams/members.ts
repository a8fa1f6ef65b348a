import type { Membership, Role, Team, Tx, User } from '@redoubt/db';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { manyBy } from '../graphql/loader.js';
import { refusal } from '../refusal.js';
import { asSubject } from './teams.js';

interface MemberKey {
  teamId: string;
  userId: string;
}

export const loadMembers = manyBy(
  (member: Membership) => member.teamId,
  (db, teamId) => db.membership.findMany({ where: { teamId }, orderBy: { createdAt: 'asc' } }),
);

export async function changeRole(ctx: Context, input: MemberKey & { role: Role }): Promise<Membership> {
  const { teamId, userId, role } = input;
  ctx.access.requireTeam('manage', teamId);
  return ctx.db.$transaction(async (tx) => {
    const { user } = await release(tx, { teamId, userId }, role);
    await record(tx, ctx.access.userId, 'ROLE_CHANGED', { ...user, teamId }, `to ${role.toLowerCase()}`);
    return tx.membership.update({ where: { teamId_userId: { teamId, userId } }, data: { role } });
  });
}

export async function removeMember(ctx: Context, { teamId, userId }: MemberKey): Promise<void> {
  ctx.access.requireTeam('manage', teamId);
  await ctx.db.$transaction(async (tx) => {
    const { user } = await release(tx, { teamId, userId }, null);
    await tx.membership.delete({ where: { teamId_userId: { teamId, userId } } });
    await record(tx, ctx.access.userId, 'MEMBER_REMOVED', { ...user, teamId });
  });
}

export async function leaveTeam(ctx: Context, teamId: string): Promise<void> {
  ctx.access.requireTeam('read', teamId);
  const userId = ctx.access.requirePerson();
  await ctx.db.$transaction(async (tx) => {
    const { team } = await release(tx, { teamId, userId }, null);
    await tx.membership.delete({ where: { teamId_userId: { teamId, userId } } });
    await record(tx, userId, 'MEMBER_LEFT', asSubject(team));
  });
}

/** Frees a member from their present role, unless that would leave the team without an owner. */
async function release(tx: Tx, key: MemberKey, nextRole: Role | null): Promise<{ user: User; team: Team }> {
  const { teamId, userId } = key;
  // One change at a time, or two owners could each leave believing that the other stays.
  await tx.$executeRaw`SELECT FROM "Team" WHERE id = ${teamId} FOR NO KEY UPDATE`;
  const member = await tx.membership.findUnique({
    where: { teamId_userId: key },
    include: { user: true, team: true },
  });
  if (!member) throw refusal('NOT_FOUND', 'There is no such member.', ['userId']);
  if (member.role === 'OWNER' && nextRole !== 'OWNER') {
    if ((await tx.membership.count({ where: { teamId, role: 'OWNER' } })) === 1) {
      throw refusal('CONFLICT', 'A team needs an owner: make someone else an owner first.');
    }
    // Otherwise they could come back in through a link that they made earlier.
    await tx.invitation.updateMany({
      where: { teamId, createdById: userId, acceptedAt: null, withdrawnAt: null },
      data: { withdrawnAt: new Date() },
    });
  }
  return member;
}
