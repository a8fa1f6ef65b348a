import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import { dot } from '../criteria.js';
import { deliversNoLess, SAME } from './dominance.js';
import type { Holding, Holdings } from './holdings.js';
import {
  checkMemory,
  leastUnitPrices,
  strainPrice,
  usesOfPurchase,
  type Context,
  type Prices,
} from './option.js';

/** A holding at the end of a period. */
export interface Stop {
  holding: Holding;
  /** What the holding's strain costs in this period. */
  strain: number;
  /** The least price of the way here, strain included, and the stop before it on that way. */
  price: number;
  previous: Stop | null;
  /** The stops that lead here, each with the price of the purchase; only if asked for. */
  sources: Stop[];
  purchasePrices: number[];
  /** The least price from here to the end, once that is worked out. */
  toGo: number;
}

export interface GraphRequest {
  prices: Prices;
  /** Ways that cost more than this, or more than `slack` above the cheapest, may be left out. */
  budget: number;
  slack: number;
  keepsSources: boolean;
  effort: number;
}

export interface PlanGraph {
  /** By period. */
  stops: Stop[][];
  /** Whether the budget left nothing out. */
  isWhole: boolean;
}

let lastStamp = 0;

/** Builds the shortest-path graph of one subsystem's plans: a layer of holdings for each period. */
export class PlanGrapher {
  constructor(
    private readonly model: CatalogModel,
    private readonly subsystem: Subsystem,
    private readonly versions: number[],
    private readonly holdings: Holdings,
    private readonly context: Context,
  ) {}

  /** Null if it takes more than the request's effort. */
  build(request: GraphRequest): PlanGraph | null {
    const graph: PlanGraph = { stops: [], isWhole: true };
    let layer = [stopAt(this.holdings.empty, 0)];
    layer[0].price = 0;
    const tally = { purchases: 0, memory: 0 };
    for (let t = 0; t < this.model.periods.length; t++) {
      const reached = this.reach(layer, t, request, graph, tally);
      if (!reached) return null;
      graph.stops.push((layer = this.undominated(reached, t, request)));
    }
    return graph;
  }

  private reach(
    from: Stop[],
    t: number,
    request: GraphRequest,
    graph: PlanGraph,
    tally: { purchases: number; memory: number },
  ): Stop[] | null {
    const { subsystem, versions, holdings } = this;
    const { goal, stopper } = this.context;
    const { prices, keepsSources, effort } = request;
    const { presentFactor } = this.model.periods[t];
    const isLast = t === this.model.periods.length - 1;
    const unitPrices = leastUnitPrices(goal, subsystem, prices.resources, presentFactor);
    const lotPrices = subsystem.versions.map((): number[] => []);
    const stamp = ++lastStamp;
    const reached: Stop[] = [];
    let { budget } = request;

    const arrive = (source: Stop, holding: Holding, paid: number): void => {
      if (holding.stamp !== stamp) {
        holding.stamp = stamp;
        holding.slot = reached.length;
        reached.push(stopAt(holding, strainPrice(prices, t, holdings.profile(holding, t))));
        checkMemory((tally.memory += 25));
      }
      const stop = reached[holding.slot];
      const price = source.price + paid + stop.strain;
      if (price === Infinity) return;
      if (price > budget) {
        graph.isWhole = false;
        return;
      }
      if (price < stop.price) [stop.price, stop.previous] = [price, source];
      if (isLast) budget = Math.min(budget, price + request.slack);
      if (keepsSources) {
        stop.sources.push(source);
        stop.purchasePrices.push(paid);
        checkMemory((tally.memory += 3));
      }
    };
    const buy = (source: Stop, start: Holding, first: number, room: number, paid: number): void => {
      for (let at = first; at < versions.length && tally.purchases <= effort; at++) {
        const v = versions[at];
        const most = Math.min(room, subsystem.versions[v].maxUnits);
        let holding = start;
        for (let count = 1; count <= most; count++) {
          if (source.price + paid + count * unitPrices[v] > budget) {
            graph.isWhole = false;
            break;
          }
          const lot = (lotPrices[v][count] ??= dot(
            prices.resources,
            usesOfPurchase(goal, subsystem, v, count, presentFactor),
          ));
          holding = holdings.plus(holding, v);
          tally.purchases++;
          stopper.spend(4);
          arrive(source, holding, paid + lot);
          if (subsystem.mixing && count < room) buy(source, holding, at + 1, room - count, paid + lot);
        }
      }
    };
    for (const source of from) {
      arrive(source, source.holding, 0);
      buy(source, source.holding, 0, subsystem.maxBought, 0);
    }
    return tally.purchases > effort
      ? null
      : reached.filter((stop) => stop.price <= budget && stop.price < Infinity);
  }

  /** Drops stops that deliver no more than one which is cheaper by more than the slack. */
  private undominated(stops: Stop[], t: number, { slack }: GraphRequest): Stop[] {
    stops.sort((a, b) => a.price - b.price || a.holding.shortfall - b.holding.shortfall);
    // Under a common cause, what a purchase adds depends on which versions are there already.
    if (this.subsystem.commonCause > 0 || t === this.model.periods.length - 1) return stops;
    const kept: Stop[] = [];
    let cheaper = 0;
    for (const stop of stops) {
      while (cheaper < kept.length && kept[cheaper].price + slack <= stop.price) cheaper++;
      const { delivery, shortfall } = stop.holding;
      let at = cheaper - 1;
      for (; at >= 0; at--) {
        const other = kept[at].holding;
        if (
          other.shortfall <= shortfall * SAME &&
          deliversNoLess(other.delivery, delivery, this.holdings.ceiling)
        )
          break;
      }
      this.context.stopper.spend(10 + cheaper - at);
      if (at < 0) kept.push(stop);
    }
    return kept;
  }
}

function stopAt(holding: Holding, strain: number): Stop {
  return {
    holding,
    strain,
    price: Infinity,
    previous: null,
    sources: [],
    purchasePrices: [],
    toGo: Infinity,
  };
}
