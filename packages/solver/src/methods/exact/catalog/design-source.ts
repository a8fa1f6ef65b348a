import type { Distribution } from '../../../evaluation/distribution.js';
import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import { ROUNDING } from '../criteria.js';
import { THRESHOLDS } from '../thresholds.js';
import { MixLister, type Mix } from './mixes.js';
import {
  leastPrice,
  leastUnitPrices,
  memoryOf,
  priceOf,
  strainPrice,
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
  /** `known` holds every option that uses up to this much of the single resource. */
  private pooled = -1;
  /** The smallest budget whose listing took more than some effort. */
  private overflow = { budget: Infinity, effort: 0 };

  constructor(
    model: CatalogModel,
    private readonly subsystem: Subsystem,
    private readonly context: Context,
  ) {
    this.levels = subsystem.required === null ? model.periods[0].demand.levels : [subsystem.required];
    this.lister = new MixLister(subsystem, this.levels[this.levels.length - 1], context);
    this.known = [];
    const isSmall =
      countPurchases(subsystem) <= Math.min(THRESHOLDS.smallListing, 100_000 / model.subsystems.length);
    if (!isSmall || !this.fillPool(Infinity, THRESHOLDS.pooledListing))
      this.known = seedsFor(model, subsystem, context);
  }

  cheapest(prices: Prices): number {
    this.context.stopper.spend(4 * this.known.length);
    let least = leastPrice(prices, this.known);
    if (this.pooled === Infinity) return least;
    const rate = this.singleRate(prices);
    while (rate > 0 && least > this.pooled * rate) {
      const budget = Math.min(
        least / rate,
        this.nextBudget(
          this.pooled,
          prices.resources.map((each) => each / rate),
        ),
      );
      if (
        !this.fillPool(
          least < Infinity ? (least / rate) * (1 + ROUNDING) : budget,
          THRESHOLDS.pooledListing,
        ) &&
        !this.fillPool(budget * (1 + ROUNDING), THRESHOLDS.pooledListing)
      )
        break;
      least = leastPrice(prices, this.known);
    }
    if (this.pooled === Infinity || (rate > 0 && least <= this.pooled * rate)) return least;

    for (let budget = least < Infinity ? least : this.nextBudget(0, prices.resources); ; budget *= 2) {
      const listing = this.listFor(prices, budget, 0, Infinity);
      let found: Option | undefined;
      for (const option of listing?.options ?? []) {
        const price = priceOf(prices, option);
        if (price < least) [least, found] = [price, option];
      }
      if (found) this.known.push(found);
      if (least <= budget || listing?.isWhole || budget === Infinity) return least;
      // Without a first option to go by, pruning can hide that the listing is whole.
      if (least < Infinity || budget > this.dearest(prices.resources)) budget = least / 2;
    }
  }

  list(prices: Prices, floor: number, slack: number, effort: number): Option[] | null {
    const most = (floor + slack) * (1 + ROUNDING);
    const rate = this.singleRate(prices);
    if (rate > 0 && most > this.pooled * rate) {
      const isFilled = this.fillPool(
        (most / rate) * (1 + ROUNDING),
        Math.min(effort, THRESHOLDS.pooledListing),
      );
      if (!isFilled && effort <= THRESHOLDS.pooledListing) return null;
    }
    const isPooled = this.pooled === Infinity || (rate > 0 && most <= this.pooled * rate);
    const options = isPooled
      ? this.known
      : this.listFor(prices, most, most - floor + Number.MIN_VALUE, effort)?.options;
    this.context.stopper.spend(4 * (options?.length ?? 0));
    return (
      options?.filter((option) => {
        const price = priceOf(prices, option);
        return price <= most && price < Infinity;
      }) ?? null
    );
  }

  private singleRate({ resources }: Prices): number {
    const { relevant } = this.context;
    return relevant.length === 1 ? resources[relevant[0]] : 0;
  }

  private nextBudget(budget: number, rates: number[]): number {
    const unitPrices = leastUnitPrices(this.context.goal, this.subsystem, rates).filter((price) => price > 0);
    return Math.max(budget * BUDGET_GROWTH, Math.min(...unitPrices) * (this.subsystem.minBought + 1));
  }

  private dearest(rates: number[]): number {
    return this.subsystem.maxBought * Math.max(...leastUnitPrices(this.context.goal, this.subsystem, rates));
  }

  private fillPool(budget: number, effort: number): boolean {
    const { context, overflow } = this;
    if (context.spareMemory <= 0 || (budget >= overflow.budget && effort <= overflow.effort)) return false;
    const rates = context.goal.resources.map((_, r) => (context.relevant.includes(r) ? 1 : 0));
    const listing = this.lister.list({ rates, budget, slack: Infinity, effort });
    if (!listing) {
      this.overflow = { budget, effort };
      return false;
    }
    // Options beyond the budget stay: they keep the multipliers from swinging to extremes.
    const beyond = listing.isWhole ? [] : this.known.filter(({ uses }) => uses[context.relevant[0]] > budget);
    const options = listing.mixes.map((mix) => this.optionOf(mix));
    const added = options.length + beyond.length - this.known.length;
    if (options.length > 0) context.spareMemory -= added * memoryOf(options[options.length - 1]);
    this.known = options.concat(beyond);
    this.pooled = listing.isWhole ? Infinity : budget;
    return true;
  }

  private listFor(
    prices: Prices,
    budget: number,
    slack: number,
    effort: number,
  ): { options: Option[]; isWhole: boolean } | null {
    const deliveryPrice = (delivery: Distribution): number =>
      strainPrice(prices, 0, profileOf(delivery, this.levels));
    const listing = this.lister.list({
      rates: prices.resources,
      budget: budget * (1 + ROUNDING),
      slack,
      effort,
      deliveryPrice,
    });
    return listing && { options: listing.mixes.map((mix) => this.optionOf(mix)), isWhole: listing.isWhole };
  }

  private optionOf({ uses, delivery, owned }: Mix): Option {
    this.context.stopper.spend(10 + delivery.masses.length);
    return { uses, profiles: [profileOf(delivery, this.levels)], owned: [owned] };
  }
}
