import type { Page } from '@playwright/test';

export const median = (times: number[]) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

const painted = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Times steps by the processor time of the page's main thread, which other work on the machine barely moves. */
export async function stopwatch(page: Page) {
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
    return median(times);
  };
}

export async function wallClock(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Prints each step's time at two sizes, and their ratio. */
export function printComparison(
  sizes: [string, string],
  small: Record<string, number>,
  large: Record<string, number>,
): void {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  const rows = Object.keys(small).map((step) => [
    step,
    `${small[step].toFixed(0)} ms`,
    `${large[step].toFixed(0)} ms`,
    (large[step] / small[step]).toFixed(1),
  ]);
  console.log([['Step', ...sizes, 'Ratio'], ['---', '--:', '--:', '--:'], ...rows].map(line).join('\n'));
}
