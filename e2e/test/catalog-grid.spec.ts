import { audit } from '../support/audit.js';
import { expect, test } from '../support/fixtures.js';
import { button, chooseFromMenu, confirm, field, Grid, openTab, saveAs } from '../support/pages.js';
import type { Person } from '../support/person.js';
import { PUMPS } from '../support/samples.js';

async function contentOf(person: Person) {
  const id = new URL(person.page.url()).pathname.split('/').at(-1);
  return (await person.query('query ($id: ID!) { catalog(id: $id) { latestRevision { content } } }', { id }))
    .catalog.latestRevision.content;
}

test('a catalog is pasted, typed, mended, searched and sorted with the keyboard', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const grid = new Grid(page, 'Components');
  await ada.open('catalogs');
  await expect(page.getByText('No catalogs yet')).toBeVisible();
  await audit(page, 'catalogs-empty');
  await button(page, 'New catalog').click();
  await field(page, 'Name').fill('Plant');
  await confirm(page, 'Create catalog');
  await expect(page.getByText('No components yet.')).toBeVisible();

  await grid.paste([
    ['Name', 'Cost', 'Availability', 'Category'],
    ['P-100', '€ 1.200,50', '97,5 %', 'Pumps'],
    ['<img src=x>', '900', '97', 'Pumps'],
  ]);
  await expect(await grid.cell(1, 'Cost')).toHaveText('1200.5');
  await expect(await grid.cell(2, 'Availability')).toHaveAttribute('aria-invalid', 'true');

  await button(page, 'Save').click();
  await expect(grid.root).toBeFocused();
  await expect(page.getByText('Availability 97 must be between 0 and 1', { exact: true })).toBeVisible();
  await audit(page, 'catalog-fault');
  await page.keyboard.type('0.97\n');
  await page.keyboard.press('ControlOrMeta+Enter');
  for (const text of ['Valves', 'V-1', '', '0.999', '35']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('ControlOrMeta+Delete');
  await expect(page.getByText('2 components')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(grid.row(3)).toContainText('V-1');

  await page.keyboard.press('ControlOrMeta+Home');
  for (const key of ['ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter'])
    await page.keyboard.press(key);
  await expect(grid.row(1)).toContainText('V-1');
  await field(page, 'Search components').fill('pumps');
  await expect(page.getByText('2 of 3 components')).toBeVisible();
  await grid.type(1, 'Supplier', 'Acme');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Pumps\t<img src=x>\t\t0.97\t900\tAcme\t.*\nPumps\tP-100/,
  );

  await page.reload();
  await saveAs(page, 2);
  expect((await contentOf(ada)).categories).toEqual([
    {
      name: 'Pumps',
      components: [
        { name: 'P-100', availability: 0.975, uses: { cost: 1200.5 } },
        { name: '<img src=x>', availability: 0.97, uses: { cost: 900 }, supplier: 'Acme' },
      ],
    },
    { name: 'Valves', components: [{ name: 'V-1', availability: 0.999, uses: { cost: 35 } }] },
  ]);
});

test('every way of stating failure, other resources, discounts and units can be entered', async ({
  signUp,
}) => {
  const ada = await signUp('Ada');
  const { page } = ada;
  const grid = new Grid(page, 'Components');
  await ada.open(`catalogs/${await ada.createCatalog('Plant', { categories: [PUMPS.categories[1]] })}`);
  for (const way of [
    'MTBF and MTTR',
    'Failure rate',
    'Weibull lifetime',
    'Derated states',
    'Another resource…',
  ]) {
    await chooseFromMenu(page, 'Add column', way);
  }
  await field(page.getByRole('dialog'), 'Name').fill('weight');
  await confirm(page, 'Add column');
  await button(page, 'Add component').click();
  await grid.paste([
    ['Name', 'MTBF', 'MTTR', 'Failure rate', 'Weibull scale', 'Weibull shape', 'States', 'Weight'],
    ['Repaired', 990, 10, '', '', '', '', 4],
    ['Random', '', '', '2e-5', '', '', '', ''],
    ['Wearing', '', '', '', 5000, 1.5, '', ''],
    ['Derated', '', '', '', '', '', '100: 0.9 | 50: 0.06 | 0: 0.04', ''],
  ]);

  await (await grid.cell(1, 'Name')).click();
  await page.keyboard.press('Shift+Enter');
  await field(page, 'How it fails').selectOption('Assembly of parts');
  await field(page.getByRole('group', { name: 'part 1' }), 'Availability').fill('0.9');
  await field(page.getByRole('group', { name: 'part 1' }), 'Weight').fill('3');
  await field(page.getByRole('group', { name: 'part 2' }), 'Availability').fill('95%');
  await audit(page, 'component');
  await confirm(page, 'Apply');
  await expect(grid.root).toBeFocused();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(await grid.cell(1, 'Availability')).toHaveText('0.999');
  await page.keyboard.press('ControlOrMeta+y');
  await audit(page, 'catalog-ways');

  await openTab(page, 'Discounts and units');
  await button(page, 'Add discount step').click();
  await field(page, 'From units').fill('3');
  await field(page, 'Share of the price paid').fill('85');
  await field(page, 'Currency').fill('EUR');
  await field(page, 'Weight unit').fill('kg');
  await audit(page, 'catalog-settings');
  await saveAs(page, 2);

  const parts = [
    { name: 'Part 1', availability: 0.9, uses: { weight: 3 } },
    { name: 'Part 2', availability: 0.95 },
  ];
  const states = [
    [100, 0.9],
    [50, 0.06],
    [0, 0.04],
  ].map(([capacity, probability]) => ({ capacity, probability }));
  expect(await contentOf(ada)).toEqual({
    currency: 'EUR',
    units: { resources: { weight: 'kg' } },
    categories: [
      {
        name: 'Valves',
        discounts: [{ fromUnits: 3, factor: 0.85 }],
        components: [
          { name: 'V-1', uses: { cost: 2 }, parts },
          { name: 'Repaired', mtbf: 990, mttr: 10, uses: { weight: 4 } },
          { name: 'Random', failureRate: 2e-5 },
          { name: 'Wearing', weibull: { scale: 5000, shape: 1.5 } },
          { name: 'Derated', states },
        ],
      },
    ],
  });
});

test('a large catalog draws only the rows in sight', async ({ signUp }) => {
  const ada = await signUp('Ada');
  const components = Array.from({ length: 3000 }, (_, index) => ({
    name: `P-${index + 1}`,
    availability: 0.9,
  }));
  await ada.open(
    `catalogs/${await ada.createCatalog('Large', { categories: [{ name: 'Pumps', components }] })}`,
  );
  const grid = new Grid(ada.page, 'Components');
  await grid.root.press('ControlOrMeta+ArrowDown');
  await expect(grid.root.getByText('P-3000')).toBeInViewport();
  await expect(grid.root.getByText('P-2995')).toBeVisible();
  expect(await grid.root.getByRole('row').count()).toBeLessThan(50);
});
