import type { Random } from '../../search/random.js';

/** Keeps a version that no ant has chosen lately from dying out. */
const LEAST_SHARE = 0.08;

/** Zhao's η: reliability for each unit of the resources. */
export function appealOf(reliability: number, uses: readonly number[]): number {
  return (
    Math.max(reliability, 1e-9) /
    Math.max(
      uses.reduce((sum, amount) => sum + amount, 0),
      1e-9,
    )
  );
}

/** The pheromone on the versions of one subsystem. */
export class Trail {
  readonly pheromone: number[];
  chances: number[] = [];
  private readonly appeal: number[];
  private readonly laid: number[];
  private favourite = 0;

  constructor(appeal: number[], appealWeight: number) {
    const most = Math.max(...appeal);
    this.appeal = appeal.map((value) => (value / most) ** appealWeight);
    this.pheromone = appeal.map(() => 1 / appeal.length);
    this.laid = appeal.map(() => 0);
    this.refresh();
  }

  /** The most attractive version with the chance `exploitation`, and otherwise one by roulette. */
  choose(exploitation: number, random: Random): number {
    return random.chance(exploitation) ? this.favourite : random.roulette(this.chances);
  }

  /** Marks the versions that an ant used. */
  lay(counts: readonly number[], amount: number): void {
    counts.forEach((count, rank) => (this.laid[rank] += count > 0 ? amount : 0));
  }

  evaporate(persistence: number): void {
    const { pheromone, laid } = this;
    pheromone.forEach(
      (amount, rank) => (pheromone[rank] = persistence * amount + (1 - persistence) * laid[rank]),
    );
    const least = (LEAST_SHARE * Math.max(...pheromone, 1e-12)) / pheromone.length;
    pheromone.forEach((amount, rank) => (pheromone[rank] = Math.max(amount, least)));
    laid.fill(0);
    this.refresh();
  }

  private refresh(): void {
    const weights = this.pheromone.map((amount, rank) => amount * this.appeal[rank]);
    const sum = weights.reduce((total, weight) => total + weight, 0);
    this.chances = weights.map((weight) => weight / sum);
    this.favourite = weights.indexOf(Math.max(...weights));
  }
}
