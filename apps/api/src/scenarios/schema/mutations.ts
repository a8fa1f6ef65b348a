import { Change } from '../../differences/schema.js';
import { mutation } from '../../graphql/mutation.js';
import { archiveScenario, restoreScenario, saveScenario, tagScenario, updatePins } from '../change.js';
import { createFromExample, duplicateScenario, importScenario } from '../create.js';
import { PinInputType } from './pins.js';

const DOCUMENT = 'A problem document, as a JSON value or as the text of a JSON file.';
export const BASE = 'The revision that you edited. If it is no longer the latest, the error is STALE.';

export const savePayload = {
  scenario: { type: 'Scenario', description: 'With STALE too: the scenario as it now is.' },
  changesSinceBase: {
    type: [Change] as [typeof Change],
    description: 'With STALE: what others changed meanwhile.',
  },
} as const;

mutation('importScenario', {
  description:
    'Makes a scenario from a problem document. An invalid one gets every fault, and nothing is stored.',
  input: (t) => ({
    teamId: t.id({ required: true }),
    document: t.field({ type: 'JSON', required: true, description: DOCUMENT }),
    pins: t.field({ type: [PinInputType] }),
    note: t.string(),
    tags: t.stringList(),
  }),
  payload: { scenario: { type: 'Scenario' } },
  resolve: async (ctx, input) => ({ scenario: await importScenario(ctx, input) }),
});

mutation('createScenarioFromExample', {
  description: 'Makes a scenario from one of `examples`.',
  input: (t) => ({ teamId: t.id({ required: true }), exampleId: t.id({ required: true }) }),
  payload: { scenario: { type: 'Scenario' } },
  resolve: async (ctx, input) => ({ scenario: await createFromExample(ctx, input) }),
});

mutation('duplicateScenario', {
  description: 'Makes a variant: a new scenario that starts from a revision of this one.',
  input: (t) => ({
    scenarioId: t.id({ required: true }),
    name: t.string(),
    revisionNumber: t.int({ description: 'By default, the latest.' }),
  }),
  payload: { scenario: { type: 'Scenario' } },
  resolve: async (ctx, input) => ({ scenario: await duplicateScenario(ctx, input) }),
});

mutation('saveScenario', {
  description:
    'Adds a revision, unless the latest holds the same already. To rename, change the `name` in the document.',
  input: (t) => ({
    scenarioId: t.id({ required: true }),
    baseRevisionNumber: t.int({ required: true, description: BASE }),
    document: t.field({ type: 'JSON', required: true, description: DOCUMENT }),
    pins: t.field({
      type: [PinInputType],
      description: 'All of them. Left out, a pin stays unless its versions or discounts were edited.',
    }),
    note: t.string(),
  }),
  payload: savePayload,
  resolve: async (ctx, input) => ({ scenario: await saveScenario(ctx, input) }),
});

mutation('updateScenarioPins', {
  description:
    "Adds a revision that draws on each catalog's latest. Installed units stay, even of a version that is gone.",
  input: (t) => ({
    scenarioId: t.id({ required: true }),
    baseRevisionNumber: t.int({ required: true, description: BASE }),
    subsystems: t.stringList({ description: 'By default, all that are pinned.' }),
  }),
  payload: savePayload,
  resolve: async (ctx, input) => ({ scenario: await updatePins(ctx, input) }),
});

mutation('restoreScenario', {
  description: 'Adds a revision that is a copy of an old one.',
  input: (t) => ({
    scenarioId: t.id({ required: true }),
    baseRevisionNumber: t.int({ required: true, description: BASE }),
    revisionNumber: t.int({ required: true, description: 'The revision to bring back.' }),
  }),
  payload: savePayload,
  resolve: async (ctx, input) => ({ scenario: await restoreScenario(ctx, input) }),
});

mutation('tagScenario', {
  description: 'Replaces the tags of a scenario.',
  input: (t) => ({ scenarioId: t.id({ required: true }), tags: t.stringList({ required: true }) }),
  payload: { scenario: { type: 'Scenario' } },
  resolve: async (ctx, input) => ({ scenario: await tagScenario(ctx, input) }),
});

mutation('archiveScenario', {
  description: 'Archives a scenario, or brings it back. An archived one can be read, but not saved or run.',
  input: (t) => ({ scenarioId: t.id({ required: true }), archived: t.boolean({ defaultValue: true }) }),
  payload: { scenario: { type: 'Scenario' } },
  resolve: async (ctx, input) => ({
    scenario: await archiveScenario(ctx, input.scenarioId, input.archived ?? true),
  }),
});
