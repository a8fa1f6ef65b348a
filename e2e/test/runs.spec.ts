import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, confirm, field, figure, heading } from '../support/pages.js';
import { cells, chart, exported, finish, launch, openTab, solve, STATION, table } from '../support/runs.js';

test('a method runs from its form, shows its progress, and keeps its best when cancelled', async ({
  signUp,
}) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`scenarios/${await ada.copyExample('lev5')}`);
  const dialog = await launch(page, 'Solve with options');
  await field(dialog, 'Method').selectOption('genitor');
  await field(dialog, 'Mutation rate').fill('2');
  await expect(dialog).toContainText('Must be at most 1');
  await expect(button(dialog, 'Start the run')).toBeDisabled();
  await audit(page, 'run-dialog');
  await field(dialog, 'Mutation rate').fill('0.5');
  await field(dialog, 'Cycles').fill('100000');
  await field(dialog, 'Seed').fill('7');
  await field(dialog, 'Time limit').fill('600');
  await button(dialog, 'Start the run').click();

  await expect(figure(page, 'Best so far')).toHaveText(/^\d/);
  const evaluations = await figure(page, 'Evaluations').innerText();
  await expect(figure(page, 'Evaluations')).not.toHaveText(evaluations);
  await chart(page, 'Convergence');
  const best = parseFloat(await figure(page, 'Best so far').innerText());
  await audit(page, 'run-live');
  await button(page, 'Cancel the run').click();
  await expect(page.getByText('The search was cancelled')).toBeVisible();
  expect(parseFloat(await figure(page, 'Cost').innerText())).toBeLessThanOrEqual(best);
  await openTab(page, 'Search');
  await expect(figure(page, 'Mutation rate')).toHaveText('0.5');
  await audit(page, 'run-search');

  await button(page, 'Run again').click();
  await expect(heading(page)).toHaveText('Run 2');
  await expect(figure(page, 'Seed')).toHaveText('7');
  await button(page, 'Cancel the run').click();
  await expect(page.getByText('Cancelled', { exact: true }).first()).toBeVisible();
});

test('the runners-up are listed, and one is kept', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`runs/${await solve(ada, await ada.importScenario(STATION))}`);
  await button(page, 'Find the 5 best designs').click();
  const second = cells(table(page, 'Alternatives'), '2');
  await expect(second).toContainText(['Valves: 2 × V-1', '24', '0.989999']);
  await audit(page, 'alternatives');
  await second.getByRole('button').click();
  await expect(heading(page)).toHaveText('Run 3 · Alternative 2 of run 2');
  await expect(figure(page, 'Cost')).toHaveText('24');
  await chooseFromMenu(page, 'More actions', 'Name this run');
  await field(page, 'Name').fill('<i>Spare valve</i>');
  await confirm(page, 'Save');
  await expect(heading(page)).toHaveText('Run 3 · <i>Spare valve</i>');
});

test('an impossible goal is explained, and an allocation is shown as a specification', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`runs/${await solve(ada, await ada.importScenario({ ...STATION, limits: { cost: 12 } }))}`);
  await expect(page.getByRole('status').filter({ hasText: 'No design can meet this goal' })).toContainText(
    '0.8991',
  );
  await audit(page, 'run-infeasible');

  await ada.open(`runs/${await solve(ada, await ada.copyExample('tillman5'))}`);
  await expect(figure(page, 'Reliability')).toHaveText('0.931682');
  await expect(table(page, 'Specification').locator('td:first-of-type')).toHaveText([
    '3',
    '2',
    '2',
    '3',
    '3',
  ]);
  await openTab(page, 'What if');
  await page
    .getByRole('button', { name: /^One more/ })
    .first()
    .click();
  await expect(
    page.getByRole('region', { name: 'Figures of this design' }).getByRole('status'),
  ).toContainText('limit');
  await audit(page, 'what-if-allocation');
});

test('the run table pages, sorts and filters on the server, and exports every match', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const scenarioId = await ada.importScenario(STATION);
  // Limits of 1 to 60: the 21 below the optimal cost of 22 are infeasible.
  const values = Array.from({ length: 60 }, (_, at) => at + 1);
  await finish(
    ada,
    (
      await ada.mutate(
        'startSweep',
        { scenarioId, variable: 'LIMIT', resource: 'cost', values },
        'batch { id }',
      )
    ).batch,
  );
  await solve(ada, await ada.copyExample('lev5'), { label: 'Coal' });

  await ada.open('runs');
  const names = table(page, 'Runs').getByRole('link');
  await expect(page.getByText('1–50 of 61 runs')).toBeVisible();
  await audit(page, 'runs');
  await field(page, 'Select run 61').check();
  await button(page, 'Next page').click();
  await expect(names).toHaveCount(11);
  await expect(names.last()).toHaveText('Run 1 cost limit 1');
  const csv = (await exported(page, 'CSV file')).toString();
  expect(csv.trim().split('\n')).toHaveLength(62);

  await button(page, 'Run').click();
  await expect(names.first()).toHaveText('Run 1 cost limit 1');
  await button(page, 'Cost').click();
  await expect(names.first()).toHaveText('Run 61 Coal');
  await field(page, 'Status').selectOption('infeasible');
  await expect(names).toHaveCount(21);
  await page.reload();
  await expect(names).toHaveCount(21);
  expect((await exported(page, 'CSV file')).toString().trim().split('\n')).toHaveLength(22);
  await field(page, 'Search runs').pressSequentially('levitin');
  await button(page, 'Clear the filters').click();
  await field(page, 'Availability at least').fill('0,99');
  await expect(names).toHaveText(['Run 61 Coal']);

  await field(page, 'Select run 61').check();
  await field(page, 'Availability at least').clear();
  await field(page, 'Search runs').fill('#30');
  await field(page, 'Select run 30').check();
  await button(page, 'Compare 2 runs').click();
  await expect(page.getByText('2 runs of 2 scenarios')).toBeVisible();
});

test('a run that is made while the table is still on its way is not missed', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const scenarioId = await ada.importScenario(STATION);
  let overtaken = false;
  await page.route('**/graphql', async (route) => {
    if (overtaken || route.request().postDataJSON().operationName !== 'RunTable') return route.continue();
    overtaken = true;
    const response = await route.fetch();
    await solve(ada, scenarioId);
    // Lets the events of that run arrive before the answer that knows nothing of it.
    await page.waitForTimeout(1500);
    await route.fulfill({ response });
  });
  await ada.open('runs');
  await expect(table(page, 'Runs')).toContainText('Proved optimal');
});
