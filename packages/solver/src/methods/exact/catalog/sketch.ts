import { THRESHOLDS } from '../thresholds.js';
import type { Branch, Quest } from './branch.js';
import { generateColumns } from './columns.js';
import { guess } from './guess.js';
import { Improver } from './improve.js';
import type { Prices, Source } from './option.js';

const ROUNDS_PER_GUESS = 4;
const IMPROVING = { share: 4, most: 6e7 };

function sketch(quest: Quest, branch: Branch): void {
  const ask = (source: Source, prices: Prices): number => source.sketch?.(prices) ?? Infinity;
  let rounds = 0;
  generateColumns(quest, branch, quest.incumbent.cutoff, ask, () => {
    if (++rounds % ROUNDS_PER_GUESS === 0) guess(quest, branch);
  });
  guess(quest, branch);
}

/**
 * Finds good long plans from the sources' quick answers. It proves nothing, but a proof needs it: with rough
 * prices or a poor plan to beat, the late periods, where units cost next to nothing, allow too many holdings.
 */
export function sketchLongPlans(quest: Quest): void {
  const { model, incumbent, root } = quest;
  const { stopper } = quest.context;
  if (model.kind !== 'expansion' || model.periods.length < THRESHOLDS.longPlan || incumbent.cutoff < 0)
    return;
  const { work } = stopper;
  sketch(quest, root);
  const further = Math.min(IMPROVING.most, IMPROVING.share * (stopper.work - work));
  new Improver(quest, (branch) => sketch(quest, branch)).run(further);
}
