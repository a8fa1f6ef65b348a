import type { CatalogPin, ScenarioRevision } from '@redoubt/db';
import { loadCatalog } from '../../catalogs/catalogs.js';
import { loadCatalogRevision, type RevisionHeader } from '../../catalogs/revisions.js';
import { CatalogDiff } from '../../catalogs/schema/content.js';
import { builder } from '../../graphql/builder.js';
import type { Context } from '../../graphql/context.js';
import { changesSincePin, openCatalog } from '../pins.js';
import { loadPins, requireRevision } from '../revisions.js';
import { loadScenario } from '../scenarios.js';

type TeamPin = CatalogPin & { teamId: string; pinned: RevisionHeader };

async function pinsOf(ctx: Context, revision: ScenarioRevision): Promise<TeamPin[]> {
  const [{ teamId }, pins] = await Promise.all([
    loadScenario(ctx, revision.scenarioId),
    loadPins(ctx, revision.id),
  ]);
  return Promise.all(
    pins.map(async (pin) => ({
      ...pin,
      teamId,
      pinned: await loadCatalogRevision(ctx, pin.catalogRevisionId),
    })),
  );
}

async function isOutdated(ctx: Context, pin: TeamPin): Promise<boolean> {
  return (await changesSincePin(ctx, pin.teamId, pin)).length > 0;
}

export const PinInputType = builder.inputType('CatalogPinInput', {
  description:
    "Makes a subsystem take its `versions` and `discounts` from a catalog. The document's `installed` counts stay.",
  fields: (t) => ({
    subsystem: t.string({ required: true, description: 'Its name in the document.' }),
    catalogId: t.id({ required: true }),
    revisionNumber: t.int({ description: 'By default, the latest.' }),
    category: t.string({ required: true }),
  }),
});

const PinType = builder.objectRef<TeamPin>('CatalogPin').implement({
  description: "Where a subsystem's candidates came from. The document holds a copy of them.",
  fields: (t) => ({
    subsystem: t.exposeString('subsystem'),
    category: t.exposeString('category'),
    catalogId: t.id({ resolve: ({ pinned }) => pinned.catalogId }),
    catalogName: t.string({
      resolve: async ({ pinned }, _, ctx) => (await loadCatalog(ctx, pinned.catalogId)).name,
    }),
    revisionNumber: t.int({ resolve: ({ pinned }) => pinned.number }),
    catalog: t.field({
      type: 'Catalog',
      nullable: true,
      description: "Null once it is no longer shared with the scenario's team.",
      resolve: ({ teamId, pinned }, _, ctx) => openCatalog(ctx, teamId, pinned.catalogId),
    }),
    outdated: t.boolean({
      description: "Whether this category differs in the catalog's latest revision.",
      resolve: (pin, _, ctx) => isOutdated(ctx, pin),
    }),
    diff: t.field({
      type: CatalogDiff,
      description: "From the pinned revision to the catalog's latest, for this category.",
      resolve: (pin, _, ctx) => changesSincePin(ctx, pin.teamId, pin),
    }),
  }),
});

builder.objectField('ScenarioRevision', 'pins', (t) =>
  t.field({ type: [PinType], resolve: (revision, _, ctx) => pinsOf(ctx, revision) }),
);

builder.objectFields('Scenario', (t) => ({
  pins: t.field({
    type: [PinType],
    description: 'Those of the latest revision. A subsystem without one lists its own versions.',
    resolve: async (scenario, _, ctx) => pinsOf(ctx, await requireRevision(ctx, scenario)),
  }),
  pinsOutdated: t.boolean({
    description: 'Whether a catalog has moved on in a category that this scenario draws on.',
    resolve: async (scenario, _, ctx) => {
      const pins = await pinsOf(ctx, await requireRevision(ctx, scenario));
      return (await Promise.all(pins.map((pin) => isOutdated(ctx, pin)))).includes(true);
    },
  }),
}));
