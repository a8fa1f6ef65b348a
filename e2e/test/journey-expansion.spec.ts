import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, confirm, field, figure, Grid } from '../support/pages.js';
import { cells, chart, table } from '../support/runs.js';

const unit = (name: string, capacity: number, availability: number, cost: number) => ({
  name,
  capacity,
  availability,
  uses: { cost },
});

const EQUIPMENT = {
  categories: [
    { name: 'Crushers', components: [unit('Small', 100, 0.99, 10), unit('Large', 200, 0.99, 17)] },
    { name: 'Conveyors', components: [unit('Belt', 100, 0.999, 2)] },
  ],
};

test('a higher interest rate turns “build large now” into “add later”', async ({ signUp }) => {
  const [ada, grace] = [await signUp('Ada'), await signUp('Grace')];
  await grace.joinTeamOf(ada);
  await ada.createCatalog('Equipment', EQUIPMENT);
  const { page } = ada;

  await test.step('build the plan', async () => {
    await ada.open('scenarios/new/expansion');
    await field(page, 'Scenario name').fill('Quarry');
    await field(page, 'Target availability').fill('0.95');
    await field(page, 'Interest rate').fill('2');
    await button(page, 'From a catalog').click();
    await button(page, 'Select all').click();
    await confirm(page, 'Add 2 subsystems');
    await page.getByRole('button', { name: /^Conveyors/ }).click();
    await new Grid(page, 'Components of Conveyors').type(1, 'Installed', '1');

    await button(page, 'Grow the demand').click();
    await field(page, 'Periods').last().fill('2');
    await field(page, 'Years apart').fill('5');
    await field(page, 'Growth a year').fill('14');
    await audit(page, 'growth');
    await confirm(page, 'Make the periods');
    await button(page, 'Year 5 peak 192.541').click();
    await audit(page, 'expansion');
    await button(page, 'Create scenario').click();
    await expect(page.getByText('Revision 1, saved by Ada')).toBeVisible();
  });
  const scenario = page.url();

  await test.step('at 2%, one large crusher now and a second belt in year 5', async () => {
    await button(page, 'Solve').click();
    // 17 + 2 / 1.02⁵
    await expect(figure(page, 'Present cost')).toHaveText('18.811');
  });

  await test.step('at 10%, a small crusher now, and another with the belt in year 5', async () => {
    await grace.page.goto(scenario);
    await field(grace.page, 'Interest rate').fill('10');
    await button(grace.page, 'Save and solve').click();
    // 10 + 12 / 1.1⁵
    await expect(figure(grace.page, 'Present cost')).toHaveText('17.451');
  });

  await test.step('see the plan over time', async () => {
    const timeline = table(grace.page, 'Timeline of purchases');
    await expect(cells(timeline, 'Crushers')).toHaveText(['Nothing', '1 × Small', '1 × Small']);
    await expect(cells(timeline, 'Present cost')).toHaveText(['10', '7.451']);
    await chart(grace.page, 'Capacity against demand by period');
    await chart(grace.page, 'Cash flow');
    await audit(grace.page, 'plan');
  });

  await test.step('compare both plans', async () => {
    await button(page, 'Compare').click();
    await field(page, 'Select run 2').check();
    await button(page, 'Compare 2 runs').click();
    await expect(page.getByText('What differs: Interest rate.')).toBeVisible();
    const plans = table(page, 'Runs side by side');
    await expect(cells(plans, 'Cost')).toHaveText(['18.811', '17.451 −1.360 (−7.23%)']);
    await expect(cells(plans, 'Interest rate')).toHaveText(['0.02', '0.1 +0.08 (differs)']);
    const inYear = (year: number) => plans.getByRole('rowgroup').filter({ hasText: `Year ${year}` });
    await expect(cells(inYear(0), 'Crushers')).toHaveText(['1 × Large', '1 × Small (differs)']);
    await expect(cells(inYear(5), 'Crushers')).toHaveText(['none', '1 × Small (differs)']);
    await expect(cells(inYear(5), 'Conveyors')).toHaveText(['1 × Belt', '1 × Belt']);

    await grace.page.goto(page.url());
    await expect(cells(table(grace.page, 'Runs side by side'), 'Cost')).toContainText(['18.811', '17.451']);
    await audit(page, 'comparison-plans');
  });
});
