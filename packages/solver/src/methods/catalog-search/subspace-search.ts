import { scoreOf } from '../../model/goal.js';
import type { Random } from '../../search/random.js';
import type { Choice } from './choices.js';
import { priceOf } from './exchanges.js';
import { fitnessOf, swapped, type Design, type Judge } from './judge.js';

/** The sum of all genes. A subspace holds the designs with one address. */
export function addressOf(choices: readonly Choice[]): number {
  let address = 0;
  for (const { genes } of choices) for (const gene of genes) address += gene;
  return address;
}

export interface Gene {
  subsystem: number;
  gene: number;
}

export interface SubspaceSettings {
  /** Iterations without a better design after which the search of a subspace ends. */
  patience: number;
  /** The most neighbours to look at in one iteration. */
  neighbours: number;
  /** Ranks the designs that it finds. */
  penalty: number;
}

/** The search's own penalty swings within this range, so that it crosses the boundary of feasibility. */
const SWING = { least: 0.02, factor: 1.5 };

/** Ouzineb's tabu search within one subspace: each move raises one gene by one and lowers another. */
export class SubspaceSearch {
  constructor(
    private readonly judge: Judge,
    private readonly random: Random,
    private readonly settings: SubspaceSettings,
  ) {}

  /** The genes that can change by `change`. */
  private openGenes(choices: readonly Choice[], change: number): Gene[] {
    const open: Gene[] = [];
    choices.forEach(({ genes }, subsystem) => {
      const { lower, upper } = this.judge.choices.codings[subsystem];
      const bounds = change > 0 ? upper : lower;
      for (let gene = 0; gene < genes.length; gene++)
        if (genes[gene] !== bounds[gene]) open.push({ subsystem, gene });
      this.judge.search.stopper.spend(genes.length);
    });
    return open;
  }

  /** The design with its address changed by about `stride`, in random genes. Null if it can go no further. */
  shift(design: readonly Choice[], stride: number): Choice[] | null {
    const { choices } = this.judge;
    const open = this.openGenes(design, stride);
    const shifted = [...design];
    for (let n = Math.abs(stride); n > 0 && open.length > 0; n--) {
      const { subsystem: s, gene } = this.random.pick(open);
      const coding = choices.codings[s];
      const value = shifted[s].genes[gene] + Math.sign(stride);
      const genes = shifted[s].genes.with(
        gene,
        Math.max(coding.lower[gene], Math.min(value, coding.upper[gene])),
      );
      coding.legalise(genes, this.random);
      shifted[s] = choices.of(s, genes);
    }
    return open.length > 0 ? shifted : null;
  }

  /** Visits each neighbour as the one or two choices that differ, or a sample if there are too many. */
  forEachNeighbour(choices: readonly Choice[], visit: (a: Choice, b: Choice | null) => void): void {
    const { random, judge } = this;
    const cache = judge.choices;
    const [ups, downs] = [this.openGenes(choices, 1), this.openGenes(choices, -1)];
    const isIdle = ({ subsystem, gene }: Gene) =>
      !cache.codings[subsystem].mixes && gene % 2 === 1 && choices[subsystem].genes[gene - 1] === 0;
    const move = (up: Gene, down: Gene) => {
      // Changing the versions of purchases of nothing would only wander among equal designs.
      if (isIdle(up) && isIdle(down)) return;
      const lowered = cache.step(choices[down.subsystem], down.gene, -1);
      if (up.subsystem !== down.subsystem) {
        const raised = cache.step(choices[up.subsystem], up.gene, 1);
        if (lowered.legal && raised.legal) visit(raised, lowered);
      } else if (up.gene !== down.gene) {
        const both = cache.step(lowered, up.gene, 1);
        if (both.legal) visit(both, null);
      }
    };
    judge.search.stopper.spend(Math.min(ups.length * downs.length, this.settings.neighbours));
    if (ups.length * downs.length <= this.settings.neighbours) {
      for (const down of downs) for (const up of ups) move(up, down);
      return;
    }
    const quarter = this.settings.neighbours / 4;
    const [gains, savings] = [this.shortlist(choices, ups, 1), this.shortlist(choices, downs, -1)];
    for (const down of savings) for (const up of gains) move(up, down);
    for (let n = 0; n < quarter; n++) move(random.pick(ups), random.pick(downs));
    // Moves within a subsystem are the likeliest to pay, and a plain sample would hold few of them.
    for (let n = 0; n < 2 * quarter; n++) {
      const down = random.pick(downs);
      const { genes } = choices[down.subsystem];
      const gene = random.integer(0, genes.length - 1);
      if (genes[gene] < cache.codings[down.subsystem].upper[gene])
        move({ subsystem: down.subsystem, gene }, down);
    }
  }

  /** The steps that trade loss for resources at the best rate; as many as make a quarter of the moves in pairs. */
  private shortlist(choices: readonly Choice[], genes: Gene[], change: number): Gene[] {
    const { judge, random, settings } = this;
    const score = scoreOf(judge.search.model.goal, judge.unavailability, judge.totals);
    const sample =
      genes.length > settings.neighbours
        ? Array.from({ length: settings.neighbours }, () => random.pick(genes))
        : genes;
    const ranked: { gene: Gene; rank: number }[] = [];
    for (const gene of sample) {
      const from = choices[gene.subsystem];
      const to = judge.choices.step(from, gene.gene, change);
      if (!to.legal) continue;
      const loss = judge.choices.meanLossOf(to) - judge.choices.meanLossOf(from);
      if (loss * change < 0) ranked.push({ gene, rank: priceOf(judge, from, to, score) / Math.abs(loss) });
    }
    judge.search.stopper.spend(20 * sample.length);
    ranked.sort((a, b) => a.rank - b.rank);
    return ranked.slice(0, Math.sqrt(settings.neighbours / 4)).map(({ gene }) => gene);
  }

  /** The fittest design found in the subspace of `start`. */
  run(start: readonly Choice[]): Design {
    const { judge, random, settings } = this;
    const tabuUntil = new Map<number, number>();
    let current = judge.assess(start);
    let [best, penalty] = [current, 1];
    for (let iteration = 0, improvedAt = 0; iteration - improvedAt < settings.patience; iteration++) {
      tabuUntil.set(current.hash, iteration + random.integer(settings.patience >> 1, settings.patience));
      const { choices, hash } = current;
      const chosen: { fitness: number; a?: Choice; b: Choice | null } = { fitness: Infinity, b: null };
      this.forEachNeighbour(choices, (a, b) => {
        const fitness = judge.trial(a, b, penalty, chosen.fitness);
        if (fitness >= chosen.fitness) return;
        const next = hash + a.hash - choices[a.subsystem].hash + (b ? b.hash - choices[b.subsystem].hash : 0);
        if ((tabuUntil.get(next) ?? -1) < iteration) Object.assign(chosen, { fitness, a, b });
      });
      if (!chosen.a) break;
      current = judge.assess(swapped(choices, chosen.a, chosen.b));
      const swung = current.violation > 0 ? penalty * SWING.factor : penalty / SWING.factor;
      penalty = Math.max(SWING.least, Math.min(settings.penalty, swung));
      if (fitnessOf(current, settings.penalty) < fitnessOf(best, settings.penalty) - 1e-12)
        [best, improvedAt] = [current, iteration];
    }
    return best;
  }
}
