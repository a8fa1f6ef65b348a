import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import { dot } from '../criteria.js';
import { climbedOption } from './climb.js';
import type { Holding, Holdings } from './holdings.js';
import { leastUnitPrices, strainPrice, usesOfPurchase, type Context, type Prices } from './option.js';
import { rentIn } from './rent.js';
import { promisingVersions } from './seeds.js';

/** The holdings up to some period, last first, and what they cost with their strains. */
export interface Trail {
  holding: Holding;
  price: number;
  previous: Trail | null;
}

/** The holdings kept of each period: fewer in a large problem, so that all its beams together stay quick. */
const WIDTH = { least: 2, most: 24, inAll: 6000 };
const MOST_VERSIONS = 8;
/** As shares of the plan's length. The early periods cost most. */
const SAMPLED_PERIODS = [0, 0.1, 0.3, 1];
/** Without interest, buying early costs nothing, and the beam would fill up with it. */
const LEAST_INTEREST = 0.02;

/** Finds a cheap plan of one subsystem, without proof, by keeping the most promising holdings of each period. */
export class PlanBeam {
  private versions: number[];

  constructor(
    private readonly model: CatalogModel,
    private readonly subsystem: Subsystem,
    private readonly holdings: Holdings,
    private readonly context: Context,
  ) {
    this.versions = promisingVersions(subsystem, holdings.ceiling, context, MOST_VERSIONS);
  }

  cheapest(prices: Prices): Trail | undefined {
    const { periods, subsystems } = this.model;
    if (this.subsystem.versions.length > MOST_VERSIONS) this.favourVersionsAt(prices);
    const width = Math.max(
      WIDTH.least,
      Math.min(WIDTH.most, WIDTH.inAll / (periods.length * subsystems.length)),
    );
    const unitPrices = periods.map(({ presentFactor }) =>
      leastUnitPrices(this.context.goal, this.subsystem, prices.resources, presentFactor),
    );
    let beam: Trail[] = [{ holding: this.holdings.empty, price: 0, previous: null }];
    periods.forEach((_, t) => {
      const later = unitPrices.at(t + 1);
      // What it costs to buy a unit now rather than in the next period.
      const haste = unitPrices[t].map((price, v) =>
        Math.max(price - (later?.[v] ?? 0), price * LEAST_INTEREST),
      );
      const rate = later ? this.capacityRate(later) : 0;
      const outlook = ({ price, holding }: Trail): number => price + rate * holding.shortfall;
      beam = this.reach(beam, t, prices, haste)
        .sort((a, b) => outlook(a) - outlook(b))
        .slice(0, width);
    });
    return beam.at(0);
  }

  /** Of a long catalog the beam tries a few. Those that would serve some period best on their own come in. */
  private favourVersionsAt(prices: Prices): void {
    const last = this.model.periods.length - 1;
    const favoured = [...new Set(SAMPLED_PERIODS.map((share) => Math.round(share * last)))].flatMap((t) => {
      const rent = rentIn(t, this.model, this.subsystem, prices);
      if (!rent) return [];
      const unmixed = { ...rent.subsystem, mixing: false };
      return climbedOption(unmixed, rent.levels, rent.prices, this.context)?.owned[0].slice(0, 1) ?? [];
    });
    this.versions = [...new Set([...favoured, ...this.versions])].slice(0, MOST_VERSIONS);
  }

  /** The least price of a unit of mean capacity. */
  private capacityRate(unitPrices: number[]): number {
    const { versions } = this.subsystem;
    const rates = this.versions.map((v) => unitPrices[v] / (versions[v].capacity * versions[v].up));
    const rate = Math.min(...rates.filter(Number.isFinite));
    return rate < Infinity ? rate : 0;
  }

  private reach(beam: Trail[], t: number, prices: Prices, haste: number[]): Trail[] {
    const { subsystem, holdings } = this;
    const { goal, stopper } = this.context;
    const { presentFactor } = this.model.periods[t];
    const lastDiscount = subsystem.discounts.at(-1)?.fromUnits ?? 0;
    const reached = new Map<Holding, Trail>();
    const arrive = (previous: Trail, holding: Holding, paid: number): number => {
      stopper.spend(30);
      const strain = strainPrice(prices, t, holdings.profile(holding, t));
      const price = previous.price + paid + strain;
      if (price < (reached.get(holding)?.price ?? Infinity))
        reached.set(holding, { holding, price, previous });
      return strain;
    };
    for (const trail of beam) {
      const unaided = arrive(trail, trail.holding, 0);
      for (const v of this.versions) {
        const most = Math.min(subsystem.maxBought, subsystem.versions[v].maxUnits);
        let [holding, strain] = [trail.holding, unaided];
        for (let count = 1; count <= most; count++) {
          // One more unit must be able to pay for coming early, or lead to a discount.
          if (strain <= haste[v] && (count === 1 || count > lastDiscount)) break;
          holding = holdings.plus(holding, v);
          const uses = usesOfPurchase(goal, subsystem, v, count, presentFactor);
          strain = arrive(trail, holding, dot(prices.resources, uses));
        }
      }
      if (!subsystem.mixing || subsystem.commonCause === 0) continue;
      // One unit each of several versions escapes the common cause.
      let [holding, paid] = [trail.holding, 0];
      for (const v of this.versions.slice(0, subsystem.maxBought)) {
        holding = holdings.plus(holding, v);
        paid += dot(prices.resources, usesOfPurchase(goal, subsystem, v, 1, presentFactor));
        arrive(trail, holding, paid);
      }
    }
    return [...reached.values()];
  }
}
