import { THRESHOLDS } from '../thresholds.js';
import type { Branch, Quest } from './branch.js';
import { generateColumns } from './columns.js';
import { guess } from './guess.js';
import type { Prices, Source } from './option.js';

const ROUNDS_PER_GUESS = 4;

export const isLongPlan = ({ model }: Quest): boolean =>
  model.kind === 'expansion' && model.periods.length >= THRESHOLDS.longPlan;

/**
 * Finds good long plans from the sources' quick answers. It proves nothing, but a proof needs it: with rough
 * prices or a poor plan to beat, the late periods, where units cost next to nothing, allow too many holdings.
 */
export function sketch(quest: Quest, branch: Branch): void {
  const ask = (source: Source, prices: Prices): number => source.sketch?.(prices) ?? Infinity;
  let rounds = 0;
  generateColumns(quest, branch, quest.incumbent.cutoff, ask, () => {
    if (++rounds % ROUNDS_PER_GUESS === 0) guess(quest, branch);
  });
  guess(quest, branch);
}
