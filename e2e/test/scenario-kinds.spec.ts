import type { Page } from '@playwright/test';
import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, confirm, downloaded, field, figure, Grid } from '../support/pages.js';
import { fileOf } from '../support/samples.js';

async function createAndSolve(page: Page, name: string): Promise<void> {
  await field(page, 'Scenario name').fill(name);
  await button(page, 'Create scenario').click();
  await button(page, 'Solve').click();
  await expect(page.getByText('Proved optimal').first()).toBeVisible();
}

test('cold standby and common cause are built from nothing', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open('scenarios/new/redundancy');
  await button(page, 'Create scenario').click();
  await expect(field(page, 'Scenario name')).toBeFocused();
  await expect(field(page, 'Scenario name')).toHaveAccessibleDescription(/must not be empty/i);
  await audit(page, 'new-untouched');
  await field(page, 'Mission time').fill('1000');
  await field(page, 'Target reliability').fill('0.53');
  await audit(page, 'new-redundancy');

  await button(page, 'Add subsystem').click();
  await field(page, 'Name').fill('Diesels');
  await field(page, 'Most units').fill('2');
  await field(page, 'Spares').selectOption('Cold standby');
  await field(page, 'Switch-over success').fill('0.5');
  await chooseFromMenu(page, 'Add column', 'Failure rate');
  await new Grid(page, 'Components of Diesels').paste([
    ['Name', 'Failure rate', 'Cost'],
    ['D-1', 0.001, 5],
  ]);
  await field(page, 'Common cause β').fill('0.2');
  await expect(field(page, 'Spares')).toHaveAccessibleDescription(
    'Standby cannot be combined with common cause β',
  );
  await field(page, 'Common cause β').clear();
  await audit(page, 'standby');

  await button(page, 'Add subsystem').click();
  await field(page, 'Most units').fill('2');
  await field(page, 'Common cause β').fill('0.2');
  await new Grid(page, 'Components of Subsystem 2').paste([['Breaker', 0.9, 1]]);
  await createAndSolve(page, 'Emergency power');

  // Two in standby give 0.5518191618, and two with a common cause 0.973728.
  await expect(figure(page, 'Reliability')).toHaveText('0.537322');
  await expect(figure(page, 'Cost')).toHaveText('12');
});

test('derated states meet a demand curve that is imported as hourly loads', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open('scenarios/new/redundancy');
  await button(page, 'Add a demand curve').click();
  await button(page, 'Import').click();
  const hours = Array.from({ length: 8760 }, (_, hour) => (hour % 4 === 0 ? 100 : 50));
  await field(page, 'Table file').setInputFiles(fileOf('load.csv', ['Load (MW)', ...hours].join('\n')));
  await expect(page.getByRole('dialog')).toContainText('100 for 2190; 50 for 6570');
  await audit(page, 'demand-import');
  await confirm(page, 'Use this curve');
  const image = await downloaded(page, () => button(page, 'Download as image: Load duration curve').click());
  expect(image.subarray(1, 4).toString()).toBe('PNG');

  await field(page, 'Target availability').fill('0.9');
  await button(page, 'Add subsystem').click();
  await chooseFromMenu(page, 'Add column', 'Derated states');
  await new Grid(page, 'Components of Subsystem 1').paste([
    ['Name', 'States', 'Cost'],
    ['Boiler', '100: 0.9 | 50: 0.06 | 0: 0.04', 7],
  ]);
  await createAndSolve(page, 'Steam');
  // 0.25 × 0.9 + 0.75 × 0.96
  await expect(figure(page, 'Availability')).toHaveText('0.945000');
});

test('a reliability allocation is typed into one table', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open('scenarios/new/reliability-allocation');
  await new Grid(page, 'Subsystems').paste([
    ['Name', 'Most units', 'Cost α', 'Cost β', 'Weight w'],
    ['Sensor', 1, 0.001, 1, 2],
  ]);
  await field(page, 'Target reliability').fill('0.9');
  await expect(field(page, 'Limit on weight')).toBeVisible();
  await audit(page, 'reliability-allocation');
  await createAndSolve(page, 'Sensing');
  // One unit of r = 0.9: 0.001 × (−1000 / ln 0.9) × (1 + e^¼)
  await expect(figure(page, 'Cost')).toHaveText('21.678');
});

test('a rate allocation takes a weighted objective', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open('scenarios/new/rate-allocation');
  const grid = new Grid(page, 'Subsystems');
  await grid.paste([['Pump', '', 3, 0.01, 0.01, 0.09, 0.09, 0.01, 1, 100, 1]]);
  await expect(await grid.cell(1, 'p')).toHaveAttribute('title', /1 must be below 0/);
  await grid.type(1, 'p', '-1');
  await field(page, 'Target availability').clear();
  await field(page, 'Objective').selectOption('Least weighted sum');
  await field(page, 'Weight of cost').fill('0.001');
  await audit(page, 'rate-allocation');
  await createAndSolve(page, 'Pumping');
  // A unit costs 10 and is down a tenth of the time: two give 0.01 + 0.02, three 0.001 + 0.03.
  await expect(figure(page, 'Cost')).toHaveText('20');
  await expect(figure(page, 'Availability')).toHaveText('0.990000');
});

test('periods are added, put in order and removed, and a removal can be undone', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`scenarios/${await ada.copyExample('coal-brownfield')}`);
  const periods = page.getByRole('group', { name: 'Period to edit' }).getByRole('button');
  const years = (...wanted: number[]) =>
    expect(periods).toHaveText(wanted.map((year) => new RegExp(`^Year ${year} `)));
  await button(page, 'Add period').click();
  await years(0, 3, 6, 9, 12, 15);
  await field(page, 'Year').fill('1');
  await button(page, 'Put in order').click();
  await years(0, 1, 3, 6, 9, 12);
  await button(page, 'Remove period').click();
  await years(0, 3, 6, 9, 12);

  await page.getByRole('button', { name: /^Primary feeders/ }).click();
  await button(page, 'Remove subsystem').click();
  await expect(page.getByText('Removed Primary feeders.')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: /^Primary feeders/ })).toBeVisible();
  await expect(button(page, 'Solve')).toBeVisible();
});

test('an example’s components become a catalog', async ({ signUp }) => {
  const ada = await signUp('Ada');
  await ada.open(`scenarios/${await ada.copyExample('gear-train')}`);
  await chooseFromMenu(ada.page, 'More actions', 'Copy the components to a catalog…');
  await confirm(ada.page, 'Create catalog');
  await expect(await new Grid(ada.page, 'Components').cell(1, 'Parts')).toHaveText(
    'Gear 1 (0.9) + Gear 2 (0.95)',
  );
});
