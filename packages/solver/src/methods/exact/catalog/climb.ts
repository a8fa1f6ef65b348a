import { withUnit, withUnits, type Distribution } from '../../../evaluation/distribution.js';
import { addUses, deliveryOf } from '../../../evaluation/subsystem.js';
import type { Subsystem } from '../../../model/catalog-model.js';
import { dot, ROUNDING } from '../criteria.js';
import { indexes } from '../selection/table.js';
import {
  countsOf,
  deliveryPriceAt,
  leastUnitPrices,
  usesOfPurchase,
  type Context,
  type Option,
  type Prices,
} from './option.js';
import { profileOf } from './profile.js';

type Lot = [version: number, count: number];

/**
 * Takes some units out of a purchase and puts the best lot of any version in, until that gains nothing.
 * Its prices are estimates: under a common cause it keeps installed units apart from bought ones.
 */
class Climb {
  private best: Lot[] | undefined;
  private least = Infinity;
  private readonly ceiling: number;
  private readonly installed: Distribution;
  private readonly deliveryPrice: (delivery: Distribution) => number;
  private readonly unitPrices: number[];
  private readonly versions: number[];

  constructor(
    private readonly subsystem: Subsystem,
    levels: number[],
    private readonly prices: Prices,
    private readonly context: Context,
  ) {
    this.ceiling = levels[levels.length - 1];
    this.installed = deliveryOf(
      subsystem,
      countsOf([], subsystem.versions.length),
      this.ceiling,
      context.stopper.spend,
    );
    this.deliveryPrice = deliveryPriceAt(prices, levels);
    this.unitPrices = leastUnitPrices(context.goal, subsystem, prices.resources);
    this.versions = this.unbeatenVersions();
  }

  /** Undefined if it meets no purchase that the prices admit. */
  cheapest(): Lot[] | undefined {
    this.extend([]);
    if (!this.subsystem.mixing) return this.best;
    if (!this.best) this.startMixed();
    for (let from: Lot[] | undefined; this.best && this.best !== from;) {
      from = this.best;
      for (const [at, [v, count]] of from.entries()) {
        if (from.length > 1) this.extend(from.toSpliced(at, 1));
        for (const left of [count - 1, count - 2]) if (left > 0) this.extend(from.with(at, [v, left]));
      }
    }
    return this.best;
  }

  /** Under a common cause, or a cap on each version, no single version may do. The largest are then taken in turn. */
  private startMixed(): void {
    const { versions, maxBought, commonCause } = this.subsystem;
    const worth = (v: number): number => versions[v].capacity * versions[v].up;
    const lots: Lot[] = [];
    let room = maxBought;
    for (const v of this.versions.toSorted((a, b) => worth(b) - worth(a))) {
      const count = Math.min(room, commonCause > 0 ? 1 : versions[v].maxUnits);
      if (this.best || count <= 0) return;
      room -= count;
      lots.push([v, count]);
      this.extend([...lots]);
    }
  }

  /** Tries `lots` alone, and with each count of each other version. */
  private extend(lots: Lot[]): void {
    const { versions, minBought, maxBought, commonCause } = this.subsystem;
    const base = lots.reduce((sum, lot) => this.deliveryWith(sum, lot), this.installed);
    const paid = lots.reduce((sum, lot) => sum + this.priceOf(lot), 0);
    const units = lots.reduce((sum, [, count]) => sum + count, 0);
    if (units >= minBought) this.consider(lots, paid, base);
    for (const v of this.versions) {
      if (lots.some(([other]) => other === v)) continue;
      const most = Math.min(versions[v].maxUnits, maxBought - units);
      let delivery = base;
      for (let count = 1; count <= most && paid + count * this.unitPrices[v] < this.least; count++) {
        delivery =
          commonCause > 0
            ? this.deliveryWith(base, [v, count])
            : withUnit(delivery, versions[v], this.ceiling);
        this.context.stopper.countEvaluation(40 + 4 * delivery.masses.length);
        if (units + count >= minBought)
          this.consider([...lots, [v, count]], paid + this.priceOf([v, count]), delivery);
      }
    }
  }

  private consider(lots: Lot[], paid: number, delivery: Distribution): void {
    const price = paid + this.deliveryPrice(delivery);
    if (price < this.least * (1 - ROUNDING)) [this.best, this.least] = [lots, price];
  }

  private priceOf([v, count]: Lot): number {
    return dot(this.prices.resources, usesOfPurchase(this.context.goal, this.subsystem, v, count));
  }

  private deliveryWith(base: Distribution, [v, count]: Lot): Distribution {
    const { versions, commonCause } = this.subsystem;
    return withUnits(base, versions[v], count, commonCause, this.ceiling, this.context.stopper.spend);
  }

  /** Cheapest first, without those that a cheaper one can always replace. */
  private unbeatenVersions(): number[] {
    const { versions, maxBought, commonCause, mixing } = this.subsystem;
    const kept: number[] = [];
    for (const v of indexes(versions.length).sort((a, b) => this.unitPrices[a] - this.unitPrices[b])) {
      const { capacity, down, maxUnits } = versions[v];
      const beats = (other: number): boolean =>
        !(mixing && commonCause > 0) &&
        !versions[other].states &&
        versions[other].capacity >= capacity &&
        versions[other].down <= down &&
        versions[other].maxUnits >= (mixing ? maxBought : maxUnits);
      this.context.stopper.spend(20 + (kept.length >> 1));
      if (maxUnits > 0 && kept.findLastIndex(beats) < 0) kept.push(v);
    }
    return kept;
  }
}

/** A cheap option of a multi-state subsystem in one period, if one is met. It proves nothing. */
export function climbedOption(
  subsystem: Subsystem,
  levels: number[],
  prices: Prices,
  context: Context,
): Option | undefined {
  const owned = new Climb(subsystem, levels, prices, context).cheapest()?.flat();
  if (!owned) return undefined;
  const counts = countsOf(owned, subsystem.versions.length);
  const uses = context.goal.resources.map(() => 0);
  addUses(uses, context.goal, subsystem, counts);
  const delivery = deliveryOf(subsystem, counts, levels[levels.length - 1], context.stopper.spend);
  return { uses, profiles: [profileOf(delivery, levels)], owned: [owned] };
}
