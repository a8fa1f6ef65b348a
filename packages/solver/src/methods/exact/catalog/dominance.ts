import type { Distribution } from '../../../evaluation/distribution.js';
import { indexes } from '../selection/table.js';
import { burdenOf, isSingleLevel, roomIn, type LevelShape } from './load.js';
import type { Context, Option } from './option.js';
import { largestLead } from './profile.js';
import { sweepUndominated } from './sweep.js';

/** Lets the same amount, summed in another order, count as equal. */
export const SAME = 1 + 1e-14;

/** Whether `a` is at least as likely as `b` to deliver any amount up to the ceiling. */
export function deliversNoLess(a: Distribution, b: Distribution, ceiling: number): boolean {
  let belowA = 0;
  let belowB = 0;
  for (let i = 0, j = 0; i < a.masses.length && a.capacities[i] < ceiling; i++) {
    belowA += a.masses[i];
    while (j < b.masses.length && b.capacities[j] <= a.capacities[i]) belowB += b.masses[j++];
    if (belowA > belowB * SAME) return false;
  }
  return true;
}

/** The mean of what is missing to the ceiling: a quick test, since a better distribution has less of it. */
export function shortfallOf({ capacities, masses }: Distribution, ceiling: number): number {
  let shortfall = 0;
  for (let i = 0; i < masses.length; i++) shortfall += masses[i] * (ceiling - capacities[i]);
  return shortfall;
}

/**
 * Drops each option that `keep` others dominate. One dominates another if it uses no more and, in each
 * period, is never less available in any system that meets the target. That holds if it is better at every
 * level; or if its weighted lead is at least the room left by the target times its largest lead at one level,
 * since the other subsystems can cancel no more than that.
 */
export function undominated<Item extends Option>(
  options: Item[],
  shapes: LevelShape[],
  context: Context,
): Item[] {
  const { relevant, keep, stopper } = context;
  if (options.length <= keep) return options;
  const periods = options[0].profiles.length;
  const width = relevant.length + periods;
  const features = new Float64Array(options.length * width);
  const totals = new Float64Array(width);
  for (let o = 0; o < options.length; o++) {
    const { uses, profiles } = options[o];
    for (let f = 0; f < width; f++) {
      const t = f - relevant.length;
      totals[f] += features[o * width + f] =
        t < 0 ? uses[relevant[f]] : burdenOf(shapes[t].load, profiles[t]);
    }
  }
  if (keep === 1 && periods === 1 && width <= 3 && isSingleLevel(shapes[0].load)) {
    return sweepUndominated(features, width, SAME, stopper).map((o) => options[o]);
  }
  const sizes = new Float64Array(options.length);
  for (let o = 0; o < options.length; o++) {
    for (let f = 0; f < width; f++) if (totals[f] > 0) sizes[o] += features[o * width + f] / totals[f];
  }
  const rooms = shapes.map(({ load, maxLoss }) => (isSingleLevel(load) ? 0 : roomIn(load, maxLoss)));

  const dominates = (a: number, b: number): boolean => {
    for (let f = width - 1; f >= 0; f--)
      if (features[a * width + f] > features[b * width + f] * SAME) return false;
    for (let t = 0, f = relevant.length; t < periods; t++, f++) {
      if (isSingleLevel(shapes[t].load)) continue;
      const lead = largestLead(options[a].profiles[t], options[b].profiles[t]);
      if (lead >= 0 && !(features[b * width + f] - features[a * width + f] > rooms[t] * lead)) return false;
    }
    return true;
  };
  const kept: number[] = [];
  for (const o of indexes(options.length).sort((a, b) => sizes[a] - sizes[b])) {
    let dominators = 0;
    let at = kept.length - 1;
    for (; at >= 0 && dominators < keep; at--) if (dominates(kept[at], o)) dominators++;
    stopper.spend(10 + kept.length - at);
    if (dominators < keep) kept.push(o);
  }
  return kept.map((o) => options[o]);
}
