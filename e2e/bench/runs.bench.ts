import type { Locator } from '@playwright/test';
import { createPool, joinDatabase } from '@redoubt/db';
import { expect, test } from '../support/fixtures.js';
import type { Person } from '../support/person.js';
import { finish } from '../support/runs.js';
import type { Server } from '../support/server.js';
import { median, printComparison } from '../support/timing.js';

const [SOLVED, LARGE] = [100, 10_000];
const REPEATS = 7;
/** A person looks at a page for at least this long before clicking on. */
const SETTLE_MS = 1500;
const ROWS = 'table[aria-label=Runs] tbody tr';
const CHARTS = '[role=img] canvas';

/** Half a sweep and half one search over many seeds, so that both inputs and histories differ. */
async function solveRuns(person: Person): Promise<string[]> {
  const scenarioId = await person.copyExample('lev5');
  const steps = Array.from({ length: SOLVED / 2 }, (_, at) => at + 1);
  const sweep = { scenarioId, variable: 'TARGET', values: steps.map((step) => (945 + step) / 1000) };
  const searches = { scenarioId, methods: [{ method: 'genitor' }], seeds: steps, maxEvaluations: 20_000 };
  const swept = await finish(
    person,
    (await person.mutate('startSweep', sweep, 'batch { id }')).batch,
    240_000,
  );
  const searched = await finish(
    person,
    (await person.mutate('startMethodBatch', searches, 'batch { id }')).batch,
    240_000,
  );
  return [...swept.slice(-10), ...searched.slice(-10)];
}

/** Copies the solved runs with their results, since solving all of them would measure nothing more. */
async function copyRuns(server: Server, teamId: string): Promise<void> {
  const { url } = await joinDatabase({ dataDir: server.env.REDOUBT_DATA_DIR! });
  const pool = createPool(url, 1);
  await pool.query(
    `WITH copies AS (
       SELECT run, gen_random_uuid() AS id, run.number + round * $2 AS number
       FROM "Run" run, generate_series(1, $3::int) round WHERE run."teamId" = $1),
     runs AS (
       INSERT INTO "Run" SELECT copy.* FROM copies, jsonb_populate_record(run,
         jsonb_build_object('id', id, 'number', number, 'batchId', NULL, 'batchPoint', NULL)) copy)
     INSERT INTO "RunOutput" SELECT copy.* FROM copies JOIN "RunOutput" output ON output."runId" = (run).id,
       jsonb_populate_record(output, jsonb_build_object('runId', copies.id)) copy`,
    [teamId, SOLVED, LARGE / SOLVED - 1],
  );
  await pool.end();
}

/** When the first frame held `count` of `selector`, by the page's own clock. */
async function shownAt({ page }: Person, selector: string, count: number): Promise<number> {
  const shown = await page.waitForFunction(
    (wanted) => document.querySelectorAll(wanted.selector).length >= wanted.count && performance.now(),
    { selector, count },
  );
  return Number(await shown.jsonValue());
}

/** From asking for the address until `count` of `selector` are shown. */
async function timeToShow(person: Person, path: string, selector: string, count: number): Promise<number> {
  const times: number[] = [];
  for (let turn = 0; turn <= REPEATS; turn++) {
    await person.page.goto('about:blank');
    await person.page.goto(`/teams/${person.teamId}/${path}`, { waitUntil: 'commit' });
    const shown = await shownAt(person, selector, count);
    // The first turn fills the browser's cache.
    if (turn > 0) times.push(shown);
  }
  return median(times);
}

/** The same from a click, in an app that was just loaded and has seen neither page nor data. */
async function timeFromClick(
  person: Person,
  path: string,
  prepare: () => Promise<Locator>,
  selector: string,
  count: number,
) {
  const times: number[] = [];
  for (let turn = 0; turn < REPEATS; turn++) {
    await person.open(path);
    const target = await prepare();
    await person.page.waitForTimeout(SETTLE_MS);
    const clickedAt = await target.evaluate((element: HTMLElement) => {
      const now = performance.now();
      element.click();
      return now;
    });
    const shown = await shownAt(person, selector, count);
    times.push(shown - clickedAt);
  }
  return median(times);
}

async function measure(person: Person, compared: string[]): Promise<Record<string, number>> {
  const { page } = person;
  const comparison = `comparisons/new?runs=${compared}`;
  const runsLink = async () => page.getByRole('navigation').getByRole('link', { name: 'Runs' });
  const compareButton = async () => {
    await page.getByLabel('Select the first 20 runs').check();
    return page.getByRole('button', { name: 'Compare 20 runs' });
  };
  return {
    'Click: run table': await timeFromClick(person, 'scenarios', runsLink, ROWS, 50),
    'Click: comparison of 20 runs, with both charts': await timeFromClick(
      person,
      'runs',
      compareButton,
      CHARTS,
      2,
    ),
    'Address: run table': await timeToShow(person, 'runs', ROWS, 50),
    'Address: run table, searched and sorted': await timeToShow(
      person,
      'runs?search=coal+genitor&sort=cost',
      ROWS,
      50,
    ),
    'Address: comparison of 20 runs, its table': await timeToShow(person, comparison, 'thead th a', 20),
    'Address: comparison of 20 runs, with both charts': await timeToShow(person, comparison, CHARTS, 2),
  };
}

test('the run table and a comparison, in a small team and a large one', async ({ signUp, server }) => {
  const person = await signUp('Ada');
  const compared = await solveRuns(person);
  const small = await measure(person, compared);
  await copyRuns(server, person.teamId);
  await person.open('runs');
  await expect(person.page.getByText('1–50 of 10,000 runs')).toBeVisible();
  printComparison(['100 runs', '10,000 runs'], small, await measure(person, compared));
});
