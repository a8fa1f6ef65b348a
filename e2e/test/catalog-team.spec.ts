import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import {
  button,
  chooseFromMenu,
  confirm,
  field,
  figure,
  Grid,
  heading,
  link,
  openTab,
  saveAs,
} from '../support/pages.js';
import type { Person } from '../support/person.js';
import { PUMPS } from '../support/samples.js';

const COST = 'Cost (EUR)';

function pinnedScenario(person: Person, catalogId: string): Promise<string> {
  const document = {
    format: 1,
    kind: 'redundancy',
    name: 'Feed water',
    objective: 'cost',
    target: 0.99,
    subsystems: [{ name: 'Feed pumps', maxUnits: 4 }],
  };
  return person.importScenario(document, [{ subsystem: 'Feed pumps', catalogId, category: 'Pumps' }]);
}

test('two people collide on a catalog, and nothing is lost', async ({ signUp }) => {
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace')];
  await grace.joinTeamOf(ada);
  const path = `catalogs/${await ada.createCatalog('Plant', PUMPS)}`;
  const [adas, graces] = [new Grid(ada.page, 'Components'), new Grid(grace.page, 'Components')];
  await ada.open(path);
  await grace.open(path);

  await adas.type(1, COST, '11');
  await adas.type(2, 'Supplier', 'Acme');
  await graces.type(1, COST, '12');
  await graces.type(3, 'Availability', '0.998');
  await saveAs(ada.page, 2, 'Acme’s spring prices');

  await expect(grace.page.getByText('Ada saved revision 2 while you were editing.')).toBeVisible();
  await button(grace.page, 'Save').click();
  const refusal = grace.page.getByRole('dialog', { name: 'Not saved: there is a newer revision' });
  await expect(
    refusal.getByRole('list', { name: 'What changed in the meantime' }).getByRole('listitem'),
  ).toHaveText([/Pumps › P-100.*Cost 10 to 11/, /Pumps › P-200.*Supplier none to Acme/]);
  await expect(refusal.getByRole('table', { name: 'Conflicts' }).getByRole('cell')).toHaveText(['11', '12']);
  await audit(grace.page, 'collision');
  await confirm(grace.page, 'Not now');

  await grace.page.reload();
  await expect(await graces.cell(1, COST)).toHaveText('12');
  await button(grace.page, 'Review and merge').click();
  await confirm(grace.page, 'Merge, keeping mine');
  await saveAs(grace.page, 3);

  await expect(await adas.cell(1, COST)).toHaveText('12');
  await expect(await adas.cell(2, 'Supplier')).toHaveText('Acme');
  await expect(await adas.cell(3, 'Availability')).toHaveText('0.998');

  await openTab(ada.page, 'Revisions');
  const differences = ada.page.getByRole('list', { name: 'Differences' }).getByRole('listitem');
  await expect(differences).toHaveText([/Cost 11 to 12/, /Availability 0.999 to 0.998/]);
  await field(ada.page, 'Compare with').selectOption('1');
  await expect(differences).toHaveText([/Cost 10 to 12/, /Acme/, /0.998/]);
  await audit(ada.page, 'catalog-revisions');
  await ada.page.getByRole('button', { name: /Acme’s spring prices/ }).click();
  await button(ada.page, 'Restore').click();
  await confirm(ada.page, 'Restore');
  await expect(await graces.cell(1, COST)).toHaveText('11');
  await expect(grace.page.getByText('Revision 4, saved by Ada')).toBeVisible();
});

test('a scenario says when its catalog moves on, and updates in one click; the old run stays', async ({
  signUp,
}) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const catalogId = await ada.createCatalog('Plant', PUMPS);
  await ada.open(`scenarios/${await pinnedScenario(ada, catalogId)}`);
  await button(page, 'Solve').click();
  await expect(figure(page, 'Cost')).toHaveText('20');
  const oldRun = page.url();

  await ada.open(`catalogs/${catalogId}`);
  await new Grid(page, 'Components').type(1, COST, '20');
  await saveAs(page, 2);
  await button(page, 'More actions').click();
  await expect(page.getByText('Scenarios use it, so it cannot be deleted.')).toBeVisible();
  await page.keyboard.press('Escape');
  await openTab(page, 'Used in');
  await expect(page.getByRole('row', { name: /Feed water/ })).toContainText('Older');
  await audit(page, 'catalog-uses');

  await link(page, 'Feed water').click();
  await expect(page.getByText('Newer figures in Plant')).toBeVisible();
  await page.getByRole('button', { name: /^Feed pumps/ }).click();
  await audit(page, 'scenario-outdated');
  await button(page, 'See what changed').click();
  await expect(page.getByRole('dialog')).toContainText(/Pumps › P-100.*Cost 10 to 20/);
  await confirm(page, 'Close');
  await button(page, 'Update').click();
  await expect(page.getByText('Newer figures in Plant')).toBeHidden();
  await button(page, 'Solve').click();
  await expect(figure(page, 'Cost')).toHaveText('32');
  await page.goto(oldRun);
  await expect(figure(page, 'Cost')).toHaveText('20');
});

test('a shared catalog is read-only and can be copied; withdrawing it breaks no scenario', async ({
  signUp,
}) => {
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace')];
  const catalogId = await ada.createCatalog('Plant', PUMPS);
  await grace.open('settings');
  const teamId = await field(grace.page, 'Team id').inputValue();
  await link(grace.page, 'Catalogs').click();
  await ada.open(`catalogs/${catalogId}?tab=sharing`);
  await button(ada.page, 'Share').click();
  await field(ada.page, 'The team’s id').fill(teamId);
  await confirm(ada.page, 'Share');
  await audit(ada.page, 'catalog-sharing');

  await expect(grace.page.getByText('From Ada’s team')).toBeVisible();
  await audit(grace.page, 'catalogs');
  await link(grace.page, 'Plant').click();
  const grid = new Grid(grace.page, 'Components');
  await grid.type(1, COST, '1');
  await expect(await grid.cell(1, COST)).toHaveText('10');
  await confirm(grace.page, 'Close');
  await chooseFromMenu(grace.page, 'More actions', 'Make a copy…');
  await confirm(grace.page, 'Copy');
  await expect(heading(grace.page)).toHaveText('Plant (copy)');
  await chooseFromMenu(grace.page, 'More actions', 'Delete…');
  await confirm(grace.page, 'Delete the catalog');
  await expect(grace.page.getByRole('table', { name: 'Catalogs' }).getByRole('link')).toHaveText(['Plant']);

  await grace.open(`scenarios/${await pinnedScenario(grace, catalogId)}`);
  await button(ada.page, 'Stop sharing').click();
  await confirm(ada.page, 'Stop sharing');
  await expect(grace.page.getByText('No longer shared with this team: Plant.')).toBeVisible();
  await field(grace.page, 'Target reliability').fill('0.999');
  await button(grace.page, 'Save and solve').click();
  await expect(figure(grace.page, 'Cost')).toHaveText('30');
});

test('a teammate’s save does not move the row under a half-typed cell', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const catalogId = await ada.createCatalog('Plant', PUMPS);
  await ada.open(`catalogs/${catalogId}`);
  const grid = new Grid(page, 'Components');
  await (await grid.cell(1, COST)).click();
  await page.keyboard.type('9');

  await ada.mutate('saveCatalog', {
    catalogId,
    baseRevisionNumber: 1,
    content: { ...PUMPS, categories: PUMPS.categories.toReversed() },
  });
  await expect(page.getByText('Revision 2, saved by')).toBeVisible();
  await page.keyboard.type('9\n');
  await button(page, 'Review and merge').click();
  await confirm(page, 'Merge with my changes');
  await expect(grid.row(2)).toContainText('P-100');
  await expect(await grid.cell(1, COST)).toHaveText('2');
  await expect(await grid.cell(2, COST)).toHaveText('99');
});
