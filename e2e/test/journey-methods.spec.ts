import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, confirm, field, heading, link } from '../support/pages.js';
import { cells, chart, comment, launch, openTab, table } from '../support/runs.js';

test('several methods and seeds stand beside the proved optimum', async ({ signUp }) => {
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace')];
  await grace.joinTeamOf(ada);
  await grace.open('runs');
  await expect(grace.page.getByText('No runs yet')).toBeVisible();

  const { page } = ada;
  await ada.open(`scenarios/${await ada.copyExample('lev5')}`);
  const dialog = await launch(page, 'Compare methods and seeds');
  await dialog.getByLabel('GENITOR', { exact: true }).check();
  await dialog.getByLabel('Tabu-genetic search').check();
  await field(dialog, 'Seeds').fill('3');
  await field(dialog, 'Most evaluations').fill('20000');
  await audit(page, 'methods-dialog');
  await button(dialog, 'Start 7 runs').click();

  await expect(page.getByText('7 runs done', { exact: true })).toBeVisible({ timeout: 90_000 });
  await expect(table(grace.page, 'Runs').getByRole('row')).toHaveCount(8);
  const { team } = await ada.query(
    'query ($id: ID!) { team(id: $id) { runs(direction: ASC) { nodes { method result { cost } } } } }',
    { id: ada.teamId },
  );
  const runs: { method: string; result: { cost: number } }[] = team.runs.nodes;
  const costs = runs.filter(({ method }) => method === 'genitor').map(({ result }) => result.cost);
  const mean = (costs[0] + costs[1] + costs[2]) / 3;
  const deviation = Math.sqrt(costs.reduce((sum, cost) => sum + (cost - mean) ** 2, 0) / 2);
  const expectStatistics = async () => {
    const methods = table(page, 'Methods over their seeds');
    await expect(cells(methods, /^exact/i)).toContainText([
      '1 of 1',
      '15.870',
      '15.870',
      '15.870',
      '–',
      '0%',
    ]);
    const shown = (await cells(methods, /^genitor/i).allTextContents()).map(parseFloat);
    const expected = [3, Math.min(...costs), mean, Math.max(...costs), deviation];
    expected.forEach((value, place) => expect(shown[place]).toBeCloseTo(value, 2));
    expect(shown[6]).toBeCloseTo(+(100 * (mean / 15.87 - 1)).toPrecision(3), 5);
  };
  await expectStatistics();
  await chart(page, 'Best, mean and worst by method');
  await audit(page, 'batch-methods');

  await link(page, 'Compare all').click();
  const sideBySide = table(page, 'Runs side by side');
  await expect(cells(sideBySide, 'Status')).toContainText(['Proved optimal', ...Array(6).fill('Feasible')]);
  const shownCosts = await cells(sideBySide, 'Cost').allTextContents();
  expect(shownCosts.map(parseFloat)).toEqual(runs.map(({ result }) => result.cost));
  const gaps = await cells(sideBySide, 'Gap to the proved optimum').allTextContents();
  runs.forEach(({ result }, place) =>
    expect(parseFloat(gaps[place])).toBeCloseTo(100 * (result.cost / 15.87 - 1), 2),
  );
  await expectStatistics();
  await expect(page.getByText('different problems')).toBeHidden();
  await chart(page, 'Convergence');
  await audit(page, 'comparison-methods');

  await button(page, 'Save for the team').click();
  await field(page, 'Name').fill('Heuristics against the proof');
  await confirm(page, 'Save');
  await expect(heading(page)).toHaveText('Heuristics against the proof');
  await openTab(page, 'Discussion');

  await link(grace.page, 'Comparisons').click();
  await expect(cells(table(grace.page, 'Comparisons'), /^Heuristics/).first()).toHaveText('7');
  await audit(grace.page, 'comparisons');
  await link(grace.page, 'Heuristics against the proof').click();
  await expect(cells(table(grace.page, 'Runs side by side'), 'Cost').first()).toHaveText('15.870');
  await openTab(grace.page, 'Discussion');
  await comment(grace.page, 'Start a thread', 'None of them beats 15.870.');
  await expect(page.getByRole('article')).toContainText('None of them beats 15.870.');
});
