import type { Random } from '../../search/random.js';
import type { Choice, Choices } from './choices.js';

/** Two-point crossover: the genes from `from` up to `to` come from `inner`, and the rest from `outer`. */
export function crossFragment(
  inner: readonly number[],
  outer: readonly number[],
  from: number,
  to: number,
): number[] {
  return outer.map((gene, at) => (at >= from && at < to ? inner[at] : gene));
}

/** The operators of Ouzineb's genetic searches, on a string of each subsystem's genes in turn. */
export class Breeder {
  private readonly starts: number[] = [];
  private readonly length: number = 0;

  constructor(
    private readonly choices: Choices,
    private readonly random: Random,
  ) {
    for (const { upper } of choices.codings) {
      this.starts.push(this.length);
      this.length += upper.length;
    }
  }

  cross(inner: readonly Choice[], outer: readonly Choice[]): Choice[] {
    const [a, b] = [this.random.integer(0, this.length), this.random.integer(0, this.length)];
    const [from, to] = [Math.min(a, b), Math.max(a, b)];
    return outer.map((choice, s) => {
      const [start, end] = [this.starts[s], this.starts[s] + choice.genes.length];
      if (to <= start || from >= end) return choice;
      if (from <= start && to >= end) return inner[s];
      return this.settle(s, crossFragment(inner[s].genes, choice.genes, from - start, to - start));
    });
  }

  /** Changes one subsystem: a gene by one, a unit's version or period, or a whole purchase. */
  mutate(design: Choice[]): void {
    const { random } = this;
    const s = random.integer(0, design.length - 1);
    const coding = this.choices.codings[s];
    const { lower, upper, width, periods } = coding;
    if (width === 0) return;
    const genes = [...design[s].genes];
    const nudge = (g: number, change: number) =>
      (genes[g] = Math.max(lower[g], Math.min(upper[g], genes[g] + change)));
    const anyGene = () => random.integer(0, genes.length - 1);
    const held = genes.flatMap((gene, g) => (gene > 0 && (coding.mixes || g % 2 === 0) ? g : []));
    const period = random.integer(0, periods - 1);
    const kind = random.integer(0, periods > 1 ? 4 : 3);
    if (kind === 0 || held.length === 0) {
      coding.redraw(genes, period, random);
    } else if (kind === 1) {
      nudge(random.pick(held), -1);
    } else if (kind === 2) {
      nudge(anyGene(), random.chance(0.5) || coding.mixes ? 1 : -1);
    } else if (kind === 3) {
      const g = random.pick(held);
      if (!coding.mixes) genes[g + 1] = random.integer(0, upper[g + 1]);
      else
        for (const [gene, change] of [
          [g, -1],
          [g - (g % width) + random.integer(0, width - 1), 1],
        ])
          nudge(gene, change);
    } else {
      const g = random.pick(held);
      const other = period * width + (g % width);
      if (!coding.mixes && genes[other] === 0) genes[other + 1] = genes[g + 1];
      nudge(g, -1);
      nudge(other, 1);
    }
    design[s] = this.settle(s, genes);
  }

  private settle(s: number, genes: number[]): Choice {
    this.choices.codings[s].legalise(genes, this.random);
    return this.choices.of(s, genes);
  }
}
