import { dot, downOfLoss, maxLossAt, ROUNDING } from '../criteria.js';
import { limitsAt, type Row } from '../rows.js';
import type { BranchCheck } from '../selection/combine.js';
import type { Layer } from '../selection/layers.js';
import { leastWithin, suffixStaircases } from '../selection/staircase.js';
import { indexes } from '../selection/table.js';
import type { Branch, Quest } from './branch.js';
import { isSingleLevel, roomIn, type Load } from './load.js';
import type { Option } from './option.js';
import { DOWN, FLAWLESS, joinInSeries, LOSS, lossAt, weigh, type Profile } from './profile.js';

const STEPS = 96;
const MOST_PROBES = 12;
const PROBES_IN_ALL = 48;

/** Levels that stand for the rest. They lie closer towards the peak, where most of the loss is. */
export function probesOf({ weights, tails }: Load, periods: number): number[] {
  const count = Math.max(2, Math.min(MOST_PROBES, Math.floor(PROBES_IN_ALL / periods)));
  if (weights.length <= count) return indexes(weights.length);
  const last = weights.findLastIndex((weight) => weight > 0);
  const ratio = Math.max(tails[Math.max(0, last)] / tails[0], 1e-3) ** (1 / (count - 1));
  const probes = [0];
  for (let l = 1; l <= last && probes.length < count; l++) {
    if (tails[l] <= tails[probes[probes.length - 1]] * ratio * 1.0001) probes.push(l);
  }
  return probes;
}

export interface Pass {
  quest: Quest;
  branch: Branch;
  /** The height searched up to, which falls as solutions are found. */
  height(): number;
}

/**
 * The check for what linear rows miss: the options taken so far, exactly, in series with the least loss at
 * each level that the remaining budget can buy.
 */
export function levelCheck(
  pass: Pass,
  lists: Option[][],
  rows: Row[],
  multipliers: number[],
  layers: Layer[],
): BranchCheck {
  const { criteria, context } = pass.quest;
  const { loads, used } = pass.branch;
  const budgetShares = rows.map((row, k) => (used.some((_, r) => row.weights[r] > 0) ? multipliers[k] : 0));
  const rates = used.map((_, r) =>
    rows.reduce((total, row, k) => total + budgetShares[k] * row.weights[r], 0),
  );
  const budgetAt = (height: number): number => dot(budgetShares, limitsAt(rows, height)) * (1 + ROUNDING);
  let height = pass.height();
  let budget = budgetAt(height);

  const options = layers.map((layer) => layer.options.map((o) => lists[layer.group][o]));
  const costs = options.map((list) => list.map((option) => dot(rates, option.uses)));
  const probes = loads.map((load) => probesOf(load, loads.length));
  const limits = { mostX: budget, rate: 0, slack: Infinity, steps: STEPS };
  const stairs = probes.map((levels, t) =>
    levels.map((level) => {
      const points = options.map((list, d) => ({
        xs: costs[d],
        ys: list.map((option) => lossAt(option.profiles[t], level)),
      }));
      return suffixStaircases(points, 1, limits, context.stopper);
    }),
  );

  const spent = [0];
  const totals = [used];
  const taken: Profile[][] = [loads.map(() => FLAWLESS)];
  return (depth, index) => {
    if (pass.height() !== height) budget = budgetAt((height = pass.height()));
    const { uses, profiles } = lists[layers[depth].group][index];
    const left = budget - (spent[depth + 1] = spent[depth] + dot(rates, uses));
    totals[depth + 1] = totals[depth].map((amount, r) => amount + uses[r]);
    const joined = (taken[depth + 1] ??= []);
    return loads.every((load, t) => {
      joined[t] = joinInSeries(taken[depth][t], profiles[t]);
      context.stopper.spend(20 + 2 * joined[t].length);
      const ahead: Profile = [];
      let loss = 0;
      for (const [p, level] of probes[t].entries()) {
        loss = Math.max(loss, leastWithin(stairs[t][p][depth + 1], left));
        ahead.push(level, downOfLoss(loss), loss);
      }
      const best = joinInSeries(joined[t], ahead);
      const maxLoss = maxLossAt(criteria, t, height, totals[depth + 1]);
      if (load.loss + best[LOSS] > maxLoss) return false;
      return isSingleLevel(load) || weigh(best, DOWN, load.tails) <= roomIn(load, maxLoss);
    });
  };
}
