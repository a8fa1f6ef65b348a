import type { Stopper } from '../../../search/stopping.js';
import { Simplex, type Column } from './simplex.js';
import { cheapestIn, sizeOf, totalsOf, type Table } from './table.js';

const FULL_PENALTY = 1e4;

export interface Limits {
  most: number[];
  isObjective: boolean[];
  /** What breaking a limit by its whole size costs, against an objective of about 1. */
  penalty?: number;
}

export function limitsOf(
  rows: { isObjective: boolean; most(height: number): number }[],
  height: number,
): Limits {
  return { most: rows.map((row) => row.most(height)), isObjective: rows.map((row) => row.isObjective) };
}

const isScale = (value: number): boolean => value > 1e-280 && value < 1e280;

/** Multipliers that weigh every limit alike: somewhere to start. */
export const evenMultipliers = (most: number[]): number[] =>
  most.map((limit) => (isScale(limit) ? 1 / limit : 1));

/** Whether the penalty held the multipliers down, so that a higher one would raise the bound. */
export function isHeldDown(
  { most, isObjective, penalty = FULL_PENALTY }: Limits,
  multipliers: number[],
): boolean {
  const paid = most.reduce((total, limit, k) => total + (isObjective[k] ? 0 : multipliers[k] * limit), 0);
  return penalty < FULL_PENALTY && (paid > 0.9 * penalty || most.includes(0));
}

function masterProgram(
  { most, isObjective, penalty = FULL_PENALTY }: Limits,
  scales: number[],
  first: Column,
): Simplex {
  const rows = most.length;
  const simplex = new Simplex([...most.map((limit, k) => (isObjective[k] ? 0 : limit / scales[k])), 1]);
  const column = (cost: number, entry: (k: number) => number): Column => ({
    cost,
    entries: [...most.map((_, k) => entry(k)), 0],
  });
  for (let row = 0; row < rows; row++) simplex.add(column(0, (k) => (k === row ? 1 : 0)));
  simplex.add(first, rows);
  for (const objective of [true, false]) {
    let worst: number | undefined;
    for (let k = 0; k < rows; k++) {
      if (
        isObjective[k] === objective &&
        simplex.values[k] < (worst === undefined ? 0 : simplex.values[worst])
      ) {
        worst = k;
      }
    }
    simplex.add(
      column(objective ? 1 : penalty, (k) => (isObjective[k] === objective ? -1 : 0)),
      worst,
    );
  }
  return simplex;
}

/**
 * The multipliers that give the best Lagrangian bound, by Dantzig–Wolfe column generation. `cheapest` gives
 * the row totals of the choice that costs least at some multipliers.
 */
export function bestMultipliers(
  limits: Limits,
  cheapest: (multipliers: number[]) => number[],
  stopper: Stopper,
  tolerance: number,
): number[] {
  const { most, isObjective } = limits;
  const rows = most.length;
  const start = cheapest(evenMultipliers(most));
  const scales = most.map((limit, k) => (isScale(limit) ? limit : isScale(start[k]) ? start[k] : 1));
  const columnOf = (totals: number[]): Column => ({
    cost: 0,
    entries: [...totals.map((total, k) => total / scales[k]), 1],
  });
  const simplex = masterProgram(limits, scales, columnOf(start));

  let best = scales.map((scale, k) => (isObjective[k] ? 1 / scale : 0));
  let bestBound = -Infinity;
  let smoothing = 0;
  for (let round = 0; round < 60 + 30 * rows; round++) {
    const pivots = simplex.optimise(1e-13 * Math.abs(simplex.objective));
    stopper.spend((pivots + 1) * rows * (rows + round));
    if (round > 0 && pivots === 0 && smoothing === 0) break;
    // Asking halfway to the best multipliers so far damps the swings of the cutting-plane method.
    smoothing = pivots > 0 && round > 0 && rows > 2 ? 0.5 : 0;
    const duals = simplex.duals();
    const multipliers = best.map(
      (old, k) => smoothing * old + ((1 - smoothing) * Math.max(0, -duals[k])) / scales[k],
    );
    if (!multipliers.every(Number.isFinite)) break;
    const totals = cheapest(multipliers);
    let bound = 0;
    for (let k = 0; k < rows; k++) bound += multipliers[k] * (totals[k] - (isObjective[k] ? 0 : most[k]));
    if (bound > bestBound) [best, bestBound] = [multipliers, bound];
    if (simplex.objective - bestBound <= tolerance * simplex.objective) break;
    simplex.add(columnOf(totals));
  }
  // At a bound of 0 the program leaves the objective unpriced, though the search still has to steer by it.
  const isSteered = best.some((multiplier, k) => isObjective[k] && multiplier > 0);
  return isSteered ? best : best.map((multiplier, k) => (isObjective[k] ? 1 / scales[k] : multiplier));
}

export function multipliersFor(table: Table, limits: Limits, stopper: Stopper, tolerance: number): number[] {
  const size = sizeOf(table);
  const cheapest = (multipliers: number[]): number[] => {
    stopper.spend(size >> 2);
    return totalsOf(
      table,
      table.groups.map((group) => cheapestIn(group, multipliers)),
    );
  };
  return bestMultipliers(limits, cheapest, stopper, tolerance);
}
