import { NOTHING, withUnit, withUnits, type Distribution } from '../../../evaluation/distribution.js';
import { standbyChances } from '../../../evaluation/standby.js';
import type { Subsystem } from '../../../model/catalog-model.js';
import type { Unit } from '../../../model/unit.js';
import { dot } from '../criteria.js';
import { indexes } from '../selection/table.js';
import { THRESHOLDS } from '../thresholds.js';
import { deliversNoLess, SAME, shortfallOf } from './dominance.js';
import { checkMemory, leastUnitPrices, usesOfPurchase, type Context, type Owned } from './option.js';

/** Units of the versions taken up so far. */
export interface Mix {
  owned: Owned;
  units: number;
  uses: number[];
  price: number;
  delivery: Distribution;
  shortfall: number;
}

export interface MixRequest {
  /** A mix's price is rates · uses, and must be within the budget. */
  rates: number[];
  budget: number;
  /** A mix is of no use if one that delivers no less is cheaper by more than this. */
  slack: number;
  effort: number;
  /** What a delivery adds to the price. With it, mixes that cannot end within the budget are dropped early. */
  deliveryPrice?: (delivery: Distribution) => number;
}

export interface MixListing {
  mixes: Mix[];
  /** Whether the budget left nothing out. */
  isWhole: boolean;
}

/** Lists one subsystem's purchases version by version, dropping partial ones that others dominate. */
export class MixLister {
  /** Installed units must be added with the bought ones of their version, as they fail or stand by together. */
  private readonly isGrouped: boolean;
  private readonly empty: Mix;

  constructor(
    private readonly subsystem: Subsystem,
    private readonly ceiling: number,
    private readonly context: Context,
  ) {
    this.isGrouped = subsystem.commonCause > 0 || subsystem.standbySwitch !== null;
    let delivery = NOTHING;
    for (const unit of this.isGrouped ? [] : subsystem.versions) {
      delivery = withUnits(delivery, unit, unit.installed, 0, ceiling, context.stopper.spend);
    }
    const uses = context.goal.resources.map(() => 0);
    this.empty = { owned: [], units: 0, uses, price: 0, delivery, shortfall: shortfallOf(delivery, ceiling) };
  }

  /** Null if it takes more than the request's effort. */
  list(request: MixRequest): MixListing | null {
    const { subsystem, context } = this;
    const unitPrices = leastUnitPrices(context.goal, subsystem, request.rates);
    const versions = this.versionsWorthBuying(request, unitPrices);
    let mixes = [this.empty];
    let isWhole = true;
    let [made, memory, pruneAt] = [0, 0, THRESHOLDS.fewMixes];
    for (const [position, v] of versions.entries()) {
      const unit = subsystem.versions[v];
      const lots = [this.empty.uses];
      const grown =
        this.isGrouped && unit.installed > 0
          ? mixes.map((mix) => this.add(mix, v, 0, lots[0], 0, mix))
          : mixes.slice();
      for (const mix of mixes) {
        const room = subsystem.mixing || mix.units === 0 ? subsystem.maxBought - mix.units : 0;
        let previous = mix;
        for (let count = 1; count <= room && count <= unit.maxUnits; count++) {
          if (mix.price + count * unitPrices[v] > request.budget) {
            isWhole = false;
            break;
          }
          const lot = (lots[count] ??= usesOfPurchase(context.goal, subsystem, v, count));
          previous = this.add(mix, v, count, lot, dot(request.rates, lot), previous);
          if (previous.price <= request.budget) grown.push(previous);
          else isWhole = false;
          if (++made > request.effort) return null;
          checkMemory((memory += memoryOf(previous)));
        }
      }
      mixes = grown;
      const rest = versions.slice(position + 1);
      if (mixes.length >= pruneAt && rest.length > 0) {
        const hopeful = this.hopeful(mixes, rest, unitPrices, request);
        isWhole &&= hopeful.length === mixes.length;
        mixes = this.undominated(hopeful, request.slack);
        pruneAt = Math.max(THRESHOLDS.fewMixes, 1.3 * mixes.length);
        memory = mixes.reduce((total, mix) => total + memoryOf(mix), 0);
      }
    }
    return {
      mixes: mixes.filter((mix) => mix.units >= subsystem.minBought && mix.units <= subsystem.maxBought),
      isWhole,
    };
  }

  /** `mix` with `count` of a version; `previous` is the same with one fewer. */
  private add(mix: Mix, version: number, count: number, lot: number[], price: number, previous: Mix): Mix {
    const { ceiling, subsystem } = this;
    const { stopper } = this.context;
    const unit = subsystem.versions[version];
    let delivery: Distribution;
    if (subsystem.standbySwitch !== null) {
      stopper.spend(10 * count);
      const { up, down } = standbyChances(
        unit.installed + count,
        ceiling,
        unit.hazard,
        subsystem.standbySwitch,
      );
      delivery = { capacities: [0, ceiling], masses: [down, up] };
    } else if (this.isGrouped) {
      delivery = withUnits(
        mix.delivery,
        unit,
        unit.installed + count,
        subsystem.commonCause,
        ceiling,
        stopper.spend,
      );
    } else {
      delivery = withUnit(previous.delivery, unit, ceiling);
    }
    stopper.countEvaluation(20 + delivery.masses.length * (unit.states?.length ?? 2));
    const uses = mix.uses.slice();
    for (let r = 0; r < uses.length; r++) uses[r] += lot[r];
    const owned = mix.owned.slice();
    if (count > 0) owned.push(version, count);
    const shortfall = shortfallOf(delivery, ceiling);
    return { owned, units: mix.units + count, uses, price: mix.price + price, delivery, shortfall };
  }

  /** Largest first, so that what is left to add is soon too small to save a poor mix. */
  private versionsWorthBuying(request: MixRequest, unitPrices: number[]): number[] {
    const { versions, discounts, maxBought, mixing } = this.subsystem;
    const { keep, stopper } = this.context;
    const isPending = (v: number): boolean => this.isGrouped && versions[v].installed > 0;
    let chosen = indexes(versions.length).filter((v) => versions[v].maxUnits > 0 || isPending(v));
    if (!this.isGrouped && (discounts.length === 0 || !mixing)) {
      const singles = versions.map((unit, v): Mix => {
        const delivery = withUnit(NOTHING, unit, this.ceiling);
        const shortfall = shortfallOf(delivery, this.ceiling);
        return { owned: [], units: 0, uses: unit.uses, price: unitPrices[v], delivery, shortfall };
      });
      const slack = discounts.length === 0 ? request.slack : Infinity;
      const replacements: Mix[] = [];
      chosen = chosen
        .sort((a, b) => unitPrices[a] - unitPrices[b] || singles[a].shortfall - singles[b].shortfall)
        .filter((v) => {
          stopper.spend(20 + replacements.length);
          if (this.countDominators(replacements, singles[v], slack) >= keep) return false;
          if (versions[v].maxUnits >= maxBought) replacements.push(singles[v]);
          return true;
        });
    }
    const worth = (v: number): number => (isPending(v) ? Infinity : versions[v].capacity * versions[v].up);
    return chosen.sort((a, b) => worth(b) - worth(a) || a - b);
  }

  /** The mixes that could end within the budget if each further unit had the best traits of those left. */
  private hopeful(mixes: Mix[], rest: number[], unitPrices: number[], request: MixRequest): Mix[] {
    const { deliveryPrice, budget } = request;
    const { versions, maxBought, commonCause, standbySwitch, mixing } = this.subsystem;
    const units = rest.map((v) => versions[v]);
    if (!deliveryPrice || standbySwitch !== null || (this.isGrouped && units[0].installed > 0)) return mixes;
    const down = Math.min(...units.map((unit) => unit.down)) * (1 - commonCause);
    const capacity = Math.max(...units.map((unit) => unit.capacity));
    const ideal: Unit = { ...units[0], states: null, capacity, down, up: 1 - down };
    const unitPrice = Math.min(...rest.map((v) => unitPrices[v]));
    return mixes.filter((mix) => {
      let { delivery, price } = mix;
      const room = mixing || mix.units === 0 ? maxBought - mix.units : 0;
      for (let added = 0; added <= room && price <= budget; added++, price += unitPrice) {
        if (added > 0) delivery = withUnit(delivery, ideal, this.ceiling);
        this.context.stopper.spend(20 + 3 * delivery.masses.length);
        const total = price + deliveryPrice(delivery);
        if (total <= budget && total < Infinity) return true;
      }
      return false;
    });
  }

  private undominated(mixes: Mix[], slack: number): Mix[] {
    const { keep, stopper } = this.context;
    const kept: Mix[] = [];
    stopper.spend(10 * mixes.length);
    mixes.sort((a, b) => a.price - b.price || a.shortfall - b.shortfall || a.units - b.units);
    for (const mix of mixes) {
      stopper.spend(10 + (kept.length >> 1));
      if (this.countDominators(kept, mix, slack) < keep) kept.push(mix);
    }
    return kept;
  }

  /** Among mixes that are no dearer. Stops counting at `keep`; one that is cheaper beyond the slack counts in full. */
  private countDominators(others: Mix[], mix: Mix, slack: number): number {
    const { relevant, keep } = this.context;
    const fewest = Math.min(mix.units, this.subsystem.minBought);
    const shortfall = mix.shortfall * SAME;
    let count = 0;
    for (let at = others.length - 1; at >= 0 && count < keep; at--) {
      const other = others[at];
      if (other.shortfall > shortfall || other.units > mix.units || other.units < fewest) continue;
      const isFarCheaper = other.price + slack <= mix.price;
      let usesNoMore = true;
      for (let i = 0; i < relevant.length && usesNoMore && !isFarCheaper; i++) {
        usesNoMore = other.uses[relevant[i]] <= mix.uses[relevant[i]] * SAME;
      }
      if (usesNoMore && deliversNoLess(other.delivery, mix.delivery, this.ceiling))
        count += isFarCheaper ? keep : 1;
    }
    return count;
  }
}

const memoryOf = (mix: Mix): number => 80 + mix.uses.length + 3 * mix.delivery.masses.length;
