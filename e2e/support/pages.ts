import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';

type Scope = Page | Locator;

export const button = (scope: Scope, name: string): Locator =>
  scope.getByRole('button', { name, exact: true });
export const link = (scope: Scope, name: string): Locator => scope.getByRole('link', { name, exact: true });
export const field = (scope: Scope, label: string): Locator => scope.getByLabel(label, { exact: true });
export const heading = (page: Page): Locator => page.getByRole('heading', { level: 1 });

/** The value of one of the large figures at the top of a run. */
export function figure(page: Page, label: string): Locator {
  return page
    .locator('dl > div', { has: page.getByText(label, { exact: true }) })
    .locator('dd')
    .first();
}

export async function chooseFromMenu(
  page: Page,
  menu: string | RegExp,
  item: string | RegExp,
): Promise<void> {
  await page.getByRole('button', { name: menu }).click();
  await page.getByRole('menu').getByText(item).click();
}

/** Presses the open dialog's button, and waits until the dialog has done its work and gone. */
export async function confirm(page: Page, name: string): Promise<void> {
  await button(page.getByRole('dialog'), name).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** The bytes of the file that `start` downloads. */
export async function downloaded(page: Page, start: () => Promise<unknown>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return readFile(await download.path());
}

/** A grid of the pages. Rows are counted from 1 as they are shown; columns go by their headings. */
export class Grid {
  readonly root: Locator;

  constructor(
    private readonly page: Page,
    label: string,
  ) {
    this.root = page.getByRole('grid', { name: label, exact: true });
  }

  row(number: number): Locator {
    return this.root.locator(`[aria-rowindex="${number + 1}"]`);
  }

  async cell(row: number, column: string): Promise<Locator> {
    await expect(this.root.getByRole('columnheader', { name: column, exact: true })).toBeAttached();
    const headings = await this.root.getByRole('columnheader').allTextContents();
    return this.row(row)
      .getByRole('gridcell')
      .nth(headings.indexOf(column) - 1);
  }

  async type(row: number, column: string, text: string): Promise<void> {
    await (await this.cell(row, column)).click();
    // A click on the cell that already had the cursor opens its editor, with the old text in it.
    await this.page.keyboard.press('Escape');
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  /** Pastes at the cursor, through the real clipboard. */
  async paste(rows: (string | number)[][]): Promise<void> {
    await this.page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      rows.map((row) => row.join('\t')).join('\r\n'),
    );
    await this.root.press('ControlOrMeta+V');
  }
}

export async function openTab(page: Page, name: string): Promise<void> {
  await page
    .getByRole('main')
    .getByRole('link', { name: new RegExp(`^${name}( ?\\d+)?$`) })
    .click();
}

/** Saves through the bar at the foot of an editor, and waits for that revision. */
export async function saveAs(page: Page, revision: number, note = ''): Promise<void> {
  const bar = page.getByRole('region', { name: 'Unsaved changes' });
  await field(bar, 'Note').fill(note);
  await button(bar, 'Save').click();
  await expect(bar).toBeHidden();
  await expect(page.getByText(`Revision ${revision}, saved by`)).toBeVisible();
}
