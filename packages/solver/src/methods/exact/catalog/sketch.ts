import type { CatalogModel } from '../../../model/catalog-model.js';
import { THRESHOLDS } from '../thresholds.js';
import type { Branch, Quest } from './branch.js';
import { generateColumns, type Round } from './columns.js';
import { guess } from './guess.js';
import { Improver } from './improve.js';
import { raiseRoughBound } from './rough-bound.js';

/** A guess follows so many rounds, or so much work if that comes first. */
const GUESS_AFTER = { rounds: 4, work: 5e7 };
/** Work for each later step, as a multiple of the sketch's. */
const IMPROVING = { share: 4, most: 6e7 };
const BOUNDING = { early: 0.5, coarse: 0.5, exact: 4, fine: 8 };

/** Returns the last round, whose prices are the best. */
function sketch(quest: Quest, branch: Branch, onGuess?: (round: Round) => void): Round | undefined {
  const { stopper } = quest.context;
  let last: Round | undefined;
  let [rounds, work] = [0, stopper.work];
  generateColumns(
    quest,
    branch,
    quest.incumbent.cutoff,
    (source, prices) => source.sketch(prices),
    (round) => {
      last = round;
      if (++rounds < GUESS_AFTER.rounds && stopper.work - work < GUESS_AFTER.work) return;
      guess(quest, branch);
      onGuess?.(round);
      [rounds, work] = [0, stopper.work];
    },
  );
  guess(quest, branch);
  return last;
}

const isLongPlan = ({ kind, periods }: CatalogModel): boolean =>
  kind === 'expansion' && periods.length >= THRESHOLDS.longPlan;

/** Without mixing or periods, a subsystem's exact answer is as quick as a sketch. */
const hasManyOptions = ({ kind, multiState, subsystems }: CatalogModel): boolean =>
  kind === 'expansion' || (multiState && subsystems.some(({ mixing }) => mixing));

/** The root's exact relaxation, which a sketch prepares or stands in for. */
export interface ExactBound {
  /** False if it takes more than this work. */
  attempt(work: number): boolean;
  /** Even an attempt that ran out may have got far enough for a bound. */
  isRaised(): boolean;
}

/**
 * Finds a good solution and a rough bound from quick answers, where the first exact answer may be far off. A
 * proof needs it too: with rough prices or a poor solution to beat, there are too many options to list.
 */
export function sketchIfLarge(quest: Quest, exact: ExactBound): void {
  const { model, incumbent, root } = quest;
  const { stopper } = quest.context;
  const { cutoff } = incumbent;
  if (cutoff < 0) return;
  if (!isLongPlan(model) && (!hasManyOptions(model) || exact.attempt(THRESHOLDS.quickRelaxation))) return;
  const start = stopper.work;
  let boundFrom = GUESS_AFTER.work;
  const round = sketch(quest, root, (early) => {
    // A long sketch stops for a bound, ever more rarely.
    const work = stopper.work - start;
    if (work < boundFrom || quest.isBoundUnused) return;
    raiseRoughBound(quest, early, cutoff, BOUNDING.early * work);
    boundFrom = 5 * work;
  });
  const work = stopper.work - start;
  new Improver(quest, (branch) => sketch(quest, branch)).run(
    Math.min(IMPROVING.most, IMPROVING.share * work),
  );
  if (!round || quest.isBoundUnused) return;
  raiseRoughBound(quest, round, cutoff, BOUNDING.coarse * work);
  if (!exact.attempt(BOUNDING.exact * work) && !exact.isRaised())
    raiseRoughBound(quest, round, cutoff, BOUNDING.fine * work);
}
