import {
  parallelLoss,
  rateCost,
  rateLoss,
  reliabilityCost,
  reliabilityLoss,
  reliabilityUses,
} from '../../../evaluation/allocation.js';
import type {
  RateChoice,
  RateStage,
  ReliabilityChoice,
  ReliabilityModel,
  ReliabilityStage,
} from '../../../model/allocation-model.js';
import type { AllocationModel } from '../../../model/model.js';
import { MOST_LOSS } from '../criteria.js';
import { indexes } from '../selection/table.js';

export type Choice = ReliabilityChoice | RateChoice;

export interface CurvePoint {
  cost: number;
  loss: number;
  choice: Choice;
}

/**
 * What one stage with a given number of units can trade between cost and loss. The trade-off is convex, so
 * each exchange rate has one best point, and that point's tangent bounds the whole curve.
 */
export interface Curve {
  /** What the count alone settles, by resource; 0 for cost. */
  fixedUses: number[];
  /** The point with the least loss + rate × cost. The rate may be 0 or Infinity. */
  at(rate: number): CurvePoint;
}

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** Where an increasing function crosses 0 within a range, or the nearer end. Regula falsi, Illinois variant. */
function crossing(rising: (x: number) => number, least: number, most: number): number {
  let [low, high] = [least, most];
  let [atLow, atHigh] = [rising(low), rising(high)];
  if (!(atLow < 0)) return low;
  if (!(atHigh > 0)) return high;
  for (let step = 0, side = 0; step < 200; step++) {
    const guess = low - (atLow * (high - low)) / (atHigh - atLow);
    const x = guess > low && guess < high ? guess : (low + high) / 2;
    const value = rising(x);
    if (Math.abs(value) < 1e-10 || high - low < 1e-13) return x;
    if (value < 0) {
      if (side < 0) atHigh /= 2;
      [low, atLow, side] = [x, value, -1];
    } else {
      if (side > 0) atLow /= 2;
      [high, atHigh, side] = [x, value, 1];
    }
  }
  return low;
}

/** The largest double below 1. A perfect unit has no finite cost. */
const MOST_RELIABLE = 1 - 2 ** -53;
const MOST_UNIT_LOSS = 700;

function reliabilityCurve(model: ReliabilityModel, stage: ReliabilityStage, units: number): Curve {
  const { beta } = stage;
  const worst = stage.availability.min;
  const best = units === 0 ? worst : Math.min(stage.availability.max, MOST_RELIABLE);
  const pointAt = (availability: number): CurvePoint => {
    const choice = { units, availability };
    return {
      cost: reliabilityCost(model, stage, choice),
      loss: Math.min(MOST_LOSS, reliabilityLoss(choice)),
      choice,
    };
  };
  // With y = −ln r and x = ln y, cost = scale × y^−beta.
  const logScale =
    Math.log(stage.alpha * beta * (units + Math.exp(units / 4))) + beta * Math.log(model.missionTime);
  const xOf = (availability: number): number => Math.log(Math.min(MOST_UNIT_LOSS, -Math.log(availability)));
  const logRateAt = (x: number): number => {
    const y = Math.exp(x);
    const logDown = -parallelLoss(1, -y);
    return (
      Math.log(units) + (units - 1) * logDown - y + parallelLoss(units, logDown) + (beta + 1) * x - logScale
    );
  };
  return {
    fixedUses: reliabilityUses(model, stage, { units, availability: 0 }),
    at(rate) {
      if (rate === Infinity || best === worst) return pointAt(worst);
      if (rate === 0) return pointAt(best);
      const logRate = Math.log(rate);
      const x = crossing((each) => logRateAt(each) - logRate, xOf(best), xOf(worst));
      return pointAt(clamp(Math.exp(-Math.exp(x)), worst, best));
    },
  };
}

const softPlus = (x: number): number => (x > 0 ? x + Math.log1p(Math.exp(-x)) : Math.log1p(Math.exp(x)));

function rateCurve(stage: RateStage, units: number): Curve {
  const { a, p, b, q, failureRate: failure, repairRate: repair } = stage;
  // Availability depends on x = ln(λ/μ) alone; for each x one pair of rates is cheapest.
  const ratesAt = (x: number): { failureRate: number; repairRate: number; saving: number } => {
    const ratio = Math.exp(x);
    const free = Math.exp((Math.log((-a * p) / (b * q)) + p * x) / (q - p));
    const inFailureRange = clamp(free, failure.min / ratio, failure.max / ratio);
    const repairRate = clamp(inFailureRange, repair.min, repair.max);
    const failureRate = clamp(repairRate * ratio, failure.min, failure.max);
    // What a step in x saves, by whichever rate is free to move.
    const movesRepair = repairRate === inFailureRange && inFailureRange !== free;
    return {
      failureRate,
      repairRate,
      saving: movesRepair ? b * q * repairRate ** q : -a * p * failureRate ** p,
    };
  };
  const pointOf = (failureRate: number, repairRate: number): CurvePoint => {
    const choice = { units, failureRate, repairRate };
    return { cost: rateCost(stage, choice), loss: Math.min(MOST_LOSS, rateLoss(choice)), choice };
  };
  const logRateAt = (x: number): number => {
    const logDown = -softPlus(-x);
    return units * logDown - softPlus(x) + parallelLoss(units, logDown) - Math.log(ratesAt(x).saving);
  };
  const [least, most] = [Math.log(failure.min / repair.max), Math.log(failure.max / repair.min)];
  // At the very ends both rates sit on a bound, and the saving is that of the step just inside.
  const inset = Math.min(1e-12, (most - least) / 2);
  return {
    fixedUses: [0],
    at(rate) {
      if (rate === Infinity || units === 0) return pointOf(failure.max, repair.min);
      const logRate = Math.log(rate);
      const x = crossing((each) => logRateAt(each) - logRate, least + inset, most - inset);
      if (x === least + inset) return pointOf(failure.min, repair.max);
      if (x === most - inset) return pointOf(failure.max, repair.min);
      const { failureRate, repairRate } = ratesAt(x);
      return pointOf(failureRate, repairRate);
    },
  };
}

/** One stage's curves, one for each allowed number of units. */
export function curvesOf(model: AllocationModel, s: number): Curve[] {
  const { minUnits, maxUnits } = model.subsystems[s];
  return indexes(maxUnits - minUnits + 1).map((extra) =>
    model.kind === 'rate-allocation'
      ? rateCurve(model.subsystems[s], minUnits + extra)
      : reliabilityCurve(model, model.subsystems[s], minUnits + extra),
  );
}
