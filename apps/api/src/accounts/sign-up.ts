import type { Db } from '@redoubt/db';
import { APIError } from 'better-auth/api';
import { Refusal } from '../refusal.js';
import { addExamples } from '../scenarios/examples.js';
import type { Services } from '../services.js';
import { foundTeam } from '../teams/teams.js';
import { findInvitation, join, useUpInvitation } from '../teams/invitations.js';

/** The first account needs no invitation, as there is nobody to give one. */
export async function isSignUpOpen({ db, settings }: Services): Promise<boolean> {
  return settings.signUp === 'open' || (await db.user.findFirst({ select: { id: true } })) === null;
}

/** Runs before an account is made. An invitation is used up here, so that it admits one person only. */
export async function admit(services: Services, invitationToken: unknown): Promise<void> {
  if (typeof invitationToken === 'string') {
    await useUpInvitation(services.db, invitationToken).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      throw new APIError('BAD_REQUEST', { code: 'INVALID_INVITATION', message: error.message });
    });
  } else if (!(await isSignUpOpen(services))) {
    throw new APIError('BAD_REQUEST', {
      code: 'INVITATION_REQUIRED',
      message: 'Sign-up is by invitation only: ask a team owner for a link.',
    });
  }
}

/** Gives a new account a team of its own with the published examples, and its place in the team that invited it. */
export async function welcome(
  db: Db,
  user: { id: string; name: string },
  invitationToken: unknown,
): Promise<void> {
  await db.$transaction(async (tx) => {
    const team = await foundTeam(tx, user.id, `${user.name}’s team`);
    await addExamples(tx, team.id, user.id);
    const invitation = typeof invitationToken === 'string' && (await findInvitation(tx, invitationToken));
    if (invitation) await join(tx, invitation, user);
  });
}
