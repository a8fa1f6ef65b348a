import { expect, onTestFinished, test } from 'vitest';
import { colleague, signUp } from './support/people.js';
import { addCatalog, addScenario, pinPumps, PUMP_TABLE, pumpCatalog, pumps } from './support/problems.js';
import { startServer } from './support/server.js';

const DIFF =
  'added changed removed changes { nodes { kind category component fields { field before after } } }';
const costOfA = (before, after) => ({
  ...{ added: 0, changed: 1, removed: 0 },
  changes: {
    nodes: [
      { kind: 'CHANGED', category: 'Pumps', component: 'A', fields: [{ field: 'uses.cost', before, after }] },
    ],
  },
});
const contentOf = async (person, id) =>
  (await person.read('catalog', id, 'latestRevision { content }')).latestRevision.content;
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

test('each save is a revision: compare any two, and restore an old one', async () => {
  const ann = await signUp('Ann');
  const catalogId = await addCatalog(ann);
  await ann.mutate('saveCatalog', {
    catalogId,
    baseRevisionNumber: 1,
    content: pumpCatalog(11),
    note: 'New prices',
  });
  await ann.mutate('saveCatalog', { catalogId, baseRevisionNumber: 2, content: pumpCatalog(11) });
  await ann.mutate('restoreCatalog', { catalogId, baseRevisionNumber: 2, revisionNumber: 1 });
  const catalog = await ann.read(
    'catalog',
    catalogId,
    `diff(from: 2, to: 3) { ${DIFF} } revisions { nodes { number note componentCount } }`,
  );
  expect(catalog.diff).toEqual(costOfA('11', '10'));
  expect(catalog.revisions.nodes.map(Object.values)).toEqual([
    [3, 'Restored revision 1', 3],
    [2, 'New prices', 3],
    [1, '', 3],
  ]);
  expect(await contentOf(ann, catalogId)).toEqual(pumpCatalog());
});

test('a stale save is refused with what changed, and an invalid one with its faults', async () => {
  const ann = await signUp();
  const ben = await colleague(ann, 'EDITOR');
  const catalogId = await addCatalog(ann);
  await ann.mutate('saveCatalog', { catalogId, baseRevisionNumber: 1, content: pumpCatalog(11) });
  const input = { catalogId, baseRevisionNumber: 1, content: pumpCatalog(12) };
  expect(
    await ben.attempt('saveCatalog', input, `catalog { revisionNumber } changesSinceBase { ${DIFF} }`),
  ).toMatchObject({
    errors: [{ code: 'STALE' }],
    catalog: { revisionNumber: 2 },
    changesSinceBase: costOfA('10', '11'),
  });
  expect(
    await ben.refusal('saveCatalog', { catalogId, baseRevisionNumber: 2, content: pumpCatalog(-1) }),
  ).toMatchObject({
    code: 'INVALID',
    path: ['content', 'categories', '0', 'components', '0', 'uses', 'cost'],
  });
  expect(await contentOf(ann, catalogId)).toEqual(pumpCatalog(11));
});

test('components can be read as typed pages', async () => {
  const ann = await signUp();
  const id = await addCatalog(ann);
  const page = async (args) =>
    (
      await ann.read(
        'catalog',
        id,
        `latestRevision { components(${args}) { totalCount pageInfo { endCursor hasNextPage } nodes { name uses { amount } } } }`,
      )
    ).latestRevision.components;
  const first = await page('first: 1, category: "Pumps"');
  expect(first).toMatchObject({
    totalCount: 2,
    pageInfo: { hasNextPage: true },
    nodes: [{ name: 'A', uses: [{ amount: 10 }] }],
  });
  expect(await page(`category: "Pumps", after: "${first.pageInfo.endCursor}"`)).toMatchObject({
    pageInfo: { hasNextPage: false },
    nodes: [{ name: 'B' }],
  });
  expect((await page('search: "v"')).nodes).toMatchObject([{ name: 'V' }]);
});

test('a catalog in use shows where, and is archived, not deleted', async () => {
  const ann = await signUp();
  const [catalogId, unused] = [await addCatalog(ann), await addCatalog(ann)];
  const scenarioId = await addScenario(ann, pumps(), { pins: pinPumps(catalogId) });
  const selection = 'viewerCanDelete uses { scenario { id } subsystems revisionNumbers }';
  expect(await ann.read('catalog', catalogId, selection)).toEqual({
    viewerCanDelete: false,
    uses: [{ scenario: { id: scenarioId }, subsystems: ['Pumps'], revisionNumbers: [1] }],
  });

  await ann.mutate('saveScenario', { scenarioId, baseRevisionNumber: 1, document: pumps(), pins: [] });
  expect(await ann.read('catalog', catalogId, selection)).toEqual({ viewerCanDelete: false, uses: [] });
  expect((await ann.refusal('deleteCatalog', { catalogId })).code).toBe('CONFLICT');
  await ann.mutate('archiveCatalog', { catalogId });
  expect(
    (await ann.refusal('saveCatalog', { catalogId, baseRevisionNumber: 1, content: pumpCatalog(9) })).code,
  ).toBe('CONFLICT');
  await ann.mutate('deleteCatalog', { catalogId: unused });
  expect(
    await ann.read(
      'team',
      ann.teamId,
      'live: catalogs { totalCount } all: catalogs(archived: null) { nodes { id } }',
    ),
  ).toEqual({
    live: { totalCount: 0 },
    all: { nodes: [{ id: catalogId }] },
  });
});

test('a shared catalog can be read and copied, not changed or passed on', async () => {
  const [ann, ben] = [await signUp('Ann'), await signUp('Ben')];
  const catalogId = await addCatalog(ann);
  await ann.mutate('shareCatalog', { catalogId, withTeamId: ben.teamId });
  expect(
    (await ben.read('team', ben.teamId, 'catalogs(shared: true) { nodes { id teamName viewerCanEdit } }'))
      .catalogs.nodes,
  ).toEqual([{ id: catalogId, teamName: 'Ann and company', viewerCanEdit: false }]);
  for (const [name, input] of [
    ['saveCatalog', { baseRevisionNumber: 1, content: pumpCatalog(1) }],
    ['deleteCatalog', {}],
    ['shareCatalog', { withTeamId: ben.teamId }],
  ]) {
    expect((await ben.refusal(name, { catalogId, ...input })).code).toBe('FORBIDDEN');
  }
  const copy = await ben.make('copyCatalog', { catalogId, teamId: ben.teamId }, 'catalog');
  await ben.mutate('saveCatalog', { catalogId: copy, baseRevisionNumber: 1, content: pumpCatalog(1) });
  expect(await contentOf(ben, catalogId)).toEqual(pumpCatalog());

  await ben.mutate('unshareCatalog', { catalogId, withTeamId: ben.teamId });
  expect(await ben.read('catalog', catalogId, 'id')).toBeNull();
});

test('a preview shows the mapping and the changes, takes corrections, and stores nothing', async () => {
  const ann = await signUp();
  const catalogId = await addCatalog(ann);
  const file = { base64: base64(Buffer.from('\ufeffCategory;Component;Q3\r\nPumps;A;12,5\r\n', 'utf16le')) };
  const options = { sheet: null, columns: [{ column: 3, field: 'cost', resource: null }] };
  const preview = async (options) => {
    const { team } = await ann.query(
      `query ($id: ID!, $catalogId: ID, $file: TableFile!, $options: TableOptions) {
        team(id: $id) { readCatalog(catalogId: $catalogId, file: $file, options: $options) { preview { columns { field } } diff { ${DIFF} } } }
      }`,
      { id: ann.teamId, catalogId, file, options },
    );
    return [team.readCatalog.preview.columns.map(({ field }) => field), team.readCatalog.diff];
  };
  expect((await preview())[0]).toEqual(['category', 'name', 'ignore']);
  expect(await preview(options)).toEqual([['category', 'name', 'cost'], costOfA('10', '12.5')]);
  expect(await contentOf(ann, catalogId)).toEqual(pumpCatalog());

  await ann.mutate('importIntoCatalog', { catalogId, baseRevisionNumber: 1, file, options });
  expect(await contentOf(ann, catalogId)).toEqual(pumpCatalog(12.5));
  await ann.mutate('importIntoCatalog', {
    catalogId,
    baseRevisionNumber: 2,
    file: { text: PUMP_TABLE },
    mode: 'REPLACE',
  });
  expect((await contentOf(ann, catalogId)).categories).toEqual([pumpCatalog().categories[0]]);
});

test('an import is all or nothing, and says which row and column', async () => {
  const ann = await signUp();
  const refusalOf = (file) => ann.refusal('importCatalog', { teamId: ann.teamId, name: 'New', file });
  expect((await refusalOf({ text: `${PUMP_TABLE}Pumps,C,high,3\n` })).message).toMatch(/^Row 4, column C/);
  expect((await refusalOf({ base64: 'a,b\n1,2' })).path).toEqual(['file', 'base64']);
  expect((await refusalOf({})).path).toEqual(['file']);
  expect((await ann.read('team', ann.teamId, 'catalogs { totalCount }')).catalogs.totalCount).toBe(0);
});

test.each(['CSV', 'XLSX'])('importing an export in %s gives the same catalog', async (format) => {
  const ann = await signUp();
  const parts = [
    { name: 'Pinion', availability: 0.99, uses: { cost: 2 } },
    { name: 'Wheel', availability: 0.98, uses: { cost: 3 } },
  ];
  const components = [
    {
      name: '=1+1',
      supplier: '@Müller; Söhne',
      partNumber: '007',
      mtbf: 900,
      mttr: 100,
      uses: { cost: 1234.5, weight: 2 },
    },
    { name: 'Pair', parts },
  ];
  const id = await addCatalog(ann, {
    currency: 'EUR',
    categories: [{ name: 'Gears', discounts: [{ fromUnits: 3, factor: 0.9 }], components }],
  });
  const { latestRevision } = await ann.read(
    'catalog',
    id,
    `latestRevision { downloadUrl(format: ${format}) }`,
  );
  const file = { base64: base64(await (await ann.get(latestRevision.downloadUrl)).arrayBuffer()) };
  const again = await ann.make('importCatalog', { teamId: ann.teamId, name: 'Again', file }, 'catalog');
  expect(await contentOf(ann, again)).toEqual(await contentOf(ann, id));
});

test('work that passes the time limit of a request is refused, and the server goes on', async () => {
  const server = await startServer({ options: { taskSeconds: 0.001 } });
  onTestFinished(server.stop);
  const ann = await signUp('Ann', server);
  expect(
    (await ann.refusal('importCatalog', { teamId: ann.teamId, name: 'New', file: { text: PUMP_TABLE } }))
      .code,
  ).toBe('LIMIT_EXCEEDED');
  await addScenario(ann);
});
