import type { Context } from '../graphql/context.js';
import { manyBy } from '../graphql/loader.js';

/** A scenario whose latest revision draws on a catalog. */
export interface CatalogUse {
  catalogId: string;
  scenarioId: string;
  teamId: string;
  revisionNumbers: number[];
  subsystems: string[];
}

export const loadUses = manyBy(
  (use: CatalogUse) => use.catalogId,
  (db, catalogIds) => db.$queryRaw`
    SELECT pinned."catalogId", scenario.id AS "scenarioId", scenario."teamId",
      array_agg(DISTINCT pinned.number) AS "revisionNumbers", array_agg(pin.subsystem ORDER BY pin.subsystem) AS subsystems
    FROM "CatalogRevision" pinned
    JOIN "CatalogPin" pin ON pin."catalogRevisionId" = pinned.id
    JOIN "ScenarioRevision" revision ON revision.id = pin."scenarioRevisionId"
    JOIN "Scenario" scenario ON scenario.id = revision."scenarioId" AND scenario."revisionNumber" = revision.number
    WHERE pinned."catalogId" = ANY(${catalogIds.in})
    GROUP BY pinned."catalogId", scenario.id ORDER BY scenario.name`,
);

const loadPinned = manyBy(
  (revision: { catalogId: string }) => revision.catalogId,
  (db, catalogId) =>
    db.catalogRevision.findMany({ where: { catalogId, pins: { some: {} } }, select: { catalogId: true } }),
);

/** Old scenario revisions count too, since their runs name the catalog revision that they were solved with. */
export async function isInUse(ctx: Context, catalogId: string): Promise<boolean> {
  return (await loadPinned(ctx, catalogId)).length > 0;
}
