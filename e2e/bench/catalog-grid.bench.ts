import type { Page } from '@playwright/test';
import { expect, test } from '../support/fixtures.js';
import { button, confirm, field, Grid } from '../support/pages.js';
import type { Person } from '../support/person.js';
import { fileOf } from '../support/samples.js';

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

const painted = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Times steps by the processor time of the page's main thread, which other work on the machine barely moves. */
async function stopwatch(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async () =>
    1000 *
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!
      .value;
  return async (repeats: number, step: (turn: number) => Promise<unknown>): Promise<number> => {
    const times: number[] = [];
    for (let turn = 0; turn < repeats; turn++) {
      const before = await busyMs();
      await step(turn);
      await painted(page);
      times.push((await busyMs()) - before);
    }
    return times.sort((a, b) => a - b)[Math.floor(repeats / 2)];
  };
}

async function wallClock(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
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
  const round = (value: number) => Number(value.toFixed(1));
  const rows = Object.keys(small).map((step) => [
    step,
    {
      [`${SMALL}, ms`]: round(small[step]),
      [`${LARGE}, ms`]: round(large[step]),
      ratio: round(large[step] / small[step]),
    },
  ]);
  console.table(Object.fromEntries(rows));
});
