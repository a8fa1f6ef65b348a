import type { CatalogModel } from '../../../model/catalog-model.js';
import type { Range } from '../../../model/allocation-model.js';

/** For each resource, a range that holds the total of every allowed schedule. */
export function totalRanges({ goal, subsystems, periods }: CatalogModel): Range[] {
  const presentFactors = periods.reduce((total, period) => total + period.presentFactor, 0);
  return goal.resources.map((_, r) => {
    const range = { min: 0, max: 0 };
    for (const { versions, discounts, minBought, maxBought } of subsystems) {
      const factors = r === goal.cost ? [1, ...discounts.map((step) => step.factor)] : [1];
      let [least, most] = [Infinity, 0];
      for (const unit of versions) {
        if (unit.maxUnits === 0) continue;
        least = Math.min(least, unit.uses[r]);
        most = Math.max(most, unit.uses[r]);
      }
      if (least < Infinity) range.min += minBought * least * Math.min(...factors);
      range.max +=
        Math.max(0, maxBought) *
        most *
        Math.max(...factors) *
        (r === goal.cost ? presentFactors : periods.length);
    }
    return range;
  });
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** For each resource, the step that all its totals are multiples of, if they have six decimals or fewer; else 0. */
export function grainsOf({ goal, subsystems, periods }: CatalogModel): number[] {
  return goal.resources.map((_, r) => {
    const isDiscounted =
      subsystems.some((each) => each.discounts.length > 0) ||
      periods.some((each) => each.presentFactor !== 1);
    if (r === goal.cost && isDiscounted) return 0;
    let [grain, largest] = [0, 0];
    for (const { versions, maxBought } of subsystems) {
      for (const { uses } of versions) {
        const millionths = Math.round(uses[r] * 1e6);
        if (Math.abs(millionths - uses[r] * 1e6) > 1e-14 * millionths) return 0;
        grain = greatestDivisor(millionths, grain);
        largest = Math.max(largest, millionths * maxBought);
      }
    }
    // A step too fine to tell from rounding is of no use.
    return largest * subsystems.length * periods.length < 1e9 * grain ? grain / 1e6 : 0;
  });
}
