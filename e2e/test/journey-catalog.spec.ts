import readWorkbook from 'read-excel-file/node';
import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, confirm, field, figure, heading, link } from '../support/pages.js';
import { comment, exported, openTab } from '../support/runs.js';
import { COAL_CATALOG, COAL_DEMAND } from '../support/samples.js';

test('from a supplier’s spreadsheet to an agreed design', async ({ signUp }) => {
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace')];
  await grace.joinTeamOf(ada);
  await grace.open('scenarios');
  const { page } = ada;

  await test.step('import the catalog', async () => {
    await ada.open('catalogs');
    await button(page, 'Import a spreadsheet').click();
    await field(page, 'Table file').setInputFiles(COAL_CATALOG);
    await expect(page.getByRole('dialog')).toContainText('29 components added');
    await field(page, 'Name of the catalog').fill('Coal handling');
    await confirm(page, 'Import');
    await expect(page.getByText('29 components', { exact: true })).toBeVisible();
    await audit(page, 'catalog');
  });

  await test.step('build the scenario', async () => {
    await link(page, 'Scenarios').click();
    await link(page, 'New scenario').click();
    await page.getByRole('link', { name: /^Redundancy/ }).click();
    await field(page, 'Scenario name').fill('Coal yard');
    await button(page, 'From a catalog').click();
    await button(page, 'Select all').click();
    await audit(page, 'catalog-picker');
    await confirm(page, 'Add 5 subsystems');
    await button(page, 'Add a demand curve').click();
    await button(page, 'Import').click();
    await field(page, 'Table file').setInputFiles(COAL_DEMAND);
    await confirm(page, 'Use this curve');
    await field(page, 'Target availability').fill('0.99');
    await button(page, 'Create scenario').click();
    await expect(page.getByText('Revision 1, saved by Ada')).toBeVisible();
    await expect(page).toHaveTitle('Coal yard · Redoubt');
  });

  await test.step('solve it, while a teammate sees it appear', async () => {
    await link(grace.page, 'Coal yard').click();
    await expect(heading(grace.page)).toHaveText('Coal yard');
    await button(page, 'Solve').click();
    await grace.page.getByRole('link', { name: /^Run 1.*Proved optimal/ }).click();
    for (const each of [page, grace.page]) {
      await expect(figure(each, 'Cost')).toHaveText('15.870');
      await expect(figure(each, 'Availability')).toHaveText('0.992114');
    }
  });

  await test.step('comment, and get the reply without a reload', async () => {
    await openTab(page, 'Discussion');
    await comment(page, 'Start a thread', '@Grace is a margin of 0.002 enough?');
    await openTab(grace.page, 'Discussion');
    await expect(grace.page.getByRole('article')).toContainText('is a margin of 0.002 enough?');
    await comment(grace.page, 'Write a reply', 'Yes, the contract says 0.99.');
    await expect(page.getByRole('article')).toContainText('Yes, the contract says 0.99.');
  });

  await test.step('choose the design', async () => {
    await button(page, 'Choose').click();
    await field(page, 'Reason').fill('The cheapest that meets the contract.');
    await audit(page, 'choose');
    await confirm(page, 'Choose this design');
    const chosen = grace.page.getByRole('region', { name: 'Chosen design' });
    await expect(chosen).toContainText('cost 15.870, at 0.992114');
    await expect(chosen).toContainText('The cheapest that meets the contract.');
    await expect(chosen).toContainText('Chosen by Ada');
  });

  await test.step('export it', async () => {
    const csv = (await exported(grace.page, 'CSV file')).toString();
    expect(csv).toMatch(/cost,15\.87\b/i);
    expect(csv).toContain('Stacker-reclaimers');
    const [summary] = await readWorkbook(await exported(grace.page, 'Excel workbook'));
    expect(summary.data.flat()).toContain(15.87);
    await chooseFromMenu(grace.page, 'Export', 'Report to print');
    await expect(heading(grace.page)).toHaveText('Coal yard: Run 1');
    await expect(grace.page.getByRole('article')).toContainText('The cheapest that meets the contract.');
  });
});
