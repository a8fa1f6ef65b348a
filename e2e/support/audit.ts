import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const LOOKS = [
  { name: 'narrow-dark', colorScheme: 'dark', size: { width: 390, height: 844 } },
  { name: 'wide-light', colorScheme: 'light', size: { width: 1360, height: 860 } },
] as const;

/**
 * Checks the page as it stands, narrow and dark, then wide and light: no serious axe finding, and no sideways
 * scrolling. With SCREENSHOTS set to a folder, it also saves a picture of each there.
 */
export async function audit(page: Page, name: string): Promise<void> {
  await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0);
  for (const look of LOOKS) {
    await page.setViewportSize(look.size);
    await page.emulateMedia({ colorScheme: look.colorScheme });
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
    if (process.env.SCREENSHOTS) {
      await page.evaluate(() => window.scrollTo(0, 0));
      const fullPage = (await page.getByRole('dialog').count()) === 0;
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${look.name}.png`), fullPage });
    }
    expect.soft(serious, `${name}, ${look.name}: axe`).toEqual([]);
    await expect.soft
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), `${name}, ${look.name}: width`)
      .toBeLessThanOrEqual(look.size.width);
  }
}
