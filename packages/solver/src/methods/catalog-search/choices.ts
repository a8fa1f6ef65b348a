import { forEachLevel } from '../../evaluation/distribution.js';
import { ceilingOf } from '../../evaluation/schedule.js';
import { addUses, deliveryOf } from '../../evaluation/subsystem.js';
import type { CatalogModel } from '../../model/catalog-model.js';
import type { Demand } from '../../model/demand.js';
import { lossOf } from '../../model/unit.js';
import type { Random } from '../../search/random.js';
import type { Stopper } from '../../search/stopping.js';
import { Coding } from './coding.js';

/** What one subsystem buys, with its figures. Each is computed once and then shared by every design. */
export interface Choice {
  readonly subsystem: number;
  readonly genes: readonly number[];
  readonly hash: number;
  readonly legal: boolean;
  /** Indexed like `Goal.resources`. */
  readonly uses: number[];
  /** −ln of the chance of meeting each level of each period; computed when first needed. */
  losses: Float64Array | null;
  /** The choices one step away: gene g down at 2g, and up at 2g + 1. */
  steps: (Choice | undefined)[];
  /** The choices one exchange away. */
  exchanges: Choice[] | null;
  /** The next choice with the same hash. */
  readonly collision: Choice | undefined;
}

/** Stands in for the infinite loss of a level that is out of reach, so that sums stay comparable. */
const HOPELESS = 40;
const MOST_CACHED_BYTES = 100e6;

function hashOf(subsystem: number, genes: readonly number[]): number {
  let hash = Math.imul(subsystem + 1, 0x9e3779b1);
  for (let g = 0; g < genes.length; g++) {
    hash = Math.imul(hash ^ (hash >>> 15) ^ genes[g], 0x2c1b3c6d) + 0x297a2d39;
  }
  return Math.imul(hash ^ (hash >>> 13), 0x85ebca6b) >>> 2;
}

function sameGenes(a: readonly number[], b: readonly number[]): boolean {
  for (let g = 0; g < a.length; g++) if (a[g] !== b[g]) return false;
  return true;
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** Merges the levels that no design can tell apart, since every capacity is a multiple of one step. */
function coarseDemands({ subsystems, periods }: CatalogModel): Demand[] {
  const units = subsystems.flatMap(({ versions }) =>
    versions.flatMap((unit) => [unit, ...(unit.states ?? [])]),
  );
  const step = units.reduce((divisor, { capacity }) => commonDivisor(capacity, divisor), 0) || 1;
  return periods.map(({ demand }) => {
    const merged = new Map<number, number>();
    demand.levels.forEach((level, l) => {
      const needed = Math.ceil(level / step) * step;
      merged.set(needed, (merged.get(needed) ?? 0) + demand.weights[l]);
    });
    return { levels: [...merged.keys()], weights: [...merged.values()], duration: demand.duration };
  });
}

/** The cache of choices, which makes a design's evaluation a sum over its subsystems. */
export class Choices {
  readonly codings: Coding[];
  readonly demands: Demand[];
  /** The length of a choice's `losses`. */
  readonly levelCount: number;
  private readonly ceiling: number;
  private readonly known = new Map<number, Choice>();
  private bytes = 0;

  constructor(
    private readonly model: CatalogModel,
    private readonly stopper: Stopper,
  ) {
    this.codings = model.subsystems.map((subsystem) => {
      stopper.spend(50 * subsystem.versions.length);
      return new Coding(subsystem, model);
    });
    this.demands = coarseDemands(model);
    this.levelCount = this.demands.reduce((sum, { levels }) => sum + levels.length, 0);
    this.ceiling = Math.max(ceilingOf(model), ...this.demands.map(({ levels }) => levels[levels.length - 1]));
  }

  /** The choice with these genes, which must not be changed afterwards. */
  of(subsystem: number, genes: readonly number[]): Choice {
    const hash = hashOf(subsystem, genes);
    for (let choice = this.known.get(hash); choice; choice = choice.collision) {
      if (choice.subsystem === subsystem && sameGenes(choice.genes, genes)) return choice;
    }
    const { model } = this;
    const coding = this.codings[subsystem];
    this.stopper.spend(200 + 10 * coding.periods * coding.subsystem.versions.length);
    this.reserve(400 + 24 * genes.length);
    const uses = model.goal.resources.map(() => 0);
    model.periods.forEach(({ presentFactor }, t) => {
      if (coding.units(genes, t) > 0)
        addUses(uses, model.goal, coding.subsystem, coding.purchase(genes, t), presentFactor);
    });
    const [legal, collision] = [coding.isLegal(genes), this.known.get(hash)];
    const choice = {
      subsystem,
      genes,
      hash,
      legal,
      uses,
      losses: null,
      steps: [],
      exchanges: null,
      collision,
    };
    this.known.set(hash, choice);
    return choice;
  }

  draw(random: Random): Choice[] {
    return this.codings.map((coding, s) => this.of(s, coding.draw(random)));
  }

  /** The choice with one gene changed by ±1, which must stay within that gene's bounds. */
  step(choice: Choice, gene: number, change: number): Choice {
    if (choice.steps.length === 0) choice.steps = new Array<Choice | undefined>(2 * choice.genes.length);
    return (choice.steps[2 * gene + (change > 0 ? 1 : 0)] ??= this.of(
      choice.subsystem,
      choice.genes.with(gene, choice.genes[gene] + change),
    ));
  }

  lossesOf(choice: Choice): Float64Array {
    return (choice.losses ??= this.computeLosses(choice));
  }

  /** The losses weighted by duration, summed over the periods. */
  meanLossOf(choice: Choice): number {
    const losses = this.lossesOf(choice);
    let [mean, at] = [0, 0];
    for (const { weights } of this.demands) for (const weight of weights) mean += weight * losses[at++];
    return mean;
  }

  private computeLosses({ subsystem: s, genes }: Choice): Float64Array {
    const coding = this.codings[s];
    const { subsystem } = coding;
    this.stopper.spend(300 + 10 * this.levelCount);
    this.reserve(200 + 8 * this.levelCount);
    const losses = new Float64Array(this.levelCount);
    const owned = subsystem.versions.map(() => 0);
    let [at, delivery, supply] = [0, { capacities: [0], masses: [1] }, 0];
    this.demands.forEach(({ levels }, t) => {
      if (t === 0 || coding.units(genes, t) > 0) {
        coding.purchase(genes, t).forEach((count, v) => (owned[v] += count));
        delivery = deliveryOf(subsystem, owned, this.ceiling, this.stopper.spend);
        supply = subsystem.versions.reduce(
          (sum, unit, v) => sum + (unit.installed + owned[v]) * unit.capacity * unit.up,
          0,
        );
      }
      forEachLevel(delivery, levels, (l, up, down) => {
        // Among choices that cannot meet a level, those that come closer lose less.
        const missing = Math.max(0, 1 - supply / (subsystem.required ?? levels[l]));
        losses[at + l] = up > Math.exp(-HOPELESS) ? lossOf(up, down) : HOPELESS * (1 + missing);
      });
      at += levels.length;
    });
    return losses;
  }

  /** Forgets everything when the cache is full. Choices that are still in use stay valid. */
  private reserve(bytes: number): void {
    if ((this.bytes += bytes) < MOST_CACHED_BYTES) return;
    for (const first of this.known.values()) {
      for (let choice: Choice | undefined = first; choice; choice = choice.collision) {
        [choice.steps, choice.exchanges] = [[], null];
      }
    }
    this.known.clear();
    this.bytes = bytes;
  }
}
