import type { Catalog } from '@redoubt/db';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { refusal } from '../refusal.js';
import { loadTeam } from '../teams/teams.js';
import { requireCatalog } from './catalogs.js';

interface Share {
  catalogId: string;
  withTeamId: string;
}

/** A team's id cannot be guessed, so it serves as the address that a team gives out to receive catalogs. */
export async function shareCatalog(ctx: Context, { catalogId, withTeamId }: Share): Promise<Catalog> {
  const catalog = await requireCatalog(ctx, 'manage', catalogId);
  const team = await ctx.db.team.findUnique({ where: { id: withTeamId.trim() } });
  if (!team) throw refusal('NOT_FOUND', 'No team has this id.', ['withTeamId']);
  if (team.id === catalog.teamId) throw refusal('INVALID', "This is the catalog's own team.", ['withTeamId']);
  await ctx.db.$transaction(async (tx) => {
    const { count } = await tx.catalogShare.createMany({
      data: { catalogId, teamId: team.id },
      skipDuplicates: true,
    });
    if (count > 0) await record(tx, ctx.access.userId, 'CATALOG_SHARED', catalog, `with ${team.name}`);
  });
  return catalog;
}

/** An owner on either side may end it. Scenarios hold copies of what they drew, and go on working. */
export async function unshareCatalog(ctx: Context, { catalogId, withTeamId }: Share): Promise<Catalog> {
  const catalog = await requireCatalog(
    ctx,
    ctx.access.can('manage', withTeamId) ? 'read' : 'manage',
    catalogId,
  );
  const share = { catalogId, teamId: withTeamId };
  if ((await ctx.db.catalogShare.count({ where: share })) === 0) {
    throw refusal('NOT_FOUND', 'The catalog is not shared with this team.', ['withTeamId']);
  }
  const team = await loadTeam(ctx, withTeamId);
  await ctx.db.$transaction(async (tx) => {
    await record(tx, ctx.access.userId, 'CATALOG_UNSHARED', catalog, `with ${team.name}`);
    await tx.catalogShare.deleteMany({ where: share });
  });
  return catalog;
}
