import type { CatalogModel, Period } from '../../../model/catalog-model.js';
import type { Range } from '../../../model/allocation-model.js';
import type { Unit } from '../../../model/unit.js';
import { dot } from '../criteria.js';

/** The highest level that a system cannot leave unmet without missing the target. */
function levelToReach({ demand, allowedUnavailability }: Period): number {
  let share = 0;
  return demand.levels.findLast((_, l) => (share += demand.weights[l]) > allowedUnavailability + 1e-9) ?? 0;
}

/**
 * What reaching each period's level takes of a resource, at the best rate of any version. A step up in the
 * level counts with the least of the `factors` up to its period.
 */
function leastForCapacity(versions: Unit[], resource: number, levels: number[], factors: number[]): number {
  let [reached, rate] = [0, Infinity];
  for (const unit of versions) {
    reached += unit.installed * unit.capacity;
    if (unit.maxUnits > 0 && unit.capacity > 0) rate = Math.min(rate, unit.uses[resource] / unit.capacity);
  }
  let [total, factor] = [0, Infinity];
  levels.forEach((level, t) => {
    factor = Math.min(factor, factors[t]);
    if (level > reached && rate < Infinity) total += (level - reached) * rate * factor;
    reached = Math.max(reached, level);
  });
  return total;
}

/** For each resource, a range that holds the total of every feasible schedule. */
export function totalRanges({ goal, multiState, subsystems, periods }: CatalogModel): Range[] {
  const presentFactors = periods.reduce((total, period) => total + period.presentFactor, 0);
  const levels = multiState ? periods.map(levelToReach) : [];
  return goal.resources.map((_, r) => {
    const periodFactors = periods.map((period) => (r === goal.cost ? period.presentFactor : 1));
    const range = { min: 0, max: 0 };
    for (const { versions, discounts, minBought, maxBought } of subsystems) {
      const factors = r === goal.cost ? [1, ...discounts.map((step) => step.factor)] : [1];
      let [least, most] = [Infinity, 0];
      for (const unit of versions) {
        if (unit.maxUnits === 0) continue;
        least = Math.min(least, unit.uses[r]);
        most = Math.max(most, unit.uses[r]);
      }
      const forCapacity = leastForCapacity(versions, r, levels, periodFactors);
      if (least < Infinity) range.min += Math.max(minBought * least, forCapacity) * Math.min(...factors);
      range.max +=
        Math.max(0, maxBought) *
        most *
        Math.max(...factors) *
        (r === goal.cost ? presentFactors : periods.length);
    }
    return range;
  });
}

/** A weak bound on the score that takes no search, for a run that stops before it has a better one. */
export function simpleBound(model: CatalogModel, ranges = totalRanges(model)): number {
  return (
    dot(
      model.goal.resourceWeights,
      ranges.map((range) => range.min),
    ) *
    (1 - 1e-12)
  );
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
