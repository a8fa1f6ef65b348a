import type { Team, Tx } from '@redoubt/db';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { byId } from '../graphql/loader.js';
import { name, parse } from '../input.js';

export const loadTeam = byId((db, where) => db.team.findMany({ where }));

export function asSubject(team: Team): Team & { teamId: string } {
  return { ...team, teamId: team.id };
}

export async function foundTeam(tx: Tx, ownerId: string, teamName: string): Promise<Team> {
  const team = await tx.team.create({
    data: { name: teamName, memberships: { create: { userId: ownerId, role: 'OWNER' } } },
  });
  await record(tx, ownerId, 'TEAM_CREATED', asSubject(team));
  return team;
}

export async function createTeam(ctx: Context, input: { name: string }): Promise<Team> {
  const ownerId = ctx.access.requirePerson();
  const given = parse(input, { name });
  return ctx.db.$transaction((tx) => foundTeam(tx, ownerId, given.name));
}

export async function renameTeam(ctx: Context, input: { teamId: string; name: string }): Promise<Team> {
  ctx.access.requireTeam('manage', input.teamId);
  const data = parse(input, { name });
  return ctx.db.$transaction(async (tx) => {
    const team = await tx.team.update({ where: { id: input.teamId }, data });
    await record(tx, ctx.access.userId, 'TEAM_RENAMED', asSubject(team));
    return team;
  });
}
