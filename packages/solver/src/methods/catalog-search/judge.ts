import type { CatalogModel } from '../../model/catalog-model.js';
import { scoreOf, TIE_TOLERANCE } from '../../model/goal.js';
import type { Search } from '../../search/search.js';
import { Choices, type Choice } from './choices.js';

/** A design's standing. Both measures are free of the problem's units, so one penalty suits any problem. */
export interface Standing {
  /** The logarithm of the score: 0.01 more is 1% worse. */
  objective: number;
  /** 0 if feasible. Else how far the unavailability and the totals are above what is allowed, relatively. */
  violation: number;
}

export interface Design extends Standing {
  /** One for each subsystem. */
  choices: readonly Choice[];
  /** Equal for equal designs. */
  hash: number;
}

export const fitnessOf = ({ objective, violation }: Standing, penalty: number): number =>
  objective + penalty * violation;

/** 1% more of a resource buys about 10% less unavailability, so an excess of it counts ten times. */
const LIMIT_WEIGHT = 10;
/** Keeps the smallest violation from being free. */
const LEAST_VIOLATION = 0.005;
/** Where a level is out of reach the unavailability is flat, and only the summed losses show the way. */
export const SLOPE = 0.01;

/** 1 − e^(−loss), faster than `expm1` and as exact as a search needs. */
const downOf = (loss: number): number =>
  loss < 1e-3 ? loss * (1 - (loss / 2) * (1 - (loss / 3) * (1 - loss / 4))) : 1 - Math.exp(-loss);

/**
 * Evaluates the designs of a catalog problem, counts each evaluation, and offers each improvement to the
 * search. A design near the base is evaluated from the difference alone.
 */
export class Judge implements Standing {
  readonly choices: Choices;
  /** The figures of the latest evaluation. */
  objective = 0;
  violation = 0;
  unavailability = 0;
  readonly totals: Float64Array;
  /** The sum of resources at which an excess counts as 100%: the limit, unless that is 0. */
  readonly limitScales: number[];
  private base: readonly Choice[] = [];
  private readonly baseTotals: Float64Array;
  private readonly baseLosses: Float64Array;
  private readonly losses: Float64Array;
  private readonly leastScore: number;
  private readonly work: number;

  constructor(readonly search: Search<CatalogModel>) {
    const { goal, subsystems } = search.model;
    this.choices = new Choices(search.model, search.stopper);
    [this.totals, this.baseTotals] = [0, 1].map(() => new Float64Array(goal.resources.length));
    [this.losses, this.baseLosses] = [0, 1].map(() => new Float64Array(this.choices.levelCount));
    this.work = 5 + goal.resources.length + this.choices.levelCount;
    const units = subsystems.flatMap(({ versions }) => versions);
    const least = (amountOf: (uses: number[]) => number) =>
      units.reduce((low, { uses }) => Math.min(low, amountOf(uses) || Infinity), Infinity);
    const cheapest = least((uses) => scoreOf(goal, 0, uses));
    this.leastScore = cheapest < Infinity ? cheapest / 2 : 1e-300;
    this.limitScales = goal.limits.map((limit, r) => limit || least((uses) => uses[r]));
  }

  /** Null, with the reason told to the search, if some subsystem has no purchase that keeps its rules. */
  static of(search: Search<CatalogModel>): Judge | null {
    const judge = new Judge(search);
    const stuck = judge.choices.codings.find((coding) => !coding.isPossible);
    if (stuck) search.reason = `${stuck.subsystem.name}: no purchase keeps its rules on the number of units`;
    return stuck ? null : judge;
  }

  /** Evaluates a whole design, and makes it the base. */
  assess(choices: readonly Choice[]): Design {
    this.search.stopper.countEvaluation(this.work * choices.length);
    const { baseTotals, baseLosses } = this;
    baseTotals.fill(0);
    baseLosses.fill(0);
    let hash = 0;
    for (const choice of choices) {
      const losses = this.choices.lossesOf(choice);
      for (let r = 0; r < baseTotals.length; r++) baseTotals[r] += choice.uses[r];
      for (let l = 0; l < losses.length; l++) baseLosses[l] += losses[l];
      hash += choice.hash;
    }
    this.base = choices;
    this.totals.set(baseTotals);
    if (this.weigh(baseLosses, this.excess())) this.offer(choices);
    return { choices, hash, objective: this.objective, violation: this.violation };
  }

  /**
   * The fitness of the base with one or two choices swapped in, for different subsystems. It is Infinity,
   * and the other figures are not set, where the resources alone show that it cannot be below `cutoff`.
   */
  trial(a: Choice, b: Choice | null, penalty: number, cutoff = Infinity): number {
    const { search, totals, losses, baseTotals, baseLosses, choices } = this;
    search.stopper.countEvaluation(this.work);
    const [oldA, oldB] = [this.base[a.subsystem], b && this.base[b.subsystem]];
    for (let r = 0; r < totals.length; r++) {
      totals[r] = baseTotals[r] + (a.uses[r] - oldA.uses[r]) + (b && oldB ? b.uses[r] - oldB.uses[r] : 0);
    }
    const excess = this.excess();
    if (search.model.goal.unavailabilityWeight === 0) {
      const score = Math.max(0, scoreOf(search.model.goal, 0, totals));
      const mayBeBest =
        excess === 0 && score <= (search.best?.outcome.score ?? Infinity) * (1 + TIE_TOLERANCE);
      if (!mayBeBest && Math.log(score + this.leastScore) + penalty * excess >= cutoff) return Infinity;
    }
    const [plus, minus] = [choices.lossesOf(a), choices.lossesOf(oldA)];
    for (let l = 0; l < losses.length; l++) losses[l] = baseLosses[l] - minus[l] + plus[l];
    if (b && oldB) {
      const [more, less] = [choices.lossesOf(b), choices.lossesOf(oldB)];
      for (let l = 0; l < losses.length; l++) losses[l] += more[l] - less[l];
    }
    if (this.weigh(losses, excess)) this.offer(swapped(this.base, a, b));
    return this.objective + penalty * this.violation;
  }

  private excess(): number {
    const { limits } = this.search.model.goal;
    let excess = 0;
    for (let r = 0; r < limits.length; r++) {
      if (this.totals[r] > limits[r])
        excess += LEAST_VIOLATION + (LIMIT_WEIGHT * (this.totals[r] - limits[r])) / this.limitScales[r];
    }
    return excess;
  }

  /** Sets the figures, and says whether they are the best so far. */
  private weigh(losses: Float64Array, excess: number): boolean {
    const { model, best } = this.search;
    const { demands } = this.choices;
    let [violation, worst, slope] = [excess, 0, 0];
    for (let t = 0, at = 0; t < demands.length; t++) {
      const { weights } = demands[t];
      let [down, meanLoss] = [0, 0];
      for (let l = 0; l < weights.length; l++, at++) {
        if (losses[at] <= 0) continue;
        down += weights[l] * downOf(losses[at]);
        meanLoss += weights[l] * losses[at];
      }
      const allowed = model.periods[t].allowedUnavailability;
      if (down > allowed) violation += LEAST_VIOLATION + Math.log(down / allowed) + SLOPE * meanLoss;
      if (down > 0.9) slope += SLOPE * meanLoss;
      if (down > worst) worst = down;
    }
    const { goal } = model;
    const score = Math.max(0, scoreOf(goal, worst, this.totals));
    this.objective = Math.log(score + this.leastScore) + (goal.maximisesAvailability ? slope : 0);
    this.violation = violation;
    this.unavailability = worst;
    if (violation > 0 || !best) return violation === 0;
    const rival = best.outcome;
    if (Math.abs(score - rival.score) > TIE_TOLERANCE * rival.score) return score < rival.score;
    if (Math.abs(worst - rival.unavailability) > 1e-9 * worst) return worst < rival.unavailability;
    return goal.cost >= 0 && this.totals[goal.cost] < rival.totals[goal.cost] * (1 - TIE_TOLERANCE);
  }

  private offer(choices: readonly Choice[]): void {
    const { codings } = this.choices;
    this.search.stopper.spend(100 * choices.length);
    this.search.offer(
      this.search.model.periods.map((_, t) => choices.map(({ genes }, s) => codings[s].purchase(genes, t))),
    );
  }
}

export function swapped(choices: readonly Choice[], a: Choice, b: Choice | null): Choice[] {
  const next = choices.with(a.subsystem, a);
  if (b) next[b.subsystem] = b;
  return next;
}
