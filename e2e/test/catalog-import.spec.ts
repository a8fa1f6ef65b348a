import { writeXlsx } from '@redoubt/tables';
import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, confirm, downloaded, field, Grid, heading } from '../support/pages.js';
import { fileOf, PUMPS } from '../support/samples.js';

test('a supplier’s file is previewed, its mapping corrected and its ambiguity settled', async ({
  signUp,
}) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const lines = [
    'Preisliste 2026',
    '',
    'Category;Model;Uptime;Price;Footprint;Sold since',
    'Förderer;F-1;98%;1,234;4;2019',
    ';F-2;99%;2,500;6;2021',
  ];
  await ada.open('catalogs');
  await button(page, 'Import a spreadsheet').click();
  await field(page, 'Table file').setInputFiles(
    fileOf('Müller.csv', Buffer.from(lines.join('\r\n'), 'latin1')),
  );

  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText(/Row 4, column D \(Price\).*ambiguous/);
  await expect(button(dialog, 'Import')).toBeDisabled();
  await audit(page, 'import-fault');
  await field(page, 'Decimal mark').selectOption('.');
  await expect(field(page, 'Column F holds')).toHaveValue('ignore');
  await field(page, 'Column E holds').selectOption('Another resource');
  await expect(dialog).toContainText('2 components added, 0 changed, 0 removed');
  await expect(dialog).toContainText('Footprint 4');
  await audit(page, 'import');
  await confirm(page, 'Import');

  await expect(heading(page)).toHaveText('Müller');
  await expect(new Grid(page, 'Components').row(2).getByRole('gridcell')).toHaveText([
    'Förderer',
    'F-2',
    '',
    '0.99',
    '2500',
    '6',
    '',
    '',
    '',
    '',
  ]);
});

test('a price list updates a catalog from the chosen sheet, and an export imports without a change', async ({
  signUp,
}) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const prices = (cost: number) => [
    ['Category', 'Component', 'Price'],
    ['Pumps', 'P-100', cost],
  ];
  const workbook = await writeXlsx([
    { name: 'Spring', rows: prices(11) },
    { name: 'Autumn', rows: prices(13) },
  ]);
  await ada.open(`catalogs/${await ada.createCatalog('Plant', PUMPS)}`);
  await button(page, 'Import').click();
  await field(page, 'Table file').setInputFiles(fileOf('prices.xlsx', Buffer.from(workbook)));
  await field(page, 'Sheet').selectOption('Autumn');
  await expect(page.getByRole('dialog')).toContainText(
    /0 components added, 1 changed, 0 removed.*Cost 10 to 13/,
  );
  await confirm(page, 'Import');
  await expect(await new Grid(page, 'Components').cell(1, 'Cost (EUR)')).toHaveText('13');

  for (const [item, name] of [
    ['Excel workbook', 'plant.xlsx'],
    ['CSV', 'plant.csv'],
  ]) {
    const exported = await downloaded(page, () => chooseFromMenu(page, 'Export', item));
    await button(page, 'Import').click();
    await field(page, 'Table file').setInputFiles(fileOf(name, exported));
    await field(page, 'Replace everything').check();
    await expect(button(page.getByRole('dialog'), 'Import')).toBeEnabled();
    await expect(page.getByRole('dialog')).toContainText('No differences.');
    await confirm(page, 'Cancel');
  }
});
