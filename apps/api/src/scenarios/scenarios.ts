import type { Prisma, Scenario } from '@redoubt/db';
import type { ProblemKind } from '@redoubt/solver';
import type { Context } from '../graphql/context.js';
import { byId, manyBy } from '../graphql/loader.js';
import { containing } from '../input.js';
import { type Path, refusal } from '../refusal.js';
import type { Ability } from '../teams/access.js';

export const loadScenario = byId((db, where) => db.scenario.findMany({ where }));

export const loadTags = manyBy(
  (row: { teamId: string; tag: string }) => row.teamId,
  (db, teamIds) => db.$queryRaw`
    SELECT DISTINCT "teamId", unnest(tags) AS tag FROM "Scenario" WHERE "teamId" = ANY(${teamIds.in}) ORDER BY tag`,
);

export async function requireScenario(
  ctx: Context,
  ability: Ability,
  id: string,
  path: Path = ['scenarioId'],
): Promise<Scenario> {
  return ctx.access.require(ability, await ctx.db.scenario.findUnique({ where: { id } }), 'scenario', path);
}

/** For new revisions and runs, which an archived scenario does not take. */
export async function requireActiveScenario(ctx: Context, id: string): Promise<Scenario> {
  const scenario = await requireScenario(ctx, 'edit', id);
  if (scenario.archivedAt) throw refusal('CONFLICT', 'This scenario is archived: bring it back first.');
  return scenario;
}

export interface ScenarioFilter {
  search?: string | null;
  kind?: ProblemKind | null;
  tag?: string | null;
  archived?: boolean | null;
}

export function scenariosWhere(teamId: string, filter: ScenarioFilter): Prisma.ScenarioWhereInput {
  const { search, kind, tag, archived } = filter;
  return {
    teamId,
    ...(kind && { kind }),
    ...(tag && { tags: { has: tag } }),
    ...(archived != null && { archivedAt: archived ? { not: null } : null }),
    ...(search && {
      OR: [
        { name: containing(search) },
        { description: containing(search) },
        { tags: { has: search.trim() } },
      ],
    }),
  };
}
