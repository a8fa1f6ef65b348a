import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import { addUses } from '../../../evaluation/subsystem.js';
import { ROUNDING } from '../criteria.js';
import { indexes } from '../selection/table.js';
import { undominated } from './dominance.js';
import { Holdings, type Holding } from './holdings.js';
import {
  checkMemory,
  countsOf,
  leastPrice,
  leastUnitPrices,
  memoryOf,
  type Context,
  type Option,
  type Prices,
  type Source,
} from './option.js';
import { PlanBeam, type Trail } from './plan-beam.js';
import { PlanGrapher, type Stop } from './plan-graph.js';
import { seedsFor } from './seeds.js';

/** A plan up to some period. */
interface Path extends Option {
  price: number;
}

/** Following a purchase through the graph is this much quicker than making a partial option. */
const PURCHASES_PER_OPTION = 100;
/** Numbers that all subsystems' sketched plans may hold: about 30 MB. */
const SKETCH_MEMORY = 3e6;

/** The plans of one subsystem, as paths through its holdings from period to period. */
export class PlanSource implements Source {
  readonly known: Option[];
  private readonly sketched: Option[] = [];
  private readonly holdings: Holdings;
  private readonly grapher: PlanGrapher;
  private beam: PlanBeam | undefined;
  private readonly start: Path;

  constructor(
    private readonly model: CatalogModel,
    private readonly subsystem: Subsystem,
    private readonly context: Context,
  ) {
    const versions = indexes(subsystem.versions.length).filter((v) => subsystem.versions[v].maxUnits > 0);
    this.holdings = new Holdings(model, subsystem, context);
    this.grapher = new PlanGrapher(model, subsystem, versions, this.holdings, context);
    this.start = { uses: context.goal.resources.map(() => 0), profiles: [], owned: [], price: 0 };
    this.known = seedsFor(model, subsystem, context);
  }

  sketch(prices: Prices): number {
    const known = leastPrice(prices, this.known);
    this.beam ??= new PlanBeam(this.model, this.subsystem, this.holdings, this.context);
    const end = this.beam.cheapest(prices);
    if (end && end.price < known * (1 - ROUNDING)) this.learn(end);
    this.holdings.settle();
    return Math.min(known, end?.price ?? Infinity);
  }

  cheapest(prices: Prices): number {
    const known = leastPrice(prices, this.known);
    const unitPrices = leastUnitPrices(this.context.goal, this.subsystem, prices.resources);
    let budget =
      known < Infinity ? known * (1 + ROUNDING) : Math.min(...unitPrices.filter((price) => price > 0));
    for (; ; budget *= 1.5) {
      const graph = this.grapher.build({ prices, budget, slack: 0, keepsSources: false, effort: Infinity });
      const end = graph?.stops.at(-1)?.at(0);
      if (end && end.price < known * (1 - ROUNDING))
        this.known.push(this.pathTo(end, this.model.periods.length - 1));
      this.holdings.settle();
      if (end || known < Infinity || graph?.isWhole) return Math.min(known, end?.price ?? Infinity);
    }
  }

  list(prices: Prices, floor: number, slack: number, effort: number): Option[] | null {
    const budget = (floor + slack) * (1 + ROUNDING);
    const graph = this.grapher.build({
      prices,
      budget,
      slack: budget - floor + Number.MIN_VALUE,
      keepsSources: true,
      effort: effort * PURCHASES_PER_OPTION,
    });
    const paths = graph && this.pathsThrough(graph.stops, prices, budget, effort);
    this.holdings.settle();
    return paths;
  }

  /** In a large problem, the oldest sketched plans make room for the new one. */
  private learn(end: Trail): void {
    const { known, sketched } = this;
    const { periods, subsystems } = this.model;
    const plan = this.pathTo(end, periods.length - 1);
    while (
      sketched.length > 0 &&
      (sketched.length + 1) * memoryOf(plan) * subsystems.length > SKETCH_MEMORY
    ) {
      known.splice(known.indexOf(sketched[0]), 1);
      sketched.shift();
    }
    known.push(plan);
    sketched.push(plan);
  }

  private pathsThrough(layers: Stop[][], prices: Prices, budget: number, effort: number): Path[] | null {
    const { context } = this;
    for (const stop of layers[layers.length - 1]) stop.toGo = 0;
    for (const stop of layers.toReversed().flat()) {
      context.stopper.spend(stop.sources.length);
      stop.sources.forEach((source, at) => {
        source.toGo = Math.min(source.toGo, stop.purchasePrices[at] + stop.strain + stop.toGo);
      });
    }
    let pathsTo = new Map<Stop, Path[]>();
    let made = 0;
    for (const [t, layer] of layers.entries()) {
      const reached = new Map<Stop, Path[]>();
      for (const stop of layer) {
        if (stop.toGo === Infinity || stop.price + stop.toGo > budget) continue;
        const paths: Path[] = [];
        stop.sources.forEach((source, at) => {
          const step = stop.purchasePrices[at] + stop.strain;
          for (const path of t === 0 ? [this.start] : (pathsTo.get(source) ?? [])) {
            context.stopper.spend(1);
            if (path.price + step + stop.toGo <= budget) paths.push(this.extended(path, stop.holding, step));
          }
        });
        if ((made += paths.length) > effort) return null;
        checkMemory(made * (40 + 2 * layers.length));
        reached.set(stop, undominated(paths, prices.shapes, context));
      }
      pathsTo = reached;
    }
    return [...pathsTo.values()].flat();
  }

  private pathTo(stop: Trail | null, period: number): Path {
    return stop && period >= 0
      ? this.extended(this.pathTo(stop.previous, period - 1), stop.holding, 0)
      : this.start;
  }

  private extended(path: Path, holding: Holding, price: number): Path {
    const { subsystem, context } = this;
    const t = path.owned.length;
    const bought = countsOf(holding.owned, subsystem.versions.length);
    const before = path.owned.at(-1) ?? [];
    for (let at = 0; at < before.length; at += 2) bought[before[at]] -= before[at + 1];
    const uses = path.uses.slice();
    addUses(uses, context.goal, subsystem, bought, this.model.periods[t].presentFactor);
    context.stopper.countEvaluation(20 + bought.length);
    return {
      uses,
      profiles: [...path.profiles, this.holdings.profile(holding, t)],
      owned: [...path.owned, holding.owned],
      price: path.price + price,
    };
  }
}
