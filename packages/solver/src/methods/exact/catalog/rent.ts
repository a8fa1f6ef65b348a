import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import { bestDiscountOf, type Prices } from './option.js';

/** One period of a plan, posed as a single purchase. */
export interface Rent {
  subsystem: Subsystem;
  levels: number[];
  prices: Prices;
}

/** Allows, as one purchase without discounts, all that so many purchases can add up to. */
function heldAfter(subsystem: Subsystem, purchases: number): Subsystem {
  return {
    ...subsystem,
    mixing: subsystem.mixing || purchases > 1,
    maxBought: subsystem.maxBought * purchases,
    discounts: [],
    versions: subsystem.versions.map((unit) => ({ ...unit, maxUnits: unit.maxUnits * purchases })),
  };
}

/**
 * Takes a plan as renting its units: period `t` pays, for all that is held, what buying it a period later would
 * have saved. The rents add up to no more than the plan's price, and each period can choose alone.
 * Undefined where waiting saves nothing.
 */
export function rentIn(
  t: number,
  { periods, goal }: CatalogModel,
  subsystem: Subsystem,
  prices: Prices,
): Rent | undefined {
  const discount = bestDiscountOf(subsystem);
  const rateBy = (period: number, r: number): number => {
    if (period === periods.length) return 0;
    const factors = periods.slice(0, period + 1).map(({ presentFactor }) => presentFactor);
    return prices.resources[r] * (r === goal.cost ? discount * Math.min(...factors) : 1);
  };
  const resources = prices.resources.map((_, r) => rateBy(t, r) - rateBy(t + 1, r));
  if (!resources.some(Boolean)) return undefined;
  return {
    subsystem: heldAfter(subsystem, t + 1),
    levels: periods[t].demand.levels,
    prices: { resources, strains: [prices.strains[t]], shapes: [prices.shapes[t]] },
  };
}
