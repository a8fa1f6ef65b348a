import type { Goal, Outcome } from '../../model/goal.js';
import { lossOf } from '../../model/unit.js';

/** The loss of something that never works. e^−750 is 0 in a double, and a finite value keeps sums free of NaN. */
export const MOST_LOSS = 750;

/** Bounds are loosened by this share, so that rounding never cuts off a solution. */
export const ROUNDING = 3e-13;

/** A weighted sum of unavailability and resource totals. */
export interface Measure {
  unavailability: number;
  resources: number[];
}

export interface Cap extends Measure {
  most: number;
}

/** One question to the exact search: the least height of `objective` within the caps and targets. */
export interface Criteria {
  objective: Measure;
  caps: Cap[];
  /** The targets, as the largest loss (−ln availability) of each period. */
  maxLosses: number[];
  /** For each resource, a step that every total is a multiple of; 0 where there is none. */
  grains: number[];
}

/** Where a search hands in what it finds, and learns what is still worth finding. */
export interface Incumbent<Solution> {
  /** Only heights up to this matter. It never rises. */
  readonly cutoff: number;
  offer(solution: Solution): void;
  /** Nothing that has not been offered is lower than `height`. */
  raiseBound(height: number): void;
}

export const isAvailability = (measure: Measure): boolean =>
  measure.resources.every((weight) => weight === 0);

export const downOfLoss = (loss: number): number => -Math.expm1(-loss);

export const lossOfDown = (down: number): number => (down >= 1 ? Infinity : -Math.log1p(-down));

export function dot(weights: ArrayLike<number>, amounts: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) if (weights[i] !== 0) sum += weights[i] * amounts[i];
  return sum;
}

/** A measure's value; but availability alone is measured as loss, which is exact near both 0 and 1. */
export function heightOf(measure: Measure, outcome: Outcome): number {
  return isAvailability(measure)
    ? Math.min(MOST_LOSS, lossOf(outcome.availability, outcome.unavailability))
    : measure.unavailability * outcome.unavailability + dot(measure.resources, outcome.totals);
}

export function scoreAt(measure: Measure, height: number): number {
  return isAvailability(measure) ? measure.unavailability * downOfLoss(height) : height;
}

export function resourceMeasure(goal: Goal, resource: number): Measure {
  return { unavailability: 0, resources: goal.resources.map((_, r) => (r === resource ? 1 : 0)) };
}

export function criteriaOf(goal: Goal, allowedUnavailabilities: number[], grains: number[]): Criteria {
  return {
    objective: { unavailability: goal.unavailabilityWeight, resources: goal.resourceWeights },
    caps: goal.limits.flatMap((most, r) => (most < Infinity ? [{ ...resourceMeasure(goal, r), most }] : [])),
    maxLosses: allowedUnavailabilities.map(lossOfDown),
    grains,
  };
}

/** The step between a measure's possible values, or 0. */
export function grainOf({ grains }: Criteria, measure: Measure): number {
  const steps = measure.resources.flatMap((weight, r) => (weight > 0 ? [weight * grains[r]] : []));
  return measure.unavailability === 0 && steps.length === 1 ? steps[0] : 0;
}

function lossAllowedBy(measure: Measure, most: number, used: ArrayLike<number>): number {
  if (measure.unavailability === 0) return Infinity;
  if (isAvailability(measure)) return most;
  return lossOfDown((most * (1 + ROUNDING) - dot(measure.resources, used)) / measure.unavailability);
}

/** The largest loss that a period can have in a solution up to `height` that uses at least `used`. */
export function maxLossAt(
  criteria: Criteria,
  period: number,
  height: number,
  used: ArrayLike<number>,
): number {
  let most = Math.min(criteria.maxLosses[period], lossAllowedBy(criteria.objective, height, used));
  for (const cap of criteria.caps) most = Math.min(most, lossAllowedBy(cap, cap.most, used));
  return most >= MOST_LOSS ? Infinity : most * (1 + ROUNDING);
}
