import { expect, test } from '../support/fixtures.js';
import { button, confirm, field, Grid } from '../support/pages.js';
import type { Person } from '../support/person.js';
import { fileOf } from '../support/samples.js';
import { printComparison, stopwatch, wallClock } from '../support/timing.js';

const [SMALL, LARGE] = [100, 10_000];
const REPEATS = 40;

function catalogFile(size: number): string {
  const rows = Array.from({ length: size }, (_, n) =>
    [
      `Category ${Math.floor(n / 50)}`,
      `Model ${n}`,
      20 + (n % 90),
      (900 + (n % 97)) / 1000,
      100 + ((n * 7919) % 5000),
      `Supplier ${n % 31}`,
    ].join(','),
  );
  return ['category,name,capacity,availability,cost,supplier', ...rows].join('\n');
}

async function measure(person: Person, size: number): Promise<Record<string, number>> {
  const { page } = person;
  const grid = new Grid(page, 'Components');
  const shown = () => page.getByText(`${size.toLocaleString('en')} components`, { exact: true }).waitFor();
  await person.open('catalogs');
  await button(page, 'Import a spreadsheet').click();
  const preview = await wallClock(async () => {
    await field(page, 'Table file').setInputFiles(fileOf(`${size}.csv`, catalogFile(size)));
    await page.getByText('What the import does').waitFor();
  });
  const store = await wallClock(() => confirm(page, 'Import').then(shown));

  const median = await stopwatch(page);
  const { keyboard } = page;
  const scroller = await grid.root.elementHandle();
  const scroll = await median(REPEATS, (turn) =>
    scroller!.evaluate((box, top) => void box.scrollTo({ top }), 60 * (turn + 1)),
  );
  await grid.root.press('ControlOrMeta+Home');
  const move = await median(REPEATS, () => keyboard.press('ArrowDown'));
  for (let column = 0; column < 2; column++) await keyboard.press('ArrowRight');
  const edit = await median(REPEATS, () => keyboard.type('7\n'));
  await expect(await grid.cell(2 * REPEATS, 'Capacity')).toHaveText('7');

  for (const key of ['ControlOrMeta+Home', 'ArrowUp', 'ArrowRight']) await keyboard.press(key);
  const sort = await median(9, () => keyboard.press('Enter'));
  await field(page, 'Search components').focus();
  const search = await median(9, (turn) => keyboard.press('supplier3'[turn]));
  return {
    'Preview the file (wall clock)': preview,
    'Import it and show the grid (wall clock)': store,
    'Scroll, a frame': scroll,
    'Move the cursor': move,
    'Type into a cell and check it': edit,
    'Sort by name': sort,
    'Search, a key': search,
  };
}

test('the catalog grid, small against large', async ({ signUp }) => {
  const person = await signUp('Ada');
  await measure(person, SMALL);
  const [small, large] = [await measure(person, SMALL), await measure(person, LARGE)];
  printComparison(['100 components', '10,000 components'], small, large);
});
