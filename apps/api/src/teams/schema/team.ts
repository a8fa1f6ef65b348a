import type { Role } from '@redoubt/db';
import { loadUser } from '../../accounts/schema.js';
import { builder } from '../../graphql/builder.js';
import { enumOf } from '../../graphql/enums.js';
import { mutation } from '../../graphql/mutation.js';
import { changeRole, leaveTeam, loadMembers, removeMember } from '../members.js';
import { createTeam, loadTeam, renameTeam } from '../teams.js';

export const RoleType = enumOf<Role>('Role', 'What a member may do in a team.', {
  OWNER: 'Everything, with members, invitations and sharing.',
  EDITOR: 'Changes catalogs and scenarios, and starts runs.',
  VIEWER: 'Reads and comments.',
});

builder.objectType('Team', {
  description: 'People who work together. Everything belongs to one team.',
  fields: (t) => ({
    id: t.exposeID('id'),
    name: t.exposeString('name'),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    members: t.field({
      type: ['Member'],
      description: 'In the order in which they joined.',
      resolve: (team, _, ctx) => loadMembers(ctx, team.id),
    }),
    viewerRole: t.field({
      type: RoleType,
      resolve: (team, _, ctx) => ctx.access.roleIn(team.id) ?? 'VIEWER',
    }),
    viewerCanComment: t.boolean({ resolve: (team, _, ctx) => ctx.access.can('comment', team.id) }),
    viewerCanEdit: t.boolean({
      description: 'Whether you may change catalogs and scenarios, and start runs.',
      resolve: (team, _, ctx) => ctx.access.can('edit', team.id),
    }),
    viewerCanManage: t.boolean({
      description: 'Whether you may change members, invitations and sharing.',
      resolve: (team, _, ctx) => ctx.access.can('manage', team.id),
    }),
  }),
});

builder.objectType('Member', {
  description: 'A person in a team.',
  fields: (t) => ({
    id: t.id({ resolve: ({ teamId, userId }) => `${teamId}:${userId}` }),
    user: t.field({ type: 'User', resolve: (member, _, ctx) => loadUser(ctx, member.userId) }),
    email: t.string({ resolve: async (member, _, ctx) => (await loadUser(ctx, member.userId)).email }),
    role: t.expose('role', { type: RoleType }),
    joinedAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

builder.objectField('Viewer', 'teams', (t) =>
  t.field({
    type: ['Team'],
    description: 'Your teams, oldest first. With an API key, its team alone.',
    resolve: (_, __, ctx) => ctx.access.teamIds.toSorted().map((id) => loadTeam(ctx, id)),
  }),
);

builder.queryField('team', (t) =>
  t.field({
    type: 'Team',
    nullable: true,
    description: 'One of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: (_, { id }, ctx) => (ctx.access.can('read', id) ? loadTeam(ctx, id) : null),
  }),
);

mutation('createTeam', {
  description: 'Makes an empty team that you own.',
  input: (t) => ({ name: t.string({ required: true }) }),
  payload: { team: { type: 'Team' } },
  resolve: async (ctx, input) => ({ team: await createTeam(ctx, input) }),
});

mutation('renameTeam', {
  description: 'Renames a team. For owners.',
  input: (t) => ({ teamId: t.id({ required: true }), name: t.string({ required: true }) }),
  payload: { team: { type: 'Team' } },
  resolve: async (ctx, input) => ({ team: await renameTeam(ctx, input) }),
});

mutation('changeMemberRole', {
  description: 'Gives a member another role. For owners. The last owner must stay one.',
  input: (t) => ({
    teamId: t.id({ required: true }),
    userId: t.id({ required: true }),
    role: t.field({ type: RoleType, required: true }),
  }),
  payload: { member: { type: 'Member' } },
  resolve: async (ctx, input) => ({ member: await changeRole(ctx, input) }),
});

mutation('removeMember', {
  description: 'Removes a member at once, with their API keys and subscriptions. For owners.',
  input: (t) => ({ teamId: t.id({ required: true }), userId: t.id({ required: true }) }),
  payload: { removedUserId: { type: 'ID' } },
  resolve: (ctx, input) => removeMember(ctx, input).then(() => ({ removedUserId: input.userId })),
});

mutation('leaveTeam', {
  description: 'Takes you out of a team, unless you are its last owner.',
  input: (t) => ({ teamId: t.id({ required: true }) }),
  payload: { leftTeamId: { type: 'ID' } },
  resolve: (ctx, { teamId }) => leaveTeam(ctx, teamId).then(() => ({ leftTeamId: teamId })),
});
