import type { Stopper } from '../../../search/stopping.js';
import { evenMultipliers, type Limits } from './multipliers.js';
import { cheapestIn, pricesOf, totalsOf, type Table } from './table.js';

interface Swap {
  group: number;
  option: number;
  /** Excess removed per price paid. */
  worth: number;
}

const IMPROVING_ROUNDS = 4;

/** A good choice that keeps the limits, found quickly from the cheapest one at these multipliers; or null. */
export function goodChoice(
  table: Table,
  limits: Limits,
  multipliers: number[],
  stopper: Stopper,
): number[] | null {
  const { rows, groups } = table;
  const prices = groups.map((group) => pricesOf(group, multipliers));
  const choice = groups.map((group) => cheapestIn(group, multipliers));
  const most = limits.most.map((limit, k) => (limits.isObjective[k] ? Infinity : limit));
  const weights = evenMultipliers(limits.most).map(
    (even, k) => multipliers[k] + (limits.isObjective[k] ? 0 : even / 20),
  );
  let totals = totalsOf(table, choice);

  const excessAfter = (g: number, option: number): number => {
    const group = groups[g];
    let excess = 0;
    for (let k = 0; k < rows; k++) {
      const over = totals[k] + (group[option * rows + k] - group[choice[g] * rows + k]) - most[k];
      if (over > 0) excess += weights[k] * over;
    }
    return excess;
  };
  const worthOf = (g: number, option: number, excess: number): number => {
    const removed = excess - excessAfter(g, option);
    return removed > excess * 1e-9
      ? removed / (Math.max(0, prices[g][option] - prices[g][choice[g]]) + excess * 1e-6)
      : 0;
  };
  const bestSwap = (g: number, excess: number): Swap => {
    const best = { group: g, option: 0, worth: 0 };
    stopper.spend(groups[g].length);
    for (let option = 0; option < prices[g].length; option++) {
      const worth = worthOf(g, option, excess);
      if (worth > best.worth) [best.option, best.worth] = [option, worth];
    }
    return best;
  };
  const repair = (): boolean => {
    for (let sweep = 0; sweep < 30 + 2 * rows; sweep++) {
      const excess = excessAfter(0, choice[0]);
      if (excess === 0) return true;
      const swaps = groups.map((_, g) => bestSwap(g, excess)).sort((a, b) => b.worth - a.worth);
      if (!(swaps[0].worth > 0)) return false;
      for (const { group, option, worth } of swaps) {
        if (worth < swaps[0].worth / (2 + sweep)) break;
        if (worthOf(group, option, excessAfter(0, choice[0])) < 0.9 * worth) continue;
        for (let k = 0; k < rows; k++) {
          totals[k] += groups[group][option * rows + k] - groups[group][choice[group] * rows + k];
        }
        choice[group] = option;
      }
      totals = totalsOf(table, choice);
    }
    return false;
  };

  let best: number[] | null = null;
  // Each further round makes the objective a limit just under its value, and repairs again.
  for (let round = 0; round < IMPROVING_ROUNDS && repair(); round++) {
    best = choice.slice();
    const share = Math.max(...totals.map((total, k) => (limits.isObjective[k] ? total : 0)));
    most.forEach((_, k) => limits.isObjective[k] && (most[k] = share * (1 - 0.05 / groups.length ** 2)));
  }
  return best;
}
