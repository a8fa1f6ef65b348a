import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import type { Unit } from '../../../model/unit.js';
import { ROUNDING } from '../criteria.js';
import { sum } from '../selection/table.js';
import { climbedOption } from './climb.js';
import { MixLister } from './mixes.js';
import { deliveryPriceAt, priceOf, type Context, type Prices } from './option.js';
import { rentIn } from './rent.js';

/** More capacity never lowers availability, and with few distinct capacities most mixes are dominated. */
function roundedUp(subsystem: Subsystem, step: number): Subsystem {
  const raise = (capacity: number): number => Math.ceil(capacity / step) * step;
  const versions = subsystem.versions.map((unit): Unit => ({
    ...unit,
    capacity: raise(unit.capacity),
    states: unit.states?.map((state) => ({ ...state, capacity: raise(state.capacity) })) ?? null,
  }));
  return { ...subsystem, versions };
}

/** The least price of one purchase, when capacities are rounded up to whole `parts` of the peak demand. */
function floorOfPurchase(
  exact: Subsystem,
  levels: number[],
  prices: Prices,
  parts: number,
  context: Context,
): number {
  const peak = levels[levels.length - 1];
  const subsystem = roundedUp(exact, Math.max(1, Math.ceil(peak / parts)));
  const climbed = climbedOption(subsystem, levels, prices, context);
  let least = climbed ? priceOf(prices, climbed) : Infinity;
  // With no price to beat, the listing would have no end.
  if (least === Infinity) return 0;
  const deliveryPrice = deliveryPriceAt(prices, levels);
  const listing = new MixLister(subsystem, peak, context).list({
    rates: prices.resources,
    budget: least * (1 + ROUNDING),
    slack: 0,
    effort: Infinity,
    deliveryPrice,
  });
  for (const mix of listing?.mixes ?? []) {
    context.stopper.spend(10 + mix.delivery.masses.length);
    least = Math.min(least, mix.price + deliveryPrice(mix.delivery));
  }
  return least;
}

/** A price that no option of a multi-state subsystem is below; the more `parts`, the closer and the slower. */
export function roughFloor(
  model: CatalogModel,
  subsystem: Subsystem,
  prices: Prices,
  parts: number,
  context: Context,
): number {
  const { kind, periods } = model;
  if (kind !== 'expansion')
    return floorOfPurchase(subsystem, periods[0].demand.levels, prices, parts, context);
  return sum(
    periods.map((_, t) => {
      const rent = rentIn(t, model, subsystem, prices);
      return rent ? floorOfPurchase(rent.subsystem, rent.levels, rent.prices, parts, context) : 0;
    }),
  );
}
