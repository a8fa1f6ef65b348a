import { assess } from '../evaluation/assess.js';
import { compareOutcomes, type Outcome } from '../model/goal.js';
import { copyOf, type Model, type Solution } from '../model/model.js';
import { objectiveOf, tidy } from '../result/describe.js';
import type { Progress } from '../result/types.js';
import type { Stopper } from './stopping.js';

export interface Found<M extends Model = Model> {
  solution: Solution<M>;
  outcome: Outcome;
}

const MOST_HISTORY = 200;
export const PROGRESS_INTERVAL_MS = 100;

/** What a running method has found and proved. It alone decides what is feasible and what is best. */
export class Search<M extends Model = Model> {
  /** The best distinct solutions so far, best first; at most `keep`. */
  readonly kept: Found<M>[] = [];
  /** A score that no solution can beat; Infinity once it is proved that there is none. */
  bound: number | null = null;
  /** Why there is no solution, where a method can say. */
  reason: string | null = null;
  history: Progress[] = [];
  /** Lets a search on a narrower model pass its finds on. */
  onBest: ((solution: Solution<M>) => void) | undefined;
  private reportedAt = 0;

  constructor(
    readonly model: M,
    readonly stopper: Stopper,
    readonly keep = 1,
    private readonly onProgress?: (progress: Progress) => void,
  ) {
    if (onProgress) stopper.onCheck = () => this.report(false);
  }

  get best(): Found<M> | undefined {
    return this.kept[0];
  }

  /** The outcome that a new solution must beat to be kept. */
  get rival(): Outcome | undefined {
    return this.kept[this.keep - 1]?.outcome;
  }

  /**
   * Evaluates a solution in full, and keeps a copy if it is feasible and among the best.
   * It does not count as an evaluation: a method counts each candidate where it first looks at it.
   */
  offer(solution: Solution<M>): Outcome {
    const { model, kept, rival } = this;
    const outcome = assess(model, solution, this.stopper.spend);
    if (!outcome.feasible || (rival && compareOutcomes(model.goal, outcome, rival) >= 0)) return outcome;
    const isFirst = kept.length === 0;
    let text: string | undefined;
    const isSame = (found: Found<M>): boolean =>
      found.outcome.score === outcome.score &&
      JSON.stringify(found.solution) === (text ??= JSON.stringify(solution));
    if (kept.some(isSame)) return outcome;
    const rank = kept.findLastIndex((found) => compareOutcomes(model.goal, found.outcome, outcome) <= 0) + 1;
    kept.splice(rank, 0, { solution: copyOf(model, solution), outcome });
    kept.length = Math.min(kept.length, this.keep);
    if (rank > 0) return outcome;
    this.record(isFirst);
    this.onBest?.(solution);
    return outcome;
  }

  /** For exact methods: every solution that has not been offered is proved to score `score` or more. */
  raiseBound(score: number): void {
    const bound = Math.min(Math.max(score, 0), this.best?.outcome.score ?? Infinity);
    if (this.bound !== null && !(bound > this.bound)) return;
    this.bound = bound;
    if (bound < Infinity) this.record(false);
  }

  progress(): Progress {
    const { goal } = this.model;
    const outcome = this.best?.outcome;
    const floor =
      this.bound === null || this.bound === Infinity
        ? null
        : Math.min(this.bound, outcome?.score ?? Infinity);
    const objective = outcome ? objectiveOf(goal, outcome) : null;
    const gap = outcome && floor !== null ? (outcome.score > floor ? 1 - floor / outcome.score : 0) : null;
    const bound = floor === null ? null : goal.maximisesAvailability ? 1 - floor : tidy(floor);
    return {
      objective,
      bound: gap === 0 ? objective : bound,
      gap,
      evaluations: this.stopper.evaluations,
      elapsedMs: this.stopper.elapsedMs,
    };
  }

  report(always: boolean): void {
    if (!this.onProgress) return;
    const now = this.stopper.elapsedMs;
    if (!always && now - this.reportedAt < PROGRESS_INTERVAL_MS) return;
    this.reportedAt = now;
    this.onProgress(this.progress());
  }

  private record(isFirstSolution: boolean): void {
    if (this.history.length >= MOST_HISTORY) this.history = this.history.filter((_, at) => at % 2 === 0);
    this.history.push(this.progress());
    this.report(isFirstSolution);
  }
}
