import type { Catalog, CatalogShare, Prisma } from '@redoubt/db';
import type { Context } from '../graphql/context.js';
import { byId, manyBy, oneBy } from '../graphql/loader.js';
import { containing } from '../input.js';
import { type Path, refusal } from '../refusal.js';
import type { Ability } from '../teams/access.js';

const loadIfThere = oneBy(
  (catalog: Catalog) => catalog.id,
  (db, id) => db.catalog.findMany({ where: { id } }),
);

export const loadCatalog = byId((db, where) => db.catalog.findMany({ where }));

export const loadShares = manyBy(
  (share: CatalogShare) => share.catalogId,
  (db, catalogId) => db.catalogShare.findMany({ where: { catalogId }, orderBy: { createdAt: 'asc' } }),
);

/** The teams that may read a catalog: its own, and those that it is shared with. */
export async function readersOf(ctx: Context, catalog: Catalog): Promise<string[]> {
  return [catalog.teamId, ...(await loadShares(ctx, catalog.id)).map(({ teamId }) => teamId)];
}

export async function findCatalog(ctx: Context, id: string): Promise<Catalog | null> {
  const catalog = await loadIfThere(ctx, id);
  return catalog && (await readersOf(ctx, catalog)).some((teamId) => ctx.access.can('read', teamId))
    ? catalog
    : null;
}

export async function requireCatalog(
  ctx: Context,
  ability: Ability,
  id: string,
  path: Path = ['catalogId'],
): Promise<Catalog> {
  const catalog = await findCatalog(ctx, id);
  if (!catalog || ctx.access.roleIn(catalog.teamId))
    return ctx.access.require(ability, catalog, 'catalog', path);
  if (ability === 'read') return catalog;
  throw refusal('FORBIDDEN', 'This catalog is shared with you to read: copy it to make changes.');
}

/** For new revisions, which an archived catalog does not take. */
export async function requireActiveCatalog(ctx: Context, id: string): Promise<Catalog> {
  const catalog = await requireCatalog(ctx, 'edit', id);
  if (catalog.archivedAt) throw refusal('CONFLICT', 'This catalog is archived: bring it back first.');
  return catalog;
}

export function catalogsWhere(
  teamId: string,
  {
    search,
    archived,
    shared,
  }: { search?: string | null; archived?: boolean | null; shared?: boolean | null },
): Prisma.CatalogWhereInput {
  const [own, others] = [{ teamId }, { shares: { some: { teamId } } }];
  return {
    ...(shared == null ? { OR: [own, others] } : shared ? others : own),
    ...(archived != null && { archivedAt: archived ? { not: null } : null }),
    ...(search && { AND: { OR: [{ name: containing(search) }, { description: containing(search) }] } }),
  };
}
