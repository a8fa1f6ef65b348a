import type { Invitation } from '@redoubt/db';
import { loadUser } from '../../accounts/schema.js';
import { builder } from '../../graphql/builder.js';
import { connectionOf, pageArgs } from '../../graphql/connection.js';
import { enumOf } from '../../graphql/enums.js';
import { mutation } from '../../graphql/mutation.js';
import { NEWEST_FIRST, paginate } from '../../graphql/pagination.js';
import * as invitations from '../invitations.js';
import { loadTeam } from '../teams.js';
import { RoleType } from './team.js';

const State = enumOf<invitations.InvitationState>('InvitationState', 'Whether a link still works.', {
  OPEN: 'It works.',
  ACCEPTED: 'It has been used.',
  WITHDRAWN: 'An owner withdrew it, or its maker is no longer an owner.',
  EXPIRED: 'Its time has passed.',
});

builder.objectType('Invitation', {
  description: 'A link that lets one person into a team.',
  fields: (t) => ({
    id: t.exposeID('id'),
    role: t.expose('role', { type: RoleType }),
    email: t.exposeString('email', { nullable: true, description: 'Whom it was meant for.' }),
    state: t.field({ type: State, resolve: invitations.stateOf }),
    createdBy: t.field({
      type: 'User',
      resolve: (invitation, _, ctx) => loadUser(ctx, invitation.createdById),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime' }),
  }),
});

const InvitationPreview = builder.objectRef<Invitation>('InvitationPreview').implement({
  description: 'What the holder of a link may know before accepting it.',
  fields: (t) => ({
    teamName: t.string({ resolve: async ({ teamId }, _, ctx) => (await loadTeam(ctx, teamId)).name }),
    inviterName: t.string({
      resolve: async ({ createdById }, _, ctx) => (await loadUser(ctx, createdById)).name,
    }),
    role: t.expose('role', { type: RoleType }),
    state: t.field({ type: State, resolve: invitations.stateOf }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime' }),
  }),
});

const InvitationConnection = connectionOf('Invitation');

builder.objectField('Team', 'invitations', (t) =>
  t.field({
    type: InvitationConnection,
    nullable: true,
    description: 'The links that still work, newest first. Null unless you can manage the team.',
    args: pageArgs(t.arg),
    resolve: (team, page, ctx) =>
      ctx.access.can('manage', team.id)
        ? paginate(ctx.db.invitation, { teamId: team.id, ...invitations.stillOpen() }, page, NEWEST_FIRST)
        : null,
  }),
);

builder.queryField('invitation', (t) =>
  t.field({
    type: InvitationPreview,
    nullable: true,
    description: 'Open to whoever holds the link.',
    args: { token: t.arg.string({ required: true, description: 'The last part of the link.' }) },
    resolve: (_, { token }, ctx) => invitations.findInvitation(ctx.db, token),
  }),
);

mutation('createInvitation', {
  description: 'Makes a link that lets one person in. For owners.',
  input: (t) => ({
    teamId: t.id({ required: true }),
    role: t.field({ type: RoleType, required: true }),
    email: t.string({ description: 'The link is sent there too, if the server sends mail.' }),
    expiresInDays: t.int({
      defaultValue: invitations.DEFAULT_DAYS,
      description: `At most ${invitations.MAX_DAYS}.`,
    }),
  }),
  payload: {
    invitation: { type: 'Invitation' },
    url: { type: 'String', description: 'The link. It is shown this once.' },
    token: { type: 'String', description: 'The last part of the link.' },
    mailed: { type: 'Boolean', description: 'Whether the mail server took the message.' },
  },
  resolve: (ctx, input) => invitations.createInvitation(ctx, input),
});

mutation('withdrawInvitation', {
  description: 'Stops a link from working. For owners.',
  input: (t) => ({ invitationId: t.id({ required: true }) }),
  payload: { invitation: { type: 'Invitation' } },
  resolve: async (ctx, input) => ({
    invitation: await invitations.withdrawInvitation(ctx, input.invitationId),
  }),
});

mutation('acceptInvitation', {
  description: 'Joins the team of a link. If you are in it already, nothing changes.',
  input: (t) => ({ token: t.string({ required: true }) }),
  payload: { team: { type: 'Team' } },
  resolve: async (ctx, { token }) => ({ team: await invitations.acceptInvitation(ctx, token) }),
});
