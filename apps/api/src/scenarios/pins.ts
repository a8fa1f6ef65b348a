import { isDeepStrictEqual } from 'node:util';
import type { Catalog } from '@redoubt/db';
import type { Problem, Version } from '@redoubt/solver';
import { candidatesOf, type CatalogChange, type Category, diffCategories } from '@redoubt/tables/catalog';
import { findCatalog, loadCatalog, readersOf } from '../catalogs/catalogs.js';
import { findCatalogRevision, loadCatalogRevision, loadContent } from '../catalogs/revisions.js';
import { requireCatalogRevision, type RevisionHeader } from '../catalogs/revisions.js';
import type { Context } from '../graphql/context.js';
import { type Path, refusal } from '../refusal.js';
import { requireProblem } from './problems.js';
import type { Content, Pin } from './revisions.js';

export interface PinInput {
  subsystem: string;
  catalogId: string;
  revisionNumber?: number | null;
  category: string;
}

/** A subsystem of a document that has not been validated yet. */
type Draft = Record<string, unknown>;

const objectsIn = (list: unknown): Draft[] =>
  Array.isArray(list) ? list.filter((entry) => typeof entry === 'object' && entry !== null) : [];

function subsystemNamed(document: unknown, name: string): Draft | undefined {
  return objectsIn((document as Draft | null)?.subsystems).find((subsystem) => subsystem.name === name);
}

/** Fills each pinned subsystem from its catalog, and validates the outcome. */
export async function drawFromCatalogs(
  ctx: Context,
  teamId: string,
  given: unknown,
  inputs: PinInput[],
): Promise<Content> {
  const document: unknown = inputs.length > 0 ? structuredClone(given) : given;
  const pins = new Map<string, Pin>();
  for (const [place, input] of inputs.entries()) {
    const path = ['pins', place];
    const subsystem = subsystemNamed(document, input.subsystem);
    if (!subsystem || pins.has(input.subsystem)) {
      const cause = subsystem ? 'is pinned twice' : 'is not a subsystem of the document';
      throw refusal('INVALID', `"${input.subsystem}" ${cause}.`, [...path, 'subsystem']);
    }
    const revision = await pinnableRevision(ctx, teamId, input, path);
    const category = await categoryIn(ctx, revision, input.category);
    if (!category) {
      const message = `${input.subsystem}: revision ${revision.number} of the catalog has no category "${input.category}".`;
      throw refusal('INVALID', message, [...path, 'category']);
    }
    fill(subsystem, category);
    pins.set(input.subsystem, {
      subsystem: input.subsystem,
      catalogRevisionId: revision.id,
      category: category.name,
    });
  }
  return { problem: requireProblem(document), pins: [...pins.values()] };
}

/** The catalog says what is on offer. The scenario says what the plant owns, even if that is no longer sold. */
function fill(subsystem: Draft, category: Category): void {
  const own = new Map(objectsIn(subsystem.versions).map((version) => [version.name, version]));
  const { discounts, versions } = candidatesOf(category);
  const offered = versions.map((version): Version => {
    const { installed } = (own.get(version.name) as Version | undefined) ?? version;
    own.delete(version.name);
    const { installed: _catalogs, ...rest } = version;
    return installed === undefined ? rest : { ...rest, installed };
  });
  const withdrawn = [...own.values()]
    .filter(({ installed }) => installed)
    .map((version) => ({ ...version, maxUnits: 0 }));
  if (discounts) subsystem.discounts = discounts;
  else delete subsystem.discounts;
  subsystem.versions = [...offered, ...withdrawn];
}

/** A team may draw on what it can read now, and keep what it drew before a share was withdrawn. */
async function pinnableRevision(
  ctx: Context,
  teamId: string,
  input: PinInput,
  path: Path,
): Promise<RevisionHeader> {
  const catalog = await openCatalog(ctx, teamId, input.catalogId);
  if (catalog) return requireCatalogRevision(ctx, catalog, input.revisionNumber, [...path, 'revisionNumber']);
  const revision = await findCatalogRevision(ctx, input.catalogId, input.revisionNumber ?? 0);
  const held = {
    catalogRevisionId: revision?.id,
    category: input.category,
    scenarioRevision: { scenario: { teamId } },
  };
  if (revision && (await ctx.db.catalogPin.findFirst({ where: held }))) return revision;
  throw refusal('NOT_FOUND', 'This team has no such catalog.', [...path, 'catalogId']);
}

/** The catalog, if this team, and not just the caller through some other, may read it. */
export async function openCatalog(ctx: Context, teamId: string, catalogId: string): Promise<Catalog | null> {
  const catalog = await findCatalog(ctx, catalogId);
  return catalog && (await readersOf(ctx, catalog)).includes(teamId) ? catalog : null;
}

async function categoryIn(
  ctx: Context,
  revision: RevisionHeader,
  name: string,
): Promise<Category | undefined> {
  return (await loadContent(ctx, revision)).categories.find((category) => category.name === name);
}

/** For a save that says nothing of pins: a subsystem whose candidates were edited now lists its own. */
export function pinsThatStillHold(base: Content, problem: Problem): Pin[] {
  const offer = (document: Problem, name: string): unknown => {
    const subsystem = subsystemNamed(document, name);
    return [
      subsystem?.discounts,
      objectsIn(subsystem?.versions).map((version) => ({ ...version, installed: 0 })),
    ];
  };
  return base.pins.filter(({ subsystem }) =>
    isDeepStrictEqual(offer(base.problem, subsystem), offer(problem, subsystem)),
  );
}

/** What has happened to a pin's category since. Empty once the team can no longer read the catalog. */
export async function changesSincePin(ctx: Context, teamId: string, pin: Pin): Promise<CatalogChange[]> {
  const pinned = await loadCatalogRevision(ctx, pin.catalogRevisionId);
  const catalog = await openCatalog(ctx, teamId, pinned.catalogId);
  if (!catalog || catalog.revisionNumber === pinned.number) return [];
  const revisions = [pinned, await requireCatalogRevision(ctx, catalog)];
  const [before, after] = await Promise.all(
    revisions.map((revision) => categoryIn(ctx, revision, pin.category)),
  );
  return diffCategories(before, after);
}

/** The pin as an input. With `latest`, at the newest revision that the team can read. */
export async function asInput(ctx: Context, teamId: string, pin: Pin, latest: boolean): Promise<PinInput> {
  const { catalogId, number } = await loadCatalogRevision(ctx, pin.catalogRevisionId);
  const moves = latest && (await openCatalog(ctx, teamId, catalogId));
  const revisionNumber = moves ? (await loadCatalog(ctx, catalogId)).revisionNumber : number;
  return { subsystem: pin.subsystem, category: pin.category, catalogId, revisionNumber };
}
