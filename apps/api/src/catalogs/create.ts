import type { Catalog } from '@redoubt/db';
import type { CatalogContent } from '@redoubt/tables/catalog';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { description, name, note, parse } from '../input.js';
import {
  type FileInput,
  readFile,
  readOptions,
  type TableOptions,
  valueOrRefusal,
} from '../tables/uploads.js';
import { requireCatalog } from './catalogs.js';
import { insertCatalogRevision, loadContent, requireCatalogRevision } from './revisions.js';

interface NewCatalog {
  teamId: string;
  name: string;
  description?: string | null;
  note?: string | null;
}

export async function createCatalog(
  ctx: Context,
  input: NewCatalog & { content?: unknown },
): Promise<Catalog> {
  ctx.access.requireTeam('edit', input.teamId);
  const content = input.content ?? { categories: [] };
  return create(ctx, input, await ctx.compute('parseCatalog', [content], ['content']));
}

export async function importCatalog(
  ctx: Context,
  input: NewCatalog & { file: FileInput; options?: TableOptions | null },
): Promise<Catalog> {
  ctx.access.requireTeam('edit', input.teamId);
  const reading = await ctx.compute('readCatalog', [readFile(input.file), readOptions(input.options)]);
  return create(ctx, input, valueOrRefusal(reading));
}

export async function copyCatalog(
  ctx: Context,
  input: { catalogId: string; teamId: string; name?: string | null; revisionNumber?: number | null },
): Promise<Catalog> {
  const original = await requireCatalog(ctx, 'read', input.catalogId);
  ctx.access.requireTeam('edit', input.teamId);
  const revision = await requireCatalogRevision(ctx, original, input.revisionNumber);
  const copy = {
    teamId: input.teamId,
    name: input.name ?? original.name,
    description: original.description,
    note: `A copy of ${original.name}, revision ${revision.number}`,
  };
  return create(ctx, copy, await loadContent(ctx, revision));
}

function create(ctx: Context, input: NewCatalog, content: CatalogContent): Promise<Catalog> {
  const given = parse(input, { name, description: description.nullish(), note: note.nullish() });
  const authorId = ctx.access.userId;
  return ctx.db.$transaction(async (tx) => {
    const catalog = await tx.catalog.create({
      data: {
        teamId: input.teamId,
        name: given.name,
        description: given.description ?? '',
        revisionNumber: 1,
      },
    });
    await insertCatalogRevision(tx, catalog, content, { authorId, note: given.note ?? '' });
    await record(tx, authorId, 'CATALOG_CREATED', catalog);
    return catalog;
  });
}
