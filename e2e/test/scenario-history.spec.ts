import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import {
  button,
  chooseFromMenu,
  confirm,
  downloaded,
  field,
  figure,
  heading,
  link,
  openTab,
  saveAs,
} from '../support/pages.js';
import { fileOf } from '../support/samples.js';
import { REDOUBT } from '../support/server.js';

const TARGET = 'Target availability';

test('a fault shows while typing, and unsaved work survives a reload until it is discarded', async ({
  signUp,
}) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`scenarios/${await ada.copyExample('lev5')}`);
  await field(page, TARGET).fill('97');
  await expect(field(page, TARGET)).toHaveAccessibleDescription('Target 97 must be between 0 and 1');
  await page.getByRole('button', { name: /^Primary conveyors/ }).click();
  await field(page, 'Fewest units').fill('12');
  await expect(field(page, 'Fewest units')).toHaveAccessibleDescription(
    'Fewest units 12 is above most units 10',
  );

  await page.reload();
  await expect(field(page, TARGET)).toHaveValue('97');
  await button(page, '2 faults').click();
  await button(page, 'Primary conveyors: fewest units 12 is above most units 10').click();
  await expect(field(page, 'Fewest units')).toBeFocused();
  await audit(page, 'scenario-faults');
  await button(page, 'Save and solve').click();
  await expect(field(page, TARGET)).toBeFocused();

  await button(page, 'Discard').click();
  await confirm(page, 'Discard changes');
  await page.reload();
  await expect(field(page, TARGET)).toHaveValue('0.99');
  await expect(page.getByText('Revision 1, saved by')).toBeVisible();
});

test('a stale save is refused and merged; revisions differ, restore and branch', async ({ signUp }) => {
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace')];
  await grace.joinTeamOf(ada);
  const path = `scenarios/${await ada.copyExample('lev5')}`;
  await ada.open(path);
  await grace.open(path);
  await field(grace.page, 'Limit on cost').fill('20');
  await field(ada.page, TARGET).fill('0.98');
  await saveAs(ada.page, 2, 'A softer <i>target</i>');

  await button(grace.page, 'Save').click();
  await expect(grace.page.getByRole('dialog')).toContainText('Target 0.99 to 0.98');
  await confirm(grace.page, 'Merge with my changes');
  await saveAs(grace.page, 3);
  await expect(field(ada.page, 'Limit on cost')).toHaveValue('20');
  await expect(field(ada.page, TARGET)).toHaveValue('0.98');

  const { page } = ada;
  await openTab(page, 'Revisions');
  await expect(page.getByRole('list', { name: 'Differences' })).toContainText('Limit on cost none to 20');
  await expect(page.getByText('A softer <i>target</i>')).toBeVisible();
  await audit(page, 'scenario-revisions');
  await page.getByRole('button', { name: /^Revision 1/ }).click();
  await button(page, 'Restore').click();
  await confirm(page, 'Restore');
  await expect(field(grace.page, TARGET)).toHaveValue('0.99');

  await page.getByRole('button', { name: /^Revision 2/ }).click();
  await button(page, 'Duplicate').click();
  await field(page, 'Name').fill('Softer');
  await confirm(page, 'Duplicate');
  await expect(page.getByText('A variant of Levitin coal transport system')).toBeVisible();
  await expect(field(page, TARGET)).toHaveValue('0.98');
});

test('a gallery example is tagged, archived, and found again by the list’s filters', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open('scenarios');
  await link(page, 'New scenario').click();
  await expect(page.getByRole('button', { name: /^Use a copy of/ })).toHaveCount(12);
  await audit(page, 'gallery');
  await button(page, 'Use a copy of Four-stage gear train').click();
  await chooseFromMenu(page, 'More actions', 'Edit the tags…');
  await field(page, 'Tags').fill('gearbox, tender');
  await confirm(page, 'Save tags');
  await chooseFromMenu(page, 'More actions', 'Archive');
  await expect(field(page, 'Target reliability')).toBeDisabled();

  await link(page, 'Scenarios').first().click();
  const names = page.getByRole('table', { name: 'Scenarios' }).getByRole('link');
  await field(page, 'Kind').selectOption('Rate allocation');
  await expect(names).toHaveText(['Five-subsystem repairable system']);
  await field(page, 'Search scenarios').fill('gear');
  await button(page, 'Clear the filters').click();
  await field(page, 'Archived').check();
  await field(page, 'Tag').selectOption('tender');
  await expect(names).toHaveText(['Four-stage gear train']);
});

test('an export solves to the same answer on the command line, and imports again', async ({
  signUp,
}, testInfo) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`scenarios/${await ada.copyExample('lev5')}`);
  await field(page, TARGET).fill('97.5%');
  await saveAs(page, 2);
  const exported = await downloaded(page, () =>
    chooseFromMenu(page, 'More actions', 'Export revision 2 as JSON'),
  );
  const demand = await downloaded(page, () =>
    chooseFromMenu(page, 'More actions', 'Export its demand curve'),
  );
  expect(demand.toString()).toMatch(/100,4203\s+80,788/);
  const file = testInfo.outputPath('export.json');
  await writeFile(file, exported);
  const { stdout } = await promisify(execFile)(process.execPath, [REDOUBT, 'solve', file, '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', objective: 12.855 });

  await ada.open('scenarios');
  await button(page, 'Import').click();
  await field(page, 'Problem document').setInputFiles(
    fileOf('bad.json', exported.toString().replace('0.982', '97')),
  );
  await button(page.getByRole('dialog'), 'Import').click();
  await expect(page.getByRole('dialog')).toContainText(
    'Primary feeders, version 3: availability 97 must be between 0 and 1',
  );
  await audit(page, 'scenario-import');
  const fromWindows = Buffer.from(
    `\ufeff${exported.toString().replace('Levitin coal', 'Kohleförderung')}`,
    'utf16le',
  );
  await field(page, 'Problem document').setInputFiles(fileOf('good.json', fromWindows));
  await confirm(page, 'Import');
  await expect(heading(page)).toHaveText('Kohleförderung transport system');
  await button(page, 'Solve').click();
  await expect(figure(page, 'Cost')).toHaveText('12.855');
});
