import { dot, downOfLoss, isAvailability, lossOfDown, maxLossAt } from '../criteria.js';
import { lossShape, rowsFor, type Shape } from '../rows.js';
import { goodChoice } from '../selection/local-search.js';
import { limitsOf, multipliersFor } from '../selection/multipliers.js';
import { sum } from '../selection/table.js';
import { THRESHOLDS } from '../thresholds.js';
import { expectedGap } from '../widening.js';
import { offer, type Branch, type Quest } from './branch.js';
import { shapesAt } from './columns.js';
import { burdenOf, isSingleLevel, roomIn, type Load } from './load.js';
import { isAdmitted, tableOf } from './option.js';
import { joinInSeries } from './profile.js';

/** Takes unavailability as a share of the summed burdens. With a share of 1 that errs on the safe side. */
function estimatedShape(load: Load, share: number): Shape {
  if (isSingleLevel(load)) return lossShape(load.loss, 0, 0);
  return {
    offset: load.down,
    slope: share,
    allowance: (maxLoss) => Math.max(0, roomIn(load, maxLoss)) / share,
  };
}

/** Looks quickly for a good solution among the known options. It proves nothing. */
export function guess(quest: Quest, branch: Branch): void {
  const { criteria, incumbent } = quest;
  const { stopper } = quest.context;
  const { loads } = branch;
  let shares = loads.map(() => 1);
  for (let round = 0; round < THRESHOLDS.guessRounds; round++) {
    const { cutoff } = incumbent;
    const shapes = shapesAt(quest, branch, cutoff);
    const lists = branch.open.map((s) =>
      quest.sources[s].known.filter((option) => isAdmitted(shapes, option)),
    );
    if (lists.some((list) => list.length === 0)) return;
    const rows = rowsFor(
      criteria,
      branch.used,
      loads.map((load, t) => estimatedShape(load, shares[t])),
    );
    const table = tableOf(lists, rows, (t, profile) => burdenOf(loads[t], profile), stopper);
    const limits = limitsOf(rows, cutoff);
    const multipliers = multipliersFor(table, limits, stopper, expectedGap(lists.length) / 10);
    const choice = goodChoice(table, limits, multipliers, stopper);
    if (!choice) {
      // Where failures overlap much, the sum of burdens may rule out everything: try a bolder share.
      if (loads.every(isSingleLevel) || shapes.every((shape) => shape.maxLoss < 0.05)) return;
      shares = shares.map((share) => share * 0.7);
      continue;
    }

    const options = choice.map((o, g) => lists[g][o]);
    const used = branch.used.map((amount, r) => amount + sum(options.map((option) => option.uses[r])));
    const burdens = loads.map((load, t) =>
      burdenOf(load, options.map((option) => option.profiles[t]).reduce(joinInSeries)),
    );
    const losses = loads.map((load, t) =>
      isSingleLevel(load) ? load.loss + burdens[t] : lossOfDown(load.down + burdens[t]),
    );
    const { objective } = criteria;
    const worst = Math.max(...losses);
    const height = isAvailability(objective)
      ? worst
      : dot(objective.resources, used) + objective.unavailability * downOfLoss(worst);
    const meetsTargets = losses.every((loss, t) => loss <= maxLossAt(criteria, t, cutoff, used));
    if (meetsTargets && (height < cutoff * (1 - 1e-9) || height === Infinity)) {
      offer(quest, branch, options);
    }

    const measured = loads.map((load, t) =>
      isSingleLevel(load)
        ? 1
        : burdens[t] / sum(options.map((option) => burdenOf(load, option.profiles[t]))) || 1,
    );
    const isCalibrated = measured.every((share, t) => Math.abs(share / shares[t] - 1) < 0.02);
    const isWellScaled = incumbent.cutoff > cutoff / 1e3 || !isAvailability(objective);
    if (meetsTargets && isCalibrated && isWellScaled) return;
    shares = measured.map((share) => Math.min(1, share * (1.001 + (meetsTargets ? 0 : 0.01 * round))));
  }
}
