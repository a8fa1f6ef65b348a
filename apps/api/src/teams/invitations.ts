import type { Invitation, Role, Team, Tx } from '@redoubt/db';
import { z } from 'zod';
import { loadUser } from '../accounts/schema.js';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { parse, wholeNumber } from '../input.js';
import { refusal } from '../refusal.js';
import { newToken, sha256 } from '../tokens.js';
import { asSubject, loadTeam } from './teams.js';

export type InvitationState = 'OPEN' | 'ACCEPTED' | 'WITHDRAWN' | 'EXPIRED';

export const DEFAULT_DAYS = 7;
export const MAX_DAYS = 90;
const DAY_MS = 86_400_000;

const WHY_CLOSED: Record<Exclude<InvitationState, 'OPEN'>, string> = {
  ACCEPTED: 'This invitation has been used already.',
  WITHDRAWN: 'This invitation was withdrawn.',
  EXPIRED: 'This invitation has expired.',
};

export function stateOf({ acceptedAt, withdrawnAt, expiresAt }: Invitation): InvitationState {
  if (acceptedAt) return 'ACCEPTED';
  if (withdrawnAt) return 'WITHDRAWN';
  return expiresAt > new Date() ? 'OPEN' : 'EXPIRED';
}

export function stillOpen(): { acceptedAt: null; withdrawnAt: null; expiresAt: { gt: Date } } {
  return { acceptedAt: null, withdrawnAt: null, expiresAt: { gt: new Date() } };
}

export function findInvitation(tx: Tx, token: string): Promise<Invitation | null> {
  return tx.invitation.findUnique({ where: { tokenHash: sha256(token) } });
}

export async function createInvitation(
  ctx: Context,
  input: { teamId: string; role: Role; email?: string | null; expiresInDays?: number | null },
): Promise<{ invitation: Invitation; token: string; url: string; mailed: boolean }> {
  const { teamId, role } = input;
  ctx.access.requireTeam('manage', teamId);
  const { email, expiresInDays } = parse(input, {
    email: z.string().trim().max(254).pipe(z.email('This is not an e-mail address.')).nullish(),
    expiresInDays: wholeNumber('The number of days', 1, MAX_DAYS).nullish(),
  });
  const token = newToken();
  const createdById = ctx.access.userId;
  const expiresAt = new Date(Date.now() + (expiresInDays ?? DEFAULT_DAYS) * DAY_MS);
  const invitation = await ctx.db.$transaction(async (tx) => {
    const made = await tx.invitation.create({
      data: { teamId, role, email, createdById, expiresAt, tokenHash: sha256(token) },
    });
    await record(tx, createdById, 'INVITATION_CREATED', invitee(made));
    return made;
  });
  const url = `${ctx.services.settings.url}/invitations/${token}`;
  return { invitation, token, url, mailed: await mail(ctx, invitation, url) };
}

export async function withdrawInvitation(ctx: Context, id: string): Promise<Invitation> {
  const found = await ctx.db.invitation.findUnique({ where: { id } });
  const invitation = ctx.access.require('manage', found, 'invitation', ['invitationId']);
  return ctx.db.$transaction(async (tx) => {
    const [withdrawn] = await tx.invitation.updateManyAndReturn({
      where: { id, acceptedAt: null },
      data: { withdrawnAt: new Date() },
    });
    if (!withdrawn) throw refusal('CONFLICT', `${WHY_CLOSED.ACCEPTED} Remove the member instead.`);
    await record(tx, ctx.access.userId, 'INVITATION_WITHDRAWN', invitee(invitation));
    return withdrawn;
  });
}

/** A member who opens a link keeps their role, and leaves the link for whom it was meant. */
export async function acceptInvitation(ctx: Context, token: string): Promise<Team> {
  const userId = ctx.access.requirePerson();
  const known = await findInvitation(ctx.db, token);
  if (known && ctx.access.roleIn(known.teamId)) return loadTeam(ctx, known.teamId);
  return ctx.db.$transaction(async (tx) => join(tx, await useUpInvitation(tx, token), { id: userId }));
}

/** One statement checks and marks it, so that of two people at once only one gets in. */
export async function useUpInvitation(tx: Tx, token: string): Promise<Invitation> {
  const [used] = await tx.invitation.updateManyAndReturn({
    where: { tokenHash: sha256(token), ...stillOpen() },
    data: { acceptedAt: new Date() },
  });
  if (used) return used;
  const closed = await findInvitation(tx, token);
  const state = closed && stateOf(closed);
  if (!state || state === 'OPEN') throw refusal('NOT_FOUND', 'There is no such invitation.', ['token']);
  throw refusal('CONFLICT', `${WHY_CLOSED[state]} Ask for a new one.`, ['token']);
}

export async function join(tx: Tx, { teamId, role }: Invitation, user: { id: string }): Promise<Team> {
  await tx.membership.createMany({ data: { teamId, userId: user.id, role }, skipDuplicates: true });
  const team = await tx.team.findUniqueOrThrow({ where: { id: teamId } });
  await record(tx, user.id, 'MEMBER_JOINED', asSubject(team), `as ${role.toLowerCase()}`);
  return team;
}

/** The feed is open to every member, so it leaves the address out. */
function invitee({ teamId, id, role }: Invitation): { teamId: string; id: string; name: string } {
  return { teamId, id, name: `a new ${role.toLowerCase()}` };
}

async function mail(ctx: Context, invitation: Invitation, url: string): Promise<boolean> {
  const { mailer } = ctx.services;
  if (!mailer || !invitation.email) return false;
  const [team, inviter] = await Promise.all([
    loadTeam(ctx, invitation.teamId),
    loadUser(ctx, invitation.createdById),
  ]);
  return mailer.send({
    to: invitation.email,
    subject: `Join ${team.name} on Redoubt`,
    text: `${inviter.name} invites you to ${team.name} as ${invitation.role.toLowerCase()}.\n\n${url}\n\nThe link works once, until ${invitation.expiresAt.toUTCString()}.\n`,
  });
}
