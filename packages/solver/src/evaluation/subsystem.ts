import { discountFactor, type Subsystem } from '../model/catalog-model.js';
import type { Goal } from '../model/goal.js';
import { chancesAgainst, NOTHING, withUnits, type Distribution } from './distribution.js';
import { standbyChances } from './standby.js';

/**
 * What a subsystem delivers with its installed units and `bought` more of each version, counted up to
 * `ceiling`. Without a demand curve it delivers 1 or 0. `onStep` lets a caller keep watch on long work.
 */
export function deliveryOf(
  subsystem: Subsystem,
  bought: ArrayLike<number>,
  ceiling: number,
  onStep?: (size: number) => void,
): Distribution {
  const { versions, required, commonCause, standbySwitch } = subsystem;
  let sum = NOTHING;
  for (let v = 0; v < versions.length; v++) {
    const count = versions[v].installed + bought[v];
    if (count === 0) continue;
    if (standbySwitch !== null) {
      const { up, down } = standbyChances(count, required ?? 1, versions[v].hazard, standbySwitch);
      return { capacities: [0, 1], masses: [down, up] };
    }
    sum = withUnits(sum, versions[v], count, commonCause, required ?? ceiling, onStep);
  }
  if (required === null) return sum;
  const { up, down } = chancesAgainst(sum, { levels: [required], weights: [1], duration: 1 });
  return { capacities: [0, 1], masses: [down, up] };
}

/** Adds what one purchase uses to `totals`. Discounts and `presentFactor` apply to cost alone. */
export function addUses(
  totals: number[],
  goal: Goal,
  subsystem: Subsystem,
  bought: ArrayLike<number>,
  presentFactor = 1,
): void {
  for (let v = 0; v < bought.length; v++) {
    const count = bought[v];
    if (count === 0) continue;
    const costFactor = discountFactor(subsystem.discounts, count) * presentFactor;
    const { uses } = subsystem.versions[v];
    for (let r = 0; r < uses.length; r++) totals[r] += count * uses[r] * (r === goal.cost ? costFactor : 1);
  }
}

/** Whether one purchase keeps the subsystem's rules on counts and mixing. */
export function isAllowedPurchase(subsystem: Subsystem, bought: ArrayLike<number>): boolean {
  let [units, kinds] = [0, 0];
  for (let v = 0; v < bought.length; v++) {
    if (!Number.isInteger(bought[v]) || bought[v] < 0 || bought[v] > subsystem.versions[v].maxUnits)
      return false;
    units += bought[v];
    if (bought[v] > 0) kinds++;
  }
  return units >= subsystem.minBought && units <= subsystem.maxBought && (subsystem.mixing || kinds <= 1);
}
