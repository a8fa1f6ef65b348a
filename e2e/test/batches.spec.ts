import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, field, figure, heading, link } from '../support/pages.js';
import { cells, chart, clickFirstPoint, launch, openTab, table } from '../support/runs.js';
import { fileOf } from '../support/samples.js';

test('a sweep of the target draws the cost of each further nine', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open('batches');
  await expect(page.getByText('No batches yet')).toBeVisible();
  await ada.open(`scenarios/${await ada.copyExample('lev5')}`);
  const dialog = await launch(page, 'Sweep an input');
  await field(dialog, 'From').fill('0.975');
  await field(dialog, 'To').fill('0.99');
  await field(dialog, 'Values').fill('5');
  await expect(dialog).toContainText('0.975 · 0.98 · 0.984 · 0.987 · 0.99');
  await audit(page, 'sweep-dialog');
  await button(dialog, 'Start 5 runs').click();

  await expect(page.getByText('5 runs done', { exact: true })).toBeVisible();
  for (const [target, cost] of [
    ['0.975', '12.855'],
    ['0.98', '14.770'],
    ['0.99', '15.870'],
  ]) {
    await expect(cells(table(page, 'Runs'), new RegExp(`target ${target}$`))).toContainText([cost]);
  }
  const curve = await chart(page, 'Sweep curve');
  await audit(page, 'batch-sweep');
  await clickFirstPoint(curve);
  await expect(figure(page, 'Cost')).toHaveText('12.855');
  await link(page, 'Batches').click();
  await expect(table(page, 'Batches')).toContainText('5 runs done');
  await audit(page, 'batches');
});

test('tuning scores each experiment, and runs with the best setting', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`scenarios/${await ada.copyExample('lev5')}`);
  const dialog = await launch(page, 'Tune a method');
  await field(dialog, 'Method').selectOption('genitor');
  await field(dialog, 'Cycles, held at').fill('1');
  await field(dialog, 'Population').check();
  await field(dialog, 'Offspring').check();
  await field(dialog, 'Offspring, low level').fill('1');
  await field(dialog, 'Offspring, high level').fill('8000');
  await field(dialog, 'Replications').fill('3');
  await audit(page, 'tuning-dialog');
  await button(dialog, 'Start 12 runs').click();

  await expect(page.getByText('12 runs done', { exact: true })).toBeVisible({ timeout: 90_000 });
  // One child cannot match thousands, so only the experiments with the high level score.
  const experiments = table(page, 'Experiments');
  await expect(cells(experiments, '1').nth(1)).toHaveText('1');
  await expect(cells(experiments, '1').nth(2)).toHaveText('0');
  await expect(figure(page, 'Offspring')).toHaveText('8000');
  await chart(page, 'Effects of the factors');
  await audit(page, 'batch-tuning');
  await button(page, 'Run with it').click();
  await expect(heading(page)).toHaveText('Run 13');
  await openTab(page, 'Search');
  await expect(figure(page, 'Offspring')).toHaveText('8000');
});

test('a batch is cancelled', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const methods = [{ method: 'genitor', parameters: { cycles: 100_000 } }];
  const input = {
    scenarioId: await ada.copyExample('lev5'),
    methods,
    seeds: [1, 2, 3, 4],
    timeLimitSeconds: 600,
  };
  await ada.open(`batches/${(await ada.mutate('startMethodBatch', input, 'batch { id }')).batch.id}`);
  await button(ada.page, 'Cancel the rest').click();
  await expect(ada.page.getByText('0 of 4 runs done, 4 cancelled')).toBeVisible();
});

test('a cost model is fitted to an uploaded table, and put into a scenario', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const rows = Array.from({ length: 24 }, (_, n) => {
    const [units, failureRate, repairRate] = [1 + (n % 3), 0.0004 * (1 + (n % 5)), 0.1 * (1 + (n % 7))];
    const cost = units * (0.02 * failureRate ** -0.8 + 30 * repairRate ** 0.6);
    return [
      `Plant ${n + 1}`,
      'Subsystem 1',
      units,
      failureRate.toFixed(4),
      repairRate.toFixed(1),
      cost.toFixed(5),
    ].join();
  });
  const fileWith = (count: number) =>
    fileOf(
      'past.csv',
      ['configuration,subsystem,units,failure rate,repair rate,total cost', ...rows.slice(0, count)].join(
        '\n',
      ),
    );
  await ada.open('batches');
  await link(page, 'Fit a cost model').click();
  await field(page, 'Table file').setInputFiles(fileWith(2));
  await expect(page.locator('#content').getByRole('alert')).toContainText('configurations');
  await field(page, 'Table file').setInputFiles(fileWith(24));
  await expect(cells(table(page, 'Coefficients'), 'Subsystem 1')).toHaveText([
    /^0\.02 /,
    /^-0\.8 /,
    /^30 /,
    /^0\.6 /,
  ]);
  await chart(page, 'Residuals');
  await audit(page, 'cost-model');

  await button(page, 'Use in a scenario').click();
  await button(page, 'Save the revision').click();
  await expect(page.getByText('Revision 2, saved by Ada')).toBeVisible();
  const { scenario } = await ada.query('query ($id: ID!) { scenario(id: $id) { document } }', {
    id: page.url().split('/').pop(),
  });
  expect(scenario.document.subsystems[0].b).toBeCloseTo(30, 2);
});
