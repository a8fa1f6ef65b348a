export interface AntFigures {
  score: number;
  /** The unavailability, then each resource's total. */
  amounts: number[];
}

/**
 * Coit and Smith's penalty, as Zhao uses it. It is as large as the best infeasible score is ahead of the
 * best feasible one, and its near-feasibility thresholds narrow with each iteration.
 */
export class AdaptivePenalty {
  private bestOfAll = Infinity;
  private bestFeasible = Infinity;
  private thresholds: number[] = [];

  /** `allowed`: the most of each amount. `narrowing` is λ and `severity` is γ. */
  constructor(
    private readonly allowed: number[],
    private readonly narrowing: number,
    private readonly severity: number,
  ) {}

  private isFeasible({ amounts }: AntFigures): boolean {
    return amounts.every((amount, i) => amount <= this.allowed[i]);
  }

  /** Takes in a colony. Iterations count from 1. */
  update(colony: AntFigures[], iteration: number): void {
    const feasible = colony.filter((ant) => this.isFeasible(ant));
    this.bestOfAll = colony.reduce((best, { score }) => Math.min(best, score), this.bestOfAll);
    this.bestFeasible = feasible.reduce((best, { score }) => Math.min(best, score), this.bestFeasible);
    this.thresholds = this.allowed.map((allowed, i) => {
      const largest = feasible.reduce((most, { amounts }) => Math.max(most, amounts[i]), 0);
      return (largest || allowed || 1) / (1 + this.narrowing * iteration);
    });
  }

  penalised({ score, amounts }: AntFigures): number {
    const excess = amounts.reduce(
      (sum, amount, i) =>
        amount > this.allowed[i]
          ? sum + ((amount - this.allowed[i]) / this.thresholds[i]) ** this.severity
          : sum,
      0,
    );
    // Until an ant is feasible there is no lead to measure, and the score stands in for it.
    const lead = this.bestFeasible < Infinity ? this.bestFeasible - this.bestOfAll : score || 1;
    return excess > 0 ? score + lead * excess : score;
  }
}
