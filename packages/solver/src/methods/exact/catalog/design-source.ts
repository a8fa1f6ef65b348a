import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import { ROUNDING } from '../criteria.js';
import { THRESHOLDS } from '../thresholds.js';
import { climbedOption } from './climb.js';
import { undominated } from './dominance.js';
import type { LevelShape } from './load.js';
import { MixLister, type Mix } from './mixes.js';
import {
  deliveryPriceAt,
  leastPrice,
  leastUnitPrices,
  memoryOf,
  priceOf,
  type Context,
  type Option,
  type Prices,
  type Source,
} from './option.js';
import { profileOf } from './profile.js';
import { seedsFor } from './seeds.js';

const BUDGET_GROWTH = 1.25;

function countPurchases({ versions, maxBought, mixing }: Subsystem): number {
  if (!mixing) return versions.reduce((total, unit) => total + unit.maxUnits, 1);
  let count = 1;
  for (let v = 1; v <= versions.length && count <= THRESHOLDS.smallListing; v++)
    count = (count * (maxBought + v)) / v;
  return count;
}

/**
 * The options of a subsystem in one period. With a single resource, a pool of all options up to a budget
 * serves any prices. Otherwise, or when the pool would grow too large, each request is listed for its prices.
 */
export class DesignSource implements Source {
  known: Option[];
  private readonly levels: number[];
  private readonly lister: MixLister;
  /** The problem's own demand and target, which no later search loosens. */
  private readonly shape: LevelShape;
  /** `known` holds every option that uses up to this much of the single resource. */
  private pooled = -1;
  /** The smallest budget whose listing took more than some effort. */
  private overflow = { budget: Infinity, effort: 0 };

  constructor(
    model: CatalogModel,
    private readonly subsystem: Subsystem,
    private readonly context: Context,
    shapes: LevelShape[],
  ) {
    this.shape = shapes[0];
    this.levels = subsystem.required === null ? model.periods[0].demand.levels : [subsystem.required];
    this.lister = new MixLister(subsystem, this.levels[this.levels.length - 1], context);
    this.known = [];
    const isSmall =
      countPurchases(subsystem) <= Math.min(THRESHOLDS.smallListing, 100_000 / model.subsystems.length);
    if (!isSmall || !this.fillPool(Infinity, THRESHOLDS.pooledListing))
      this.known = seedsFor(model, subsystem, context);
  }

  sketch(prices: Prices): number {
    this.context.stopper.spend(4 * this.known.length);
    const known = leastPrice(prices, this.known);
    if (this.isPooled(known, this.singleRate(prices))) return known;
    const option = climbedOption(this.subsystem, this.levels, prices, this.context);
    const price = option ? priceOf(prices, option) : Infinity;
    if (option && price < known * (1 - 1e-9)) this.known.push(option);
    return Math.min(known, price);
  }

  cheapest(prices: Prices): number {
    const rate = this.singleRate(prices);
    for (;;) {
      this.context.stopper.spend(4 * this.known.length);
      const least = leastPrice(prices, this.known);
      if (this.isPooled(least, rate)) return least;
      // A poor first option would ask for far too large a pool, so the budget grows by steps.
      const step = this.nextBudget(Math.max(this.pooled * rate, least < Infinity ? least / 2 : 0), prices);
      if (rate === 0 || !this.fillPool(Math.min(least, step) / rate, THRESHOLDS.pooledListing)) {
        return this.searchCheapest(prices, least);
      }
    }
  }

  list(prices: Prices, floor: number, slack: number, effort: number): Option[] | null {
    const most = (floor + slack) * (1 + ROUNDING);
    const rate = this.singleRate(prices);
    if (rate > 0 && !this.isPooled(most, rate)) {
      const isFilled = this.fillPool(most / rate, Math.min(effort, THRESHOLDS.pooledListing));
      if (!isFilled && effort <= THRESHOLDS.pooledListing && this.context.spareMemory > 0) return null;
    }
    const options = this.isPooled(most, rate)
      ? this.known
      : this.listFor(prices, most, most - floor + Number.MIN_VALUE, effort);
    if (!options) return null;
    this.context.stopper.spend(4 * options.length);
    return options.filter((option) => priceOf(prices, option) <= Math.min(most, Number.MAX_VALUE));
  }

  /** Whether the pool holds every option up to this price. */
  private isPooled(price: number, rate: number): boolean {
    return this.pooled === Infinity || (rate > 0 && price <= this.pooled * rate);
  }

  private searchCheapest(prices: Prices, known: number): number {
    const { goal } = this.context;
    const dearest =
      this.subsystem.maxBought * Math.max(...leastUnitPrices(goal, this.subsystem, prices.resources));
    let least = known;
    for (let budget = least < Infinity ? least : this.nextBudget(0, prices); ;) {
      let found: Option | undefined;
      for (const option of this.listFor(prices, budget, 0, Infinity) ?? []) {
        const price = priceOf(prices, option);
        if (price < least) [least, found] = [price, option];
      }
      if (found) this.known.push(found);
      if (least <= budget) return least;
      budget = least < Infinity || budget > dearest ? least : 2 * budget;
    }
  }

  private singleRate({ resources }: Prices): number {
    const { relevant } = this.context;
    return relevant.length === 1 ? resources[relevant[0]] : 0;
  }

  private nextBudget(budget: number, { resources }: Prices): number {
    const unitPrices = leastUnitPrices(this.context.goal, this.subsystem, resources).filter(
      (price) => price > 0,
    );
    return Math.max(budget * BUDGET_GROWTH, Math.min(...unitPrices) * (this.subsystem.minBought + 1));
  }

  private fillPool(amount: number, effort: number): boolean {
    const { context, overflow, shape } = this;
    const budget = amount * (1 + ROUNDING);
    if (context.spareMemory <= 0 || (budget >= overflow.budget && effort <= overflow.effort)) return false;
    const rates = context.goal.resources.map((_, r) => (context.relevant.includes(r) ? 1 : 0));
    const listing = this.lister.list({ rates, budget, slack: Infinity, effort });
    if (!listing) {
      this.overflow = { budget, effort };
      return false;
    }
    const admitted = listing.mixes
      .map((mix) => this.optionOf(mix))
      .filter(({ profiles }) => shape.admits(profiles[0]));
    // Options beyond the budget stay: they keep the multipliers from swinging to extremes.
    const beyond = listing.isWhole ? [] : this.known.filter(({ uses }) => uses[context.relevant[0]] > budget);
    const pool = undominated(admitted, [shape], context).concat(beyond);
    if (pool.length > 0) context.spareMemory -= (pool.length - this.known.length) * memoryOf(pool[0]);
    this.known = pool;
    this.pooled = listing.isWhole ? Infinity : budget;
    return true;
  }

  private listFor(prices: Prices, price: number, slack: number, effort: number): Option[] | undefined {
    const deliveryPrice = deliveryPriceAt(prices, this.levels);
    const budget = price * (1 + ROUNDING);
    const listing = this.lister.list({ rates: prices.resources, budget, slack, effort, deliveryPrice });
    return listing?.mixes.map((mix) => this.optionOf(mix));
  }

  private optionOf({ uses, delivery, owned }: Mix): Option {
    this.context.stopper.spend(10 + delivery.masses.length);
    return { uses, profiles: [profileOf(delivery, this.levels)], owned: [owned] };
  }
}
