import type { CatalogModel, Subsystem } from '../../model/catalog-model.js';
import { ceilingOf } from '../../evaluation/schedule.js';
import type { Random } from '../../search/random.js';
import { versionsToSearch } from './versions.js';

/** Random designs hold up to this many spares, or more where many units are expected to be down. */
const SPARES_DRAWN = 3;
/** From this many units on, a purchase is large, and a random one holds at least what the peak needs. */
const MANY_UNITS = 20;

/**
 * How one subsystem's purchases are written as whole numbers, period after period. With mixing, a period
 * has a count for each version. Without, it has two genes: a count, and the rank of the version.
 */
export class Coding {
  /** The versions that can be bought, by capacity and then reliability, so that neighbouring ranks are alike. */
  readonly sold: number[];
  readonly mixes: boolean;
  /** Genes in one period. */
  readonly width: number;
  readonly periods: number;
  readonly lower: number[];
  readonly upper: number[];
  /** By rank: the most to buy, and how many it takes to carry the peak. */
  readonly most: number[];
  readonly needed: number[];

  constructor(
    readonly subsystem: Subsystem,
    model: CatalogModel,
  ) {
    const { versions, mixing, minBought, maxBought, required } = subsystem;
    this.sold = versionsToSearch(subsystem).sort(
      (a, b) => versions[a].capacity - versions[b].capacity || versions[b].down - versions[a].down,
    );
    this.mixes = mixing || this.sold.length <= 1;
    this.width = this.mixes ? this.sold.length : 2;
    this.periods = model.periods.length;
    this.most = this.sold.map((v) => versions[v].maxUnits);
    const peak = ceilingOf(model);
    this.needed = this.sold.map(
      (v) => required ?? Math.min(maxBought, Math.ceil(peak / (versions[v].capacity || Infinity))),
    );
    const everyPeriod = (genes: number[]) => model.periods.flatMap(() => genes);
    this.lower = everyPeriod(this.mixes ? this.most.map(() => 0) : [minBought, 0]);
    this.upper = everyPeriod(this.mixes ? this.most : [Math.max(...this.most), this.sold.length - 1]);
  }

  /** Whether any purchase keeps the rules on counts. */
  get isPossible(): boolean {
    const { minBought, maxBought } = this.subsystem;
    return (
      minBought <=
      Math.min(
        maxBought,
        this.most.reduce((sum, most) => sum + most, 0),
      )
    );
  }

  units(genes: readonly number[], period = 0): number {
    const at = period * this.width;
    if (!this.mixes) return genes[at];
    let units = 0;
    for (let rank = 0; rank < this.width; rank++) units += genes[at + rank];
    return units;
  }

  /** Units bought in a period, by rank. */
  counts(genes: readonly number[], period = 0): number[] {
    const at = period * this.width;
    if (this.mixes) return genes.slice(at, at + this.width);
    return this.sold.map((_, rank) => (rank === genes[at + 1] ? genes[at] : 0));
  }

  /** The same, by version, as the evaluation takes it. */
  purchase(genes: readonly number[], period: number): number[] {
    const bought = this.subsystem.versions.map(() => 0);
    this.counts(genes, period).forEach((count, rank) => (bought[this.sold[rank]] = count));
    return bought;
  }

  /** The genes of one period that buys these counts. Null if that would mix where mixing is not allowed. */
  encode(counts: readonly number[]): number[] | null {
    if (this.mixes) return [...counts];
    const rank = Math.max(
      0,
      counts.findIndex((count) => count > 0),
    );
    return counts.some((count, other) => count > 0 && other !== rank) ? null : [counts[rank], rank];
  }

  /** For genes within their own bounds. */
  isLegal(genes: readonly number[]): boolean {
    const { minBought, maxBought } = this.subsystem;
    for (let t = 0; t < this.periods; t++) {
      const units = this.units(genes, t);
      if (units < minBought || units > (this.mixes ? maxBought : this.most[genes[2 * t + 1]])) return false;
    }
    return true;
  }

  /** Adds or removes units at random until the genes keep the rules on counts. */
  legalise(genes: number[], random: Random): void {
    const { minBought, maxBought } = this.subsystem;
    for (let t = 0, at = 0; t < this.periods; t++, at += this.width) {
      if (!this.mixes) {
        genes[at] = Math.max(minBought, Math.min(genes[at], this.most[genes[at + 1]]));
        continue;
      }
      for (let units = this.units(genes, t); units < minBought || units > maxBought;) {
        const change = units < minBought ? 1 : -1;
        const open = this.most.flatMap((most, rank) =>
          genes[at + rank] === (change > 0 ? most : 0) ? [] : rank,
        );
        genes[at + random.pick(open)] += change;
        units += change;
      }
    }
  }

  /** Draws one period's purchase afresh. Later periods buy less, and often nothing. */
  redraw(genes: number[], period: number, random: Random): void {
    if (this.width === 0) return;
    const { minBought, maxBought } = this.subsystem;
    const at = period * this.width;
    const rank = random.integer(0, this.sold.length - 1);
    const [needed, { up, down }] = [this.needed[rank], this.subsystem.versions[this.sold[rank]]];
    const ample = Math.floor((needed + 5 * Math.sqrt(needed * down)) / Math.max(up, 0.1));
    const plenty = period === 0 ? Math.max(needed + SPARES_DRAWN, ample) : Math.ceil(needed / 2);
    const least = Math.max(minBought, period === 0 && needed >= MANY_UNITS ? Math.min(needed, maxBought) : 0);
    const skips = period > 0 && random.chance(0.5);
    const units = skips ? 0 : random.integer(least, Math.max(least, Math.min(maxBought, plenty)));
    if (this.mixes) {
      genes.fill(0, at, at + this.width);
      for (let n = 0; n < units; n++) {
        const chosen = random.chance(0.7) ? rank : random.integer(0, this.width - 1);
        if (genes[at + chosen] < this.most[chosen]) genes[at + chosen]++;
      }
    } else {
      [genes[at], genes[at + 1]] = [units, rank];
    }
  }

  draw(random: Random): number[] {
    const genes = [...this.lower];
    for (let t = 0; t < this.periods; t++) this.redraw(genes, t, random);
    this.legalise(genes, random);
    return genes;
  }

  /** The fewest units allowed, of the version of this rank and then of those after it. */
  fewest(rank: number): number[] {
    const counts = this.sold.map(() => 0);
    for (let left = this.subsystem.minBought, r = rank; left > 0; r = (r + 1) % counts.length) {
      left -= counts[r] = Math.min(left, this.most[r]);
    }
    const genes = this.encode(counts) ?? [];
    return Array.from({ length: this.periods }, () => genes).flat();
  }
}
