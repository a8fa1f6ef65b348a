import type { Catalog, CatalogRevision, Tx } from '@redoubt/db';
import { type CatalogChange, type CatalogContent, countComponents } from '@redoubt/tables/catalog';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { byId, byNumber } from '../graphql/loader.js';
import { type Path, Refusal, refusal, userError } from '../refusal.js';

/** Lists of revisions leave out the content, which may be megabytes each. */
export type RevisionHeader = Omit<CatalogRevision, 'content'>;
export const HEADER_ONLY = { omit: { content: true } } as const;

export const loadCatalogRevision = byId((db, where) =>
  db.catalogRevision.findMany({ where, ...HEADER_ONLY }),
);

export const findCatalogRevision = byNumber('catalogId', (db, where) =>
  db.catalogRevision.findMany({ where, ...HEADER_ONLY }),
);

const loadParsed = byId(async (db, where) => {
  const rows = await db.catalogRevision.findMany({ where, select: { id: true, content: true } });
  return rows.map(({ id, content }) => ({ id, content: JSON.parse(content) as CatalogContent }));
});

export async function loadContent(ctx: Context, revision: { id: string }): Promise<CatalogContent> {
  return (await loadParsed(ctx, revision.id)).content;
}

/** The revision with this number, or without one the latest. */
export async function requireCatalogRevision(
  ctx: Context,
  catalog: Catalog,
  number?: number | null,
  path: Path = ['revisionNumber'],
): Promise<RevisionHeader> {
  const revision = await findCatalogRevision(ctx, catalog.id, number ?? catalog.revisionNumber);
  if (!revision) throw refusal('NOT_FOUND', `The catalog has no revision ${number}.`, path);
  return revision;
}

export async function catalogChanges(
  ctx: Context,
  from: RevisionHeader,
  to: RevisionHeader,
): Promise<CatalogChange[]> {
  const contents = await Promise.all([loadContent(ctx, from), loadContent(ctx, to)]);
  return ctx.compute('diffCatalogs', contents);
}

export async function insertCatalogRevision(
  tx: Tx,
  catalog: Catalog,
  content: CatalogContent,
  by: { authorId: string; note: string },
): Promise<void> {
  await tx.catalogRevision.createMany({
    data: {
      ...by,
      catalogId: catalog.id,
      number: catalog.revisionNumber,
      content: JSON.stringify(content),
      componentCount: countComponents(content),
    },
  });
}

/** Adds a revision on top of `base`, unless it would change nothing. Refuses if `base` is no longer the latest. */
export async function addCatalogRevision(
  ctx: Context,
  catalog: Catalog,
  base: RevisionHeader,
  content: CatalogContent,
  note: string,
): Promise<Catalog> {
  const latest = await loadContent(ctx, await requireCatalogRevision(ctx, catalog));
  if (JSON.stringify(latest) === JSON.stringify(content)) return catalog;
  const authorId = ctx.access.userId;
  const saved = await ctx.db.$transaction(async (tx) => {
    const [next] = await tx.catalog.updateManyAndReturn({
      where: { id: catalog.id, revisionNumber: base.number },
      data: { revisionNumber: base.number + 1, updatedAt: new Date() },
    });
    if (!next) return null;
    await insertCatalogRevision(tx, next, content, { authorId, note });
    await record(
      tx,
      authorId,
      'CATALOG_SAVED',
      next,
      `revision ${next.revisionNumber}${note && `: ${note}`}`,
    );
    return next;
  });
  if (!saved) throw await staleSave(ctx, base);
  return saved;
}

async function staleSave(ctx: Context, base: RevisionHeader): Promise<Refusal> {
  const catalog = await ctx.db.catalog.findUnique({ where: { id: base.catalogId } });
  if (!catalog) return refusal('NOT_FOUND', 'The catalog has just been deleted.', ['catalogId']);
  const changesSinceBase = await catalogChanges(ctx, base, await requireCatalogRevision(ctx, catalog));
  const message = `You edited revision ${base.number}, but the catalog is now at revision ${catalog.revisionNumber}. Nothing was saved.`;
  return new Refusal([userError('STALE', message, ['baseRevisionNumber'])], { catalog, changesSinceBase });
}
