import { expect, test } from 'vitest';
import { invite, signUp } from './support/people.js';
import { addCatalog, addScenario, pinPumps, pumpCatalog, pumps } from './support/problems.js';

const PINS = 'pinsOutdated pins { revisionNumber outdated catalog { revisionNumber } diff { changed } }';
const withVersions = (versions) => pumps({ subsystems: [{ name: 'Pumps', maxUnits: 4, versions }] });
const costOf = async (person, runId) => (await person.read('run', runId, 'result { cost }')).result.cost;

test('when the catalog moves on, the scenario says so and updates in one step; old runs stay', async () => {
  const ann = await signUp();
  const catalogId = await addCatalog(ann);
  const scenarioId = await addScenario(ann, withVersions(undefined), { pins: pinPumps(catalogId) });
  expect((await ann.read('scenario', scenarioId, 'document')).document).toEqual(pumps());
  const before = await ann.solve(scenarioId);

  const valvesChanged = pumpCatalog();
  valvesChanged.categories[1].components[0].uses.cost = 2;
  await ann.mutate('saveCatalog', { catalogId, baseRevisionNumber: 1, content: valvesChanged });
  expect((await ann.read('scenario', scenarioId, PINS)).pinsOutdated).toBe(false);
  await ann.mutate('saveCatalog', { catalogId, baseRevisionNumber: 2, content: pumpCatalog(7) });
  expect(await ann.read('scenario', scenarioId, PINS)).toEqual({
    pinsOutdated: true,
    pins: [{ revisionNumber: 1, outdated: true, catalog: { revisionNumber: 3 }, diff: { changed: 1 } }],
  });
  expect(await costOf(ann, await ann.solve(scenarioId))).toBe(18);

  const { scenario } = await ann.mutate(
    'updateScenarioPins',
    { scenarioId, baseRevisionNumber: 1 },
    `scenario { ${PINS} }`,
  );
  expect(scenario).toMatchObject({ pinsOutdated: false, pins: [{ revisionNumber: 3 }] });
  expect([await costOf(ann, before), await costOf(ann, await ann.solve(scenarioId))]).toEqual([18, 14]);
});

test('installed units stay through an update, even of a version that is no longer listed', async () => {
  const ann = await signUp();
  const catalogId = await addCatalog(ann);
  const document = withVersions([
    { name: 'A', installed: 1 },
    { name: 'B', installed: 2 },
  ]);
  const scenarioId = await addScenario(ann, document, { pins: pinPumps(catalogId) });
  const content = pumpCatalog(7);
  content.categories[0] = {
    name: 'Pumps',
    discounts: [{ fromUnits: 2, factor: 0.5 }],
    components: [{ ...content.categories[0].components[0], supplier: 'Acme' }],
  };
  await ann.mutate('saveCatalog', { catalogId, baseRevisionNumber: 1, content });
  const { scenario } = await ann.mutate(
    'updateScenarioPins',
    { scenarioId, baseRevisionNumber: 1 },
    'scenario { document }',
  );
  expect(scenario.document.subsystems[0]).toEqual({
    ...{ name: 'Pumps', maxUnits: 4, discounts: [{ fromUnits: 2, factor: 0.5 }] },
    versions: [
      { name: 'A', availability: 0.9, uses: { cost: 7 }, installed: 1 },
      { name: 'B', availability: 0.8, uses: { cost: 6 }, installed: 2, maxUnits: 0 },
    ],
  });
});

test('a save that says nothing of pins keeps them, unless it edits their candidates', async () => {
  const ann = await signUp();
  const scenarioId = await addScenario(ann, pumps(), { pins: pinPumps(await addCatalog(ann)) });
  const save = async (baseRevisionNumber, document) =>
    (
      await ann.mutate(
        'saveScenario',
        { scenarioId, baseRevisionNumber, document },
        'scenario { document pins { category } }',
      )
    ).scenario;
  expect((await save(1, pumps({ target: 0.9 }))).pins).toEqual([{ category: 'Pumps' }]);
  const edited = withVersions(pumpCatalog(3).categories[0].components);
  expect(await save(2, edited)).toEqual({ document: edited, pins: [] });
});

test('a withdrawn share breaks no scenario, and opens nothing new', async () => {
  const [ann, ben] = [await signUp(), await signUp()];
  const catalogId = await addCatalog(ann);
  const share = { catalogId, withTeamId: ben.teamId };
  await ann.mutate('shareCatalog', share);
  const pins = pinPumps(catalogId, { revisionNumber: 1 });
  const scenarioId = await addScenario(ben, pumps(), { pins });
  await ann.mutate('unshareCatalog', share);
  await ann.mutate('saveCatalog', { catalogId, baseRevisionNumber: 1, content: pumpCatalog(7) });

  expect(await ben.read('scenario', scenarioId, PINS)).toEqual({
    pinsOutdated: false,
    pins: [{ revisionNumber: 1, outdated: false, catalog: null, diff: { changed: 0 } }],
  });
  await ben.mutate('saveScenario', {
    scenarioId,
    baseRevisionNumber: 1,
    document: pumps({ maxUnits: undefined, name: 'Again' }),
    pins,
  });
  await ben.mutate('updateScenarioPins', { scenarioId, baseRevisionNumber: 2 });
  expect(await costOf(ben, await ben.solve(scenarioId))).toBe(18);
  for (const more of [
    { revisionNumber: 2 },
    { revisionNumber: null },
    { revisionNumber: 1, category: 'Valves' },
  ]) {
    const input = { teamId: ben.teamId, document: pumps(), pins: pinPumps(catalogId, more) };
    expect((await ben.refusal('importScenario', input)).code).toBe('NOT_FOUND');
  }
  expect((await ann.refusal('deleteCatalog', { catalogId })).code).toBe('CONFLICT');
});

test("a member of two teams cannot pin one's catalog in the other", async () => {
  const [ann, ben] = [await signUp(), await signUp()];
  await invite(ann, ben, 'EDITOR');
  const pins = pinPumps(await addCatalog(ann));
  await ben.mutate('importScenario', { teamId: ann.teamId, document: pumps(), pins });
  expect((await ben.refusal('importScenario', { teamId: ben.teamId, document: pumps(), pins })).path).toEqual(
    ['pins', '0', 'catalogId'],
  );
});

test('a pin that fits nothing is refused at its field', async () => {
  const ann = await signUp();
  const catalogId = await addCatalog(ann);
  const pathOf = async (pins) =>
    (await ann.refusal('importScenario', { teamId: ann.teamId, document: pumps(), pins })).path.join('.');
  expect(await pathOf(pinPumps(catalogId, { subsystem: 'Fans' }))).toBe('pins.0.subsystem');
  expect(await pathOf([...pinPumps(catalogId), ...pinPumps(catalogId)])).toBe('pins.1.subsystem');
  expect(await pathOf(pinPumps(catalogId, { category: 'Fans' }))).toBe('pins.0.category');
  expect(await pathOf(pinPumps(catalogId, { revisionNumber: 5 }))).toBe('pins.0.revisionNumber');
});
