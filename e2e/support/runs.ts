import { expect, type Locator, type Page } from '@playwright/test';
import { button, downloaded, field } from './pages.js';
import type { Person } from './person.js';

export const table = (page: Page, name: string): Locator => page.getByRole('table', { name, exact: true });

/** The cells after the row heading `name`, in the first row that has it. */
export function cells(scope: Locator, name: string | RegExp): Locator {
  const heading = scope.page().getByRole('rowheader', { name, exact: true });
  return scope.getByRole('row').filter({ has: heading }).first().getByRole('cell');
}

export async function openTab(page: Page, name: string): Promise<void> {
  await page
    .locator('#content')
    .getByRole('navigation')
    .getByRole('link', { name: new RegExp(`^${name}( ?\\d+)?$`) })
    .last()
    .click();
}

/** Opens one of the dialogs beside a scenario's Solve button. */
export async function launch(page: Page, way: string): Promise<Locator> {
  await button(page, 'More ways to run').click();
  await page.getByRole('menuitem', { name: way }).click();
  return page.getByRole('dialog', { name: way });
}

export function exported(page: Page, format: string): Promise<Buffer> {
  return downloaded(page, async () => {
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: format }).click();
  });
}

export async function comment(scope: Page | Locator, label: string, text: string): Promise<void> {
  await field(scope, label).fill(text);
  await field(scope, label).press('Control+Enter');
  await expect(field(scope, label)).toHaveValue('');
}

/** A chart, once it has been drawn. */
export async function chart(page: Page, name: string): Promise<Locator> {
  const box = page.getByRole('img', { name, exact: true });
  await expect(box.locator('canvas').first()).toBeVisible();
  return box;
}

/** Clicks the leftmost point of a chart, which is found as a person finds it: by the shape of the pointer. */
export async function clickFirstPoint(box: Locator): Promise<void> {
  await box.scrollIntoViewIfNeeded();
  const position = await box.evaluate((element) => {
    const surface = element.firstElementChild as HTMLElement;
    const { left, top, width, height } = surface.getBoundingClientRect();
    for (let x = 0; x < width; x += 4) {
      for (let y = 40; y < height; y += 4) {
        surface.dispatchEvent(new MouseEvent('mousemove', { clientX: left + x, clientY: top + y }));
        if (surface.style.cursor === 'pointer') return { x: x + 1, y };
      }
    }
    throw new Error('The chart has no point to click.');
  });
  await box.click({ position });
}

/** Starts a run through the API, and gives its id once it has ended. */
export async function solve(person: Person, scenarioId: string, settings: object = {}): Promise<string> {
  const { run } = await person.mutate('startRun', { scenarioId, ...settings }, 'run { id }');
  const state = async () =>
    (await person.query('query ($id: ID!) { run(id: $id) { state } }', run)).run.state;
  await expect.poll(state, { timeout: 60_000 }).toBe('DONE');
  return run.id;
}

export async function finish(person: Person, batch: { id: string }, timeout = 60_000): Promise<string[]> {
  const read = async () =>
    (
      await person.query(
        'query ($id: ID!) { batch(id: $id) { finished runs(direction: ASC) { nodes { id } } } }',
        batch,
      )
    ).batch;
  await expect.poll(async () => (await read()).finished, { timeout }).toBe(true);
  return (await read()).runs.nodes.map(({ id }: { id: string }) => id);
}

/** Small enough to check by hand: a pump is down one time in ten, and the valve one time in a thousand. */
export const STATION = {
  format: 1,
  kind: 'redundancy',
  name: 'Pump station',
  objective: 'cost',
  target: 0.98,
  limits: { cost: 40 },
  subsystems: [
    { name: 'Pumps', maxUnits: 9, versions: [{ name: 'P-100', mtbf: 90, mttr: 10, uses: { cost: 10 } }] },
    { name: 'Valves', maxUnits: 9, versions: [{ name: 'V-1', availability: 0.999, uses: { cost: 2 } }] },
  ],
};
