import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, confirm, field, figure, heading, link } from '../support/pages.js';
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
});
