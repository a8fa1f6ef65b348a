import type { Locator } from '@playwright/test';
import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, confirm, field, heading } from '../support/pages.js';
import { cells, chart, exported, finish, solve, STATION, table } from '../support/runs.js';

test('a comparison has a baseline, flags other problems, and lives in its address', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const optimal = await solve(ada, await ada.importScenario(STATION));
  const solution = { design: [{ 'P-100': 2 }, { 'V-1': 2 }] };
  await ada.mutate('keepDesign', { runId: optimal, solution, label: '<img src=x onerror=alert(1)>' });
  const dearer = structuredClone({ ...STATION, name: 'Dearer pumps' });
  dearer.subsystems[0].versions[0].uses.cost = 12;
  await solve(ada, await ada.importScenario(dearer));

  await ada.open(`runs/${optimal}`);
  await button(page, 'Compare').click();
  await field(page, 'Select run 2').check();
  await audit(page, 'pick-runs');
  await button(page, 'Compare 2 runs').click();
  const runs = table(page, 'Runs side by side');
  await expect(cells(runs, 'Cost')).toHaveText(['22', '24 +2 (+9.09%) worse']);
  await expect(cells(runs, 'Availability')).toHaveText(['0.989010', '0.989999 +0.000989 better']);
  await expect(cells(runs, 'Valves')).toHaveText(['1 × V-1', '2 × V-1 (differs)']);
  await expect(runs).toContainText('<img src=x onerror=alert(1)>');

  await button(page, 'Pick runs').click();
  await field(page, 'Select run 3').check();
  await confirm(page, 'Compare 3 runs');
  await expect(page.getByText('These runs answer 2 different problems')).toBeVisible();
  await expect(cells(runs, 'Cost').last()).toHaveText('26 +4 (+18.2%)');
  await expect(cells(runs, /P-100.*cost/)).toHaveText(['10', '10', '12 +2 (differs)']);
  await expect(cells(runs, 'Status')).toHaveText([/Undominated/, /Undominated/, 'Proved optimal']);
  await chart(page, 'Cost against availability');
  await audit(page, 'comparison');

  const colorOfThird = () =>
    runs.getByRole('columnheader', { name: 'Run 3' }).locator('path').first().getAttribute('fill');
  const color = await colorOfThird();
  await field(page, 'Differences only').check();
  await expect(cells(runs, 'Pumps')).toHaveCount(0);
  await chooseFromMenu(page, 'Actions for run 2', 'Make it the baseline');
  await expect(cells(runs, 'Cost').first()).toHaveText('22 −2 (−8.33%) better');
  await chooseFromMenu(page, 'Actions for run 1', 'Take it out');
  await expect(cells(runs, 'Cost')).toHaveCount(2);
  await page.reload();
  await expect(cells(runs, 'Cost')).toHaveText(['24', '26 +2 (+8.33%)']);
  await expect(field(page, 'Differences only')).toBeChecked();
  expect(await colorOfThird()).toBe(color);
  await page.goBack();
  await expect(cells(runs, 'Cost')).toHaveCount(3);
  expect((await exported(page, 'CSV file')).toString()).toMatch(/Cost,+22,.*24,.*26/);

  await button(page, 'Save for the team').click();
  await field(page, 'Name').fill('<b>Valves</b>');
  await confirm(page, 'Save');
  await expect(heading(page)).toHaveText('<b>Valves</b>');
  await chooseFromMenu(page, 'Actions for run 3', 'Take it out');
  await button(page, 'Save the changes').click();
  await expect(page).toHaveURL(/comparisons\/[\w-]+$/);
  await page.reload();
  await expect(cells(runs, 'Cost')).toHaveText(['22 −2 (−8.33%) better', '24']);
  await chooseFromMenu(page, 'More actions', 'Delete');
  await confirm(page, 'Delete');
  await expect(page.getByText('No saved comparisons yet')).toBeVisible();
});

test('twenty runs fit on a phone, and in a report with the baseline on every sheet', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const values = Array.from({ length: 20 }, (_, at) => (900 + 5 * at) / 1000);
  const input = { scenarioId: await ada.copyExample('lev5'), variable: 'TARGET', values };
  const ids = await finish(ada, (await ada.mutate('startSweep', input, 'batch { id }')).batch);
  await ada.open(`comparisons/new?runs=${ids}`);
  await expect(cells(table(page, 'Runs side by side'), 'Cost').nth(18)).toContainText('15.870');
  await audit(page, 'comparison-twenty');
  await chooseFromMenu(page, 'Export', 'Report to print');
  await expect(table(page, 'Runs side by side')).toHaveCount(5);
  await expect(page.getByRole('columnheader', { name: /Baseline/ })).toHaveCount(5);
  await expect(page.getByRole('columnheader', { name: /^Run 20/ })).toBeVisible();

  await ada.open(`comparisons/new?runs=${ids[0]}`);
  await expect(page.getByText('Pick 2 to 20 runs')).toBeVisible();
  const grace = await signUp('Grace');
  await grace.open(`comparisons/new?runs=${ids}`);
  await expect(grace.page.getByText('This could not be loaded')).toBeVisible();
});

test('runs are picked and compared by keyboard alone', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const runId = await solve(ada, await ada.importScenario(STATION));
  await ada.mutate('keepDesign', { runId, solution: { design: [{ 'P-100': 3 }, { 'V-1': 1 }] } });
  const reach = async (control: Locator, key: string) => {
    await expect(control).toBeVisible();
    for (let presses = 0; presses < 60; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) break;
      await page.keyboard.press('Tab');
    }
    await expect(control).toBeFocused();
    await page.keyboard.press(key);
  };
  await ada.open(`runs/${runId}`);
  await reach(button(page, 'Compare'), 'Enter');
  await reach(field(page, 'Select run 2'), 'Space');
  await reach(button(page, 'Compare 2 runs'), 'Enter');
  await reach(button(page, 'Actions for run 2'), 'Enter');
  await expect(page.getByRole('menuitem', { name: 'Make it the baseline' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(cells(table(page, 'Runs side by side'), 'Cost')).toHaveText(['22 −10 (−31.3%) better', '32']);
});

test('systems that are not repaired are compared by their reliability', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const input = { scenarioId: await ada.copyExample('gear-train'), variable: 'TARGET', values: [0.9, 0.98] };
  const ids = await finish(ada, (await ada.mutate('startSweep', input, 'batch { id }')).batch);
  await ada.open(`comparisons/new?runs=${ids}`);
  await chart(ada.page, 'Cost against reliability');
  await expect(cells(table(ada.page, 'Runs side by side'), 'Reliability').first()).toHaveText('0.998563');
  await audit(ada.page, 'comparison-reliability');
});
