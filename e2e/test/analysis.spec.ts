import { setTimeout as sleep } from 'node:timers/promises';
import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, downloaded, field, figure, heading } from '../support/pages.js';
import { cells, chart, launch, openTab, solve, STATION, table } from '../support/runs.js';

test('the analysis shows the figures that a hand calculation gives', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`runs/${await solve(ada, await ada.importScenario(STATION))}`);
  // Two pumps and a valve: 0.99 × 0.999, so down 0.01099 of the time.
  await expect(figure(page, 'Availability')).toHaveText('0.989010');
  await openTab(page, 'Analysis');
  await expect(figure(page, 'Downtime a year (h)')).toHaveText('96.272');
  await expect(cells(table(page, 'Weak points'), 'Pumps')).toHaveText(['0.990000', '90.9%']);
  await expect(cells(table(page, 'Importance'), 'Pumps')).toHaveText([
    '2 × P-100',
    '0.0999',
    '90.9%',
    '9.181',
    '10.990',
  ]);
  await expect(cells(table(page, 'One unit more or fewer'), 'Pumps')).toHaveText([
    '2 × P-100',
    '0.998001',
    '+10',
    /Misses the target\s*0\.899100/,
    '−10',
  ]);
  await expect(cells(table(page, 'Limits'), 'Cost')).toHaveText(['22', '40', '18', 'Has room']);

  await openTab(page, 'Risk');
  await field(page, 'Vary by').fill('50');
  await expect(page.getByText('varied by 50%')).toBeVisible();
  await page.getByText('The figures').click();
  // With half the MTBF a pump is down 10 hours in 55.
  await expect(cells(table(page, 'Sensitivity'), /Pumps.*MTBF/i)).toContainText(['90', '0.965975']);
  await field(page, 'Error factor').fill('1');
  await expect(figure(page, 'Chance of meeting the target')).toHaveText('100%');
  await expect(table(page, 'Monte Carlo check')).toContainText('0.989010');
  await expect(table(page, 'Monte Carlo check')).toContainText('Agrees');
  await field(page, 'Error factor').fill('0.5');
  await expect(page.getByRole('region', { name: 'Uncertain failure data' }).getByRole('alert')).toHaveText(
    'Error factor 0.5 must be between 1 and 100',
  );
});

test('what-if moves the figures without the server, and is kept as a run', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`runs/${await solve(ada, await ada.importScenario(STATION))}?tab=what-if`);
  await expect(figure(page, 'Cost')).toHaveText('22');
  await expect(button(page, 'Keep as a run')).toBeDisabled();

  await page.route('**/graphql', () => undefined);
  await button(page, 'One fewer: Pumps, P-100').click();
  await expect(figure(page, 'Availability')).toHaveText('0.899100');
  await expect(
    page.getByRole('region', { name: 'Figures of this design' }).getByRole('status'),
  ).toContainText('target');
  await field(page, 'Pumps, P-100').fill('many');
  await expect(page.locator('#content').getByRole('alert')).toContainText('must be a whole number');
  await expect(button(page, 'Keep as a run')).toBeDisabled();
  await field(page, 'Pumps, P-100').fill('9');
  await field(page, 'Valves, V-1').press('ArrowUp');
  await field(page, 'Valves, V-1').press('ArrowUp');
  await expect(figure(page, 'Availability')).toHaveText('0.999999998');
  await page.unrouteAll({ behavior: 'ignoreErrors' });

  await page.reload();
  await field(page, 'Pumps, P-100').fill('9');
  await field(page, 'Valves, V-1').fill('3');
  await openTab(page, 'Design');
  await openTab(page, 'What if');
  await expect(figure(page, 'Cost')).toHaveText('96');
  await button(page, 'Keep as a run').click();
  await expect(heading(page)).toHaveText('Run 2 · What if, from run 1');
  await expect(page.getByText('This hand-made design breaks a rule')).toBeVisible();
  await expect(button(page, 'Choose')).toBeHidden();
  await openTab(page, 'Risk');
  await expect(table(page, 'Monte Carlo check')).toContainText('Too rare to tell');
});

test('a typed design with lifetimes has a mean time to failure, and infinite worth is shown as such', async ({
  signUp,
}) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const subsystems = [
    { name: 'Fans', maxUnits: 4, versions: [{ name: 'F', failureRate: 0.001, uses: { cost: 1 } }] },
  ];
  await ada.open(`scenarios/${await ada.importScenario({ ...STATION, missionTime: 100, subsystems })}`);
  await expect(button(page, 'Solve')).toBeVisible();
  // On a slow line, the count is typed while the solver is still loading. That thread must not be given up.
  let threads = 0;
  page.on('worker', () => threads++);
  await page.context().route('**/_next/static/chunks/**', async (route) => {
    if (threads > 0) await sleep(400);
    await route.continue();
  });
  const dialog = await launch(page, 'Type in a design');
  await field(dialog, 'Fans, F').fill('2');
  await expect(figure(page, 'Reliability')).toHaveText('0.990944');
  expect(threads).toBe(1);
  await page.context().unrouteAll({ behavior: 'wait' });
  await audit(page, 'type-design');
  await button(dialog, 'Keep as a run').click();
  await expect(heading(page)).toHaveText('Run 1');
  await openTab(page, 'Analysis');
  await expect(figure(page, 'Mean time to failure')).toHaveText('1,500');
  await expect(cells(table(page, 'Importance'), 'Fans').last()).toHaveText('∞');
  await chart(page, 'Reliability over time');
  await audit(page, 'analysis-lifetime');
});

test('each tab of a multi-state run is drawn, and its report prints', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  await ada.open(`runs/${await solve(ada, await ada.copyExample('lev5'))}?tab=analysis`);
  await expect(table(page, 'By demand level').getByRole('rowheader')).toHaveText(['100', '80', '50', '20']);
  // 8,755 hours, short 0.007886 of them.
  await expect(figure(page, 'Loss of load')).toHaveText(/^69\.0/);
  await chart(page, 'Delivered capacity against demand');
  await audit(page, 'analysis');
  const image = await downloaded(page, () =>
    page.getByRole('button', { name: /^Download as image/ }).click(),
  );
  expect(image.subarray(1, 4).toString()).toBe('PNG');

  await openTab(page, 'Risk');
  await chart(page, 'Tornado chart');
  await audit(page, 'risk');
  await openTab(page, 'What if');
  await button(page, 'One more: Primary feeders, Version 1').click();
  await expect(figure(page, 'Cost')).toHaveText('16.460');
  await audit(page, 'what-if');

  await chooseFromMenu(page, 'Export', 'Report to print');
  await expect(heading(page)).toHaveText('Levitin coal transport system: Run 1');
  await expect(table(page, 'Monte Carlo check')).toContainText('0.992114');
  await audit(page, 'run-report');
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 703, height: 1000 });
  await expect(page.getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  const cutOff = await page
    .getByRole('group')
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.ariaLabel),
    );
  expect(cutOff).toEqual([]);
});

test('a plan is analysed period by period', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const scenarioId = await ada.importScenario({
    ...{
      format: 1,
      kind: 'expansion',
      name: 'Growing station',
      objective: 'cost',
      target: 0.85,
      interestRate: 0.25,
    },
    periods: [0, 1].map((year) => ({ year, demand: [{ level: 50 * (year + 1), duration: 1000 }] })),
    subsystems: [
      {
        name: 'Pumps',
        maxUnitsPerPeriod: 3,
        versions: [{ name: 'P', capacity: 50, availability: 0.9, installed: 1, uses: { cost: 10 } }],
      },
    ],
  });
  await ada.open(`runs/${await solve(ada, scenarioId)}`);
  const timeline = table(page, 'Timeline of purchases');
  await expect(cells(timeline, 'Pumps')).toHaveText(['1 × P', 'Nothing', '2 × P']);
  await expect(cells(timeline, 'Present cost')).toHaveText(['0', '16']);
  await expect(cells(timeline, 'Capacity')).toHaveText(['50', '150']);
  await expect(cells(timeline, 'Availability')).toHaveText(['0.900000', '0.972000']);
  await openTab(page, 'Analysis');
  // In year 1, 50 are lacking with chance 0.027, and 100 with chance 0.001.
  await expect(cells(table(page, 'Losses by period'), '1')).toHaveText([
    '0.972000',
    '+0.122',
    '245.280',
    '28',
    '1,450',
  ]);
  await page.getByRole('radio', { name: '0' }).check();
  await expect(figure(page, 'Unserved demand')).toHaveText('5,000');
  await audit(page, 'plan-analysis');
  await openTab(page, 'What if');
  await field(page, 'Pumps, P').fill('1');
  await expect(figure(page, 'Present cost')).toHaveText('26');
});
