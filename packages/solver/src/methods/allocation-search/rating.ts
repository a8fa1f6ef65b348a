import { assessAllocation } from '../../evaluation/allocation.js';
import type { Range, RateChoice, ReliabilityChoice, ReliabilityStage } from '../../model/allocation-model.js';
import { compareOutcomes, type Outcome } from '../../model/goal.js';
import type { AllocationModel, Solution } from '../../model/model.js';
import type { Search } from '../../search/search.js';

export interface Rated<Choice> {
  design: Choice[];
  outcome: Outcome;
  /** How far the unavailability is above what the target allows, as the logarithm of their ratio; else 0. */
  shortfall: number;
  /** How far the totals are above their limits, relatively; else 0. */
  excess: number;
}

/** Evaluates a design, counts the evaluation, and offers it to the search if it is the best so far. */
export function rate<M extends AllocationModel, Choice extends ReliabilityChoice | RateChoice>(
  search: Search<M>,
  design: Choice[],
): Rated<Choice> {
  const { model, best } = search;
  search.stopper.countEvaluation(100 * design.length);
  const outcome = assessAllocation(model, design);
  if (outcome.feasible && (!best || compareOutcomes(model.goal, outcome, best.outcome) < 0)) {
    search.offer(design as (ReliabilityChoice | RateChoice)[] as Solution<M>);
  }
  const { availability, unavailability, totals } = outcome;
  // Near an unavailability of 1, only the availability still shows a difference.
  const steepness = unavailability > 0.5 ? -Math.log(2 * availability + 1e-300) : 0;
  const misses = unavailability > model.allowedUnavailability;
  return {
    design,
    outcome,
    shortfall: misses ? Math.log(unavailability / model.allowedUnavailability) + steepness : 0,
    excess: model.goal.limits.reduce(
      (sum, limit, r) => (totals[r] > limit ? sum + (totals[r] - limit) / (limit || 1) : sum),
      0,
    ),
  };
}

/** Negative when `a` is better: within the limits first, then nearer the target, then by score. */
export function compareRated<Choice>(a: Rated<Choice>, b: Rated<Choice>, tolerance = 0): number {
  const differ = (x: number, y: number) => (Math.abs(x - y) > tolerance * Math.min(x, y) ? x - y : 0);
  return (
    differ(a.excess, b.excess) ||
    differ(a.shortfall, b.shortfall) ||
    differ(a.outcome.score, b.outcome.score) ||
    differ(b.outcome.availability, a.outcome.availability)
  );
}

export const clamp = (value: number, { min, max }: Range): number => Math.min(max, Math.max(min, value));

/** A stage without units never works, so it is left empty only if it must be. */
export const fewestUnits = ({ minUnits, maxUnits }: { minUnits: number; maxUnits: number }): number =>
  Math.min(maxUnits, Math.max(1, minUnits));

/** The stage's range without 0 and 1, where its loss or its cost is infinite. */
export function reliabilityRange({ availability }: ReliabilityStage): Range {
  return { min: clamp(1e-100, availability), max: clamp(1 - 1e-15, availability) };
}
