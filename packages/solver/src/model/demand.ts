import type { DemandLevel } from '../problem/schema.js';

/** Capacities and levels are held in whole millionths, so that 0.1 + 0.7 meets 0.8 exactly. */
export const CAPACITY_SCALE = 1e6;

export const scaleCapacity = (capacity: number): number => Math.round(capacity * CAPACITY_SCALE);

export interface Demand {
  /** Distinct, scaled and ascending. */
  levels: number[];
  /** Each level's share of the time; they add up to 1. */
  weights: number[];
  duration: number;
}

/** A system without a demand curve delivers 1 when it works, and is asked for 1. */
export const BINARY_DEMAND: Demand = { levels: [1], weights: [1], duration: 1 };

export function compileDemand(rows: DemandLevel[]): Demand {
  const durations = new Map<number, number>();
  let duration = 0;
  for (const row of rows) {
    if (row.duration === 0) continue;
    const level = scaleCapacity(row.level);
    durations.set(level, (durations.get(level) ?? 0) + row.duration);
    duration += row.duration;
  }
  const levels = Array.from(Float64Array.from(durations.keys()).sort());
  return { levels, weights: levels.map((level) => (durations.get(level) ?? 0) / duration), duration };
}

export const peakOf = (demand: Demand): number => demand.levels[demand.levels.length - 1];
