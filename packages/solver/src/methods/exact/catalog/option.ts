import type { Distribution } from '../../../evaluation/distribution.js';
import type { Subsystem } from '../../../model/catalog-model.js';
import { discountFactor } from '../../../model/catalog-model.js';
import type { Goal } from '../../../model/goal.js';
import { Stopped, type Stopper } from '../../../search/stopping.js';
import { dot } from '../criteria.js';
import type { Row } from '../rows.js';
import type { Table } from '../selection/table.js';
import type { LevelShape } from './load.js';
import { profileOf, type Profile } from './profile.js';

/** Units bought, as pairs of a version's index and its count. */
export type Owned = number[];

/** One way to equip one subsystem, over all periods. */
export interface Option {
  uses: number[];
  profiles: Profile[];
  /** What has been bought up to each period. */
  owned: Owned[];
}

/** What resources and each period's strain cost. */
export interface Prices {
  resources: number[];
  strains: number[];
  shapes: LevelShape[];
}

/** Finds one subsystem's options on demand: there are often far too many to list. */
export interface Source {
  /** Options met so far. */
  readonly known: Option[];
  /** With a demand curve: looks quickly for a cheap option, and gives the least price met. It proves nothing. */
  sketch(prices: Prices): number;
  /** The least price of any admitted option, which is then among the known; Infinity if there is none. */
  cheapest(prices: Prices): number;
  /**
   * The admitted options within `slack` of the least price `floor`; dominated ones may be left out.
   * Null if that takes more than `effort` partial options.
   */
  list(prices: Prices, floor: number, slack: number, effort: number): Option[] | null;
}

/** What all sources of a problem share. */
export interface Context {
  goal: Goal;
  stopper: Stopper;
  /** By period, then level: the share of time at this level or above, where any design can reach it. */
  tails: Float64Array[];
  /** Indexes of the resources that the objective, a limit or a tie can turn on. */
  relevant: number[];
  /** An option may be dropped only when this many others dominate it. */
  keep: number;
  /** Numbers that sources may still keep between calls. */
  spareMemory: number;
}

/** The most numbers that one listing may hold, objects counted by their size: about 200 MB. */
const MOST_MEMORY = 2e7;

export function checkMemory(numbers: number): void {
  if (numbers > MOST_MEMORY) throw new Stopped('memory limit');
}

export const memoryOf = (option: Option): number =>
  option.profiles.reduce((total, profile) => total + 20 + profile.length, 30 + option.uses.length);

export function strainPrice(prices: Prices, period: number, profile: Profile): number {
  const shape = prices.shapes[period];
  return shape.admits(profile) ? prices.strains[period] * shape.strainOf(profile) : Infinity;
}

/** What a delivery's strain costs, at the prices of a single period. */
export const deliveryPriceAt =
  (prices: Prices, levels: number[]) =>
  (delivery: Distribution): number =>
    strainPrice(prices, 0, profileOf(delivery, levels));

export function priceOf(prices: Prices, { uses, profiles }: Option): number {
  let price = dot(prices.resources, uses);
  for (let t = 0; t < profiles.length && price < Infinity; t++) price += strainPrice(prices, t, profiles[t]);
  return price;
}

export function leastPrice(prices: Prices, options: Option[]): number {
  let least = Infinity;
  for (const option of options) {
    if (dot(prices.resources, option.uses) < least) least = Math.min(least, priceOf(prices, option));
  }
  return least;
}

export function isAdmitted(shapes: LevelShape[], option: Option): boolean {
  for (let t = 0; t < shapes.length; t++) if (!shapes[t].admits(option.profiles[t])) return false;
  return true;
}

/** What `count` units of a version use when bought at once. */
export function usesOfPurchase(
  goal: Goal,
  subsystem: Subsystem,
  version: number,
  count: number,
  presentFactor = 1,
): number[] {
  const costFactor = discountFactor(subsystem.discounts, count) * presentFactor;
  return subsystem.versions[version].uses.map(
    (amount, r) => count * amount * (r === goal.cost ? costFactor : 1),
  );
}

export const bestDiscountOf = ({ discounts }: Subsystem): number =>
  discounts.reduce((least, step) => Math.min(least, step.factor), 1);

/** The least that one unit of each version can cost at these rates, whatever the discount. */
export function leastUnitPrices(
  goal: Goal,
  subsystem: Subsystem,
  rates: number[],
  presentFactor = 1,
): number[] {
  const factor = bestDiscountOf(subsystem) * presentFactor;
  const lowest = rates.map((rate, r) => (r === goal.cost ? rate * factor : rate));
  return subsystem.versions.map((unit) => dot(lowest, unit.uses));
}

export function countsOf(owned: Owned, versions: number): number[] {
  const counts = new Array<number>(versions).fill(0);
  for (let at = 0; at < owned.length; at += 2) counts[owned[at]] = owned[at + 1];
  return counts;
}

/** The options' parts in each row, with strains measured by `strainOf`. */
export function tableOf(
  lists: Option[][],
  rows: Row[],
  strainOf: (period: number, profile: Profile) => number,
  stopper: Stopper,
): Table {
  const count = rows.length;
  const width = rows[0].weights.length;
  const weights = Float64Array.from(rows.flatMap((row) => row.weights));
  const groups = lists.map((options) => {
    stopper.spend(options.length * width * (2 + count));
    const values = new Float64Array(options.length * count);
    for (let o = 0; o < options.length; o++) {
      const { uses, profiles } = options[o];
      for (let f = 0; f < width; f++) {
        const amount = f < uses.length ? uses[f] : strainOf(f - uses.length, profiles[f - uses.length]);
        for (let k = 0; k < count; k++) values[o * count + k] += weights[k * width + f] * amount;
      }
    }
    return values;
  });
  return { rows: count, groups };
}
