import { type Catalog, Prisma } from '@redoubt/db';
import type { CatalogReading, ImportTarget } from '@redoubt/tables';
import { type Action, record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { description, name, note, parse } from '../input.js';
import { refusal } from '../refusal.js';
import {
  type FileInput,
  readFile,
  readOptions,
  type TableOptions,
  valueOrRefusal,
} from '../tables/uploads.js';
import { requireActiveCatalog, requireCatalog } from './catalogs.js';
import { addCatalogRevision, loadContent, requireCatalogRevision, type RevisionHeader } from './revisions.js';

interface Save {
  catalogId: string;
  baseRevisionNumber: number;
  note?: string | null;
}

export interface Upload {
  file: FileInput;
  options?: TableOptions | null;
  mode?: ImportTarget['mode'] | null;
}

async function startSave(
  ctx: Context,
  input: Save,
): Promise<{ catalog: Catalog; base: RevisionHeader; note: string }> {
  const catalog = await requireActiveCatalog(ctx, input.catalogId);
  const base = await requireCatalogRevision(ctx, catalog, input.baseRevisionNumber, ['baseRevisionNumber']);
  return { catalog, base, note: parse(input, { note: note.nullish() }).note ?? '' };
}

export async function saveCatalog(ctx: Context, input: Save & { content?: unknown }): Promise<Catalog> {
  const { catalog, base, note } = await startSave(ctx, input);
  const content = await ctx.compute('parseCatalog', [input.content], ['content']);
  return addCatalogRevision(ctx, catalog, base, content, note);
}

export async function restoreCatalog(
  ctx: Context,
  input: Save & { revisionNumber: number },
): Promise<Catalog> {
  const { catalog, base } = await startSave(ctx, input);
  const old = await requireCatalogRevision(ctx, catalog, input.revisionNumber);
  return addCatalogRevision(
    ctx,
    catalog,
    base,
    await loadContent(ctx, old),
    `Restored revision ${old.number}`,
  );
}

/** What an import would make of `base`, or without one of an empty catalog. It stores nothing. */
export async function readUpload(
  ctx: Context,
  upload: Upload,
  base: RevisionHeader | null,
): Promise<CatalogReading> {
  const target = base ? { base: await loadContent(ctx, base), mode: upload.mode ?? 'merge' } : undefined;
  return ctx.compute('readCatalog', [readFile(upload.file), readOptions(upload.options), target]);
}

export async function importIntoCatalog(ctx: Context, input: Save & Upload): Promise<Catalog> {
  const { catalog, base, note } = await startSave(ctx, input);
  const content = valueOrRefusal(await readUpload(ctx, input, base));
  return addCatalogRevision(ctx, catalog, base, content, note || 'Imported from a table');
}

export async function updateCatalog(
  ctx: Context,
  input: { catalogId: string; name?: string | null; description?: string | null },
): Promise<Catalog> {
  const { id } = await requireCatalog(ctx, 'edit', input.catalogId);
  const given = parse(input, { name: name.nullish(), description: description.nullish() });
  return update(
    ctx,
    id,
    { name: given.name ?? undefined, description: given.description ?? undefined },
    'CATALOG_UPDATED',
  );
}

export async function archiveCatalog(ctx: Context, id: string, archived: boolean): Promise<Catalog> {
  const catalog = await requireCatalog(ctx, 'edit', id);
  if (archived === (catalog.archivedAt !== null)) return catalog;
  return update(
    ctx,
    id,
    { archivedAt: archived ? new Date() : null },
    archived ? 'CATALOG_ARCHIVED' : 'CATALOG_UNARCHIVED',
  );
}

/** The pins' foreign key does the check, so a scenario saved at the same moment is safe too. */
export async function deleteCatalog(ctx: Context, id: string): Promise<void> {
  const catalog = await requireCatalog(ctx, 'edit', id);
  try {
    await ctx.db.$transaction(async (tx) => {
      await record(tx, ctx.access.userId, 'CATALOG_DELETED', catalog);
      await tx.catalog.deleteMany({ where: { id } });
    });
  } catch (error) {
    if (!(error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2003')) throw error;
    throw refusal(
      'CONFLICT',
      'Scenarios or their runs use this catalog, so it can be archived but not deleted.',
    );
  }
}

function update(ctx: Context, id: string, data: Prisma.CatalogUpdateInput, action: Action): Promise<Catalog> {
  return ctx.db.$transaction(async (tx) => {
    const catalog = await tx.catalog.update({ where: { id }, data });
    await record(tx, ctx.access.userId, action, catalog);
    return catalog;
  });
}
