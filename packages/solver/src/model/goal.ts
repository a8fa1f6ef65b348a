import { resourcesOf } from '../problem/resources.js';
import type { Problem } from '../problem/schema.js';

export const TARGET_TOLERANCE = 1e-12;
export const LIMIT_TOLERANCE = 1e-9;
/** Sums that differ by less than this share differ by rounding alone, and count as a tie. */
export const TIE_TOLERANCE = 1e-12;

/** The objective and limits. Every objective is a score to minimise: weights × (unavailability, totals). */
export interface Goal {
  resources: string[];
  /** Index of `cost` in `resources`, or -1. */
  cost: number;
  maximisesAvailability: boolean;
  unavailabilityWeight: number;
  resourceWeights: number[];
  /** The largest total allowed, tolerance included; Infinity where there is no limit. */
  limits: number[];
}

/** The figures of one solution. */
export interface Outcome {
  availability: number;
  unavailability: number;
  totals: number[];
  score: number;
  feasible: boolean;
}

export function compileGoal(problem: Problem): Goal {
  const resources = resourcesOf(problem);
  const { objective } = problem;
  const limits = new Map(Object.entries(problem.limits ?? {}));
  const weights = new Map(
    objective === 'weighted'
      ? Object.entries(problem.weights ?? {})
      : [[objective === 'availability' ? 'unavailability' : objective, 1]],
  );
  return {
    resources,
    cost: resources.indexOf('cost'),
    maximisesAvailability: objective === 'availability',
    unavailabilityWeight: weights.get('unavailability') ?? 0,
    resourceWeights: resources.map((name) => weights.get(name) ?? 0),
    limits: resources.map((name) => (limits.get(name) ?? Infinity) * (1 + LIMIT_TOLERANCE)),
  };
}

/** The largest unavailability that meets `target`, tolerance included; Infinity without a target. */
export function allowedUnavailability(target: number | undefined): number {
  return target ? 1 - target + TARGET_TOLERANCE : Infinity;
}

export function scoreOf(goal: Goal, unavailability: number, totals: ArrayLike<number>): number {
  let score = goal.unavailabilityWeight * unavailability;
  for (let r = 0; r < goal.resources.length; r++) {
    if (goal.resourceWeights[r] > 0) score += goal.resourceWeights[r] * totals[r];
  }
  return score;
}

export function withinLimits(goal: Goal, totals: ArrayLike<number>): boolean {
  return goal.limits.every((limit, r) => totals[r] <= limit);
}

export function compareAmounts(a: number, b: number): number {
  return a === b || Math.abs(a - b) <= TIE_TOLERANCE * Math.min(a, b) ? 0 : a - b;
}

/** Negative when `a` is the better one: by score, then availability, then cost. */
export function compareOutcomes(goal: Goal, a: Outcome, b: Outcome): number {
  return (
    compareAmounts(a.score, b.score) ||
    compareAmounts(a.unavailability, b.unavailability) ||
    (goal.cost < 0 ? 0 : compareAmounts(a.totals[goal.cost], b.totals[goal.cost]))
  );
}
