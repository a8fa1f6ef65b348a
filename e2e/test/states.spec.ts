import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, field, heading, link } from '../support/pages.js';
import { finish, solve, STATION } from '../support/runs.js';
import { PUMPS } from '../support/samples.js';

test('each page shows that it is loading, says when it cannot load, and recovers', async ({
  signUp,
  watch,
}) => {
  watch.allow(/net::ERR_FAILED/);
  const ada = await signUp('Ada');
  const { page } = ada;
  const scenarioId = await ada.importScenario(STATION);
  const sweep = { scenarioId, variable: 'TARGET', values: [0.9, 0.99] };
  const { batch } = await ada.mutate('startSweep', sweep, 'batch { id }');
  const runIds = await finish(ada, batch);
  const { comparison } = await ada.mutate(
    'createComparison',
    { name: 'Targets', runIds },
    'comparison { id }',
  );
  const { thread } = await ada.mutate('startThread', { runId: runIds[0], body: 'Too low?' }, 'thread { id }');
  const pages = [
    ['scenarios', 'Four-stage gear train'],
    ['scenarios/new', 'Four-stage gear train'],
    [`scenarios/${await ada.copyExample('lev5')}`, 'Primary feeders'],
    ['catalogs', 'Pump list'],
    [`catalogs/${await ada.createCatalog('Pump list', PUMPS)}`, 'P-100'],
    ['runs', '2 runs'],
    [`runs/${runIds[0]}`, 'Bill of materials'],
    ['batches', 'Sweep of the target'],
    [`batches/${batch.id}`, 'Cost against target'],
    ['comparisons', 'Targets'],
    [`comparisons/new?runs=${runIds}`, 'Side by side'],
    [`comparisons/${comparison.id}`, 'Side by side'],
    [`threads/${thread.id}`, 'Too low?'],
    ['inbox', 'Nothing here yet'],
    ['settings', ada.email],
    ['settings?tab=keys', 'No API keys'],
    ['settings?tab=activity', 'created the catalog'],
  ];
  for (const [path, content] of pages) {
    let fail!: () => void;
    const failing = new Promise<void>((resolve) => (fail = resolve));
    await page.route('**/graphql', async (route) => {
      if (route.request().postDataJSON().operationName === 'Session') return route.continue();
      await failing;
      await route.abort();
    });
    await ada.open(path);
    await expect(page.locator('#content').getByRole('status', { name: 'Loading' }).first()).toBeVisible();
    fail();
    await expect(page.getByText('The server cannot be reached.').first()).toBeVisible();
    if (path === 'scenarios') await audit(page, 'error');

    await page.unrouteAll({ behavior: 'wait' });
    // The live stream may have read the page again by itself, and taken the button away.
    await expect(async () => {
      for (const retry of await button(page, 'Try again').all()) await retry.click({ timeout: 1000 });
      await expect(page.getByText(content).first()).toBeVisible({ timeout: 1000 });
    }).toPass();
  }
});

test('a save that cannot reach the server keeps the edits', async ({ signUp, watch }) => {
  watch.allow(/net::ERR_/);
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`scenarios/${await ada.copyExample('lev5')}`);
  await field(page, 'Target availability').fill('0.98');
  await page.route('**/graphql', (route) => route.abort());
  await button(page, 'Save').click();
  await expect(page.getByRole('region', { name: 'Unsaved changes' })).toContainText(
    'The server cannot be reached.',
  );
  await page.unrouteAll();
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('Revision 2, saved by Ada')).toBeVisible();
  await expect(field(page, 'Target availability')).toHaveValue('0.98');
});

test('what is missing, or another team’s, is not found', async ({ signUp, watch }) => {
  watch.allow(/status of 404.*\/nowhere/);
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace')];
  await grace.open(`scenarios/${await ada.copyExample('lev5')}`);
  await expect(grace.page.getByText('No such scenario')).toBeVisible();
  await grace.open(`catalogs/${await ada.createCatalog('Pump list', PUMPS)}`);
  await expect(grace.page.getByText('No such catalog')).toBeVisible();
  for (const [path, what] of Object.entries({
    runs: 'run',
    batches: 'batch',
    comparisons: 'comparison',
    threads: 'thread',
  })) {
    await grace.open(`${path}/none`);
    await expect(grace.page.getByText(`No such ${what}`)).toBeVisible();
  }
  await grace.page.goto('/nowhere');
  await expect(grace.page.getByText('No such page')).toBeVisible();
  await audit(grace.page, 'not-found');
});

test('on a phone the navigation folds away, and opens by keyboard', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await page.setViewportSize({ width: 390, height: 844 });
  await ada.open('scenarios');
  await expect(heading(page)).toHaveText('Scenarios');
  await expect(link(page, 'Catalogs')).toBeHidden();
  await button(page, 'Navigation').press('Enter');
  await link(page, 'Catalogs').press('Enter');
  await expect(heading(page)).toHaveText('Catalogs');
  await expect(link(page, 'Team')).toBeHidden();
});

test('the icon is also where browsers look for it unasked', async ({ request }) => {
  expect((await request.get('/favicon.ico')).headers()['content-type']).toBe('image/svg+xml');
});

test('a session that ends leads to signing in', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const streaming = page.waitForResponse('**/graphql/stream');
  await ada.open('scenarios');
  await streaming;
  await expect(link(page, 'Four-stage gear train')).toBeVisible();
  await page.context().clearCookies();
  // A refresh that was still due may have left the page already.
  await page.evaluate(() => document.querySelector<HTMLElement>('a[href$="/catalogs"]')?.click());
  await expect(page).toHaveURL(/sign-in\?next=%2Fteams/);
});

test('a double click solves once, and the list says when that run is out of date', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const scenarioId = await ada.importScenario(STATION);
  await ada.open(`scenarios/${scenarioId}`);
  // The run's page is held back, so the second click finds the button still there and no longer busy.
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/runs/*', (route) => held.then(() => route.continue()));
  const leaving = page.waitForRequest('**/runs/*');
  await button(page, 'Solve').click();
  await leaving;
  await expect(button(page, 'Solve')).not.toHaveAttribute('aria-busy');
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  release();
  await expect(page.getByText('Bill of materials')).toBeVisible();
  const { scenario } = await ada.query(
    'query ($scenarioId: ID!) { scenario(id: $scenarioId) { runCount } }',
    { scenarioId },
  );
  expect(scenario.runCount).toBe(1);

  await ada.mutate('saveScenario', {
    scenarioId,
    baseRevisionNumber: 1,
    document: { ...STATION, target: 0.9 },
  });
  await link(page, 'Scenarios').click();
  await expect(page.getByRole('row', { name: /Pump station/ })).toContainText('Revision 1 of 2');
});

test('a report of a long plan with long names cuts nothing off', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const name = 'Pump_'.repeat(16);
  const versions = [{ name, capacity: 10, availability: 0.99, installed: 1, uses: { cost: 1 } }];
  const scenarioId = await ada.importScenario({
    ...{ format: 1, kind: 'expansion', name: 'Long plan', objective: 'cost', target: 0.9 },
    periods: Array.from({ length: 13 }, (_, year) => ({ year, demand: [{ level: 11 + year, duration: 1 }] })),
    subsystems: [{ name, maxUnitsPerPeriod: 2, versions }],
  });
  await ada.open(`runs/${await solve(ada, scenarioId)}?view=report`);
  await expect(ada.page.getByRole('columnheader', { name: 'Year 12' })).toBeVisible();
  await expect(ada.page.getByRole('table', { name: 'Importance' }).first()).toBeVisible();
  const cutOff = await ada.page
    .getByRole('table')
    .evaluateAll((tables) =>
      tables
        .filter((each) => each.clientWidth > each.parentElement!.clientWidth)
        .map((each) => each.ariaLabel),
    );
  expect(cutOff).toEqual([]);
});
