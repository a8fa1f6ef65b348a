import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, confirm, field, figure, heading } from '../support/pages.js';
import { cells, chart, clickFirstPoint, launch, table } from '../support/runs.js';

test('a gear train is picked from its front, kept and chosen', async ({ signUp }) => {
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace')];
  await grace.joinTeamOf(ada, 'VIEWER');
  const scenario = `scenarios/${await ada.copyExample('gear-train')}`;
  await grace.open(scenario);

  const { page } = ada;
  await ada.open(scenario);
  const dialog = await launch(page, 'Find the trade-off front');
  await field(dialog, 'Cost').uncheck();
  await expect(button(dialog, 'Find the front')).toBeDisabled();
  await field(dialog, 'Cost').check();
  await field(dialog, 'Weight').check();
  await audit(page, 'front-dialog');
  await button(dialog, 'Find the front').click();

  await expect(page.getByText('The whole front: 85 designs')).toBeVisible({ timeout: 60_000 });
  const points = table(page, 'Designs on the front');
  await expect(points.getByRole('row')).toHaveCount(86);
  await expect(points.getByRole('row', { name: /Best compromise/ }).getByRole('button')).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  const plot = await chart(page, 'Trade-off front');
  await audit(page, 'front');

  // The least cost that meets the target is 34, and the best reliability within the limits 0.998563.
  await clickFirstPoint(plot);
  await expect(figure(page, 'Cost')).toHaveText('34');
  await points
    .getByRole('row', { name: /0\.998563 \(100\)/ })
    .getByRole('button')
    .press('Enter');
  await expect(figure(page, 'Reliability')).toHaveText('0.998563');
  await page.reload();
  await expect(figure(page, 'Reliability')).toHaveText('0.998563');
  const cost = await figure(page, 'Cost').innerText();

  await button(page, 'Keep as a run').click();
  await expect(heading(page)).toHaveText(/^Run 2 · Design \d+ of front 1$/);
  await expect(figure(page, 'Reliability')).toHaveText('0.998563');
  await expect(table(page, 'Bill of materials').getByRole('row').last()).toContainText(cost);
  await button(page, 'Choose').click();
  await field(page, 'Reason').fill('The most reliable train within the weight limit.');
  await confirm(page, 'Choose this design');

  const chosen = grace.page.getByRole('region', { name: 'Chosen design' });
  await expect(chosen).toContainText(`cost ${cost}, at 0.998563`);
  await expect(chosen).toContainText('The most reliable train within the weight limit.');
  await expect(chosen).toContainText('Chosen by Ada');
  await expect(button(chosen, 'Withdraw')).toBeHidden();
  await grace.open(`${scenario}?tab=runs`);
  await expect(cells(table(grace.page, 'Runs'), /Run 2.*Chosen/)).toContainText([
    'hand-made',
    cost,
    '0.998563',
  ]);
  await audit(grace.page, 'scenario-runs');

  await button(page, 'Withdraw').click();
  await confirm(page, 'Withdraw');
  await expect(chosen).toBeHidden();
  await grace.open(`${scenario}?tab=discussion`);
  await expect(grace.page.getByRole('region', { name: 'Earlier choices' })).toContainText(
    'The most reliable train',
  );
});
