import type { Run } from '@redoubt/db';
import type { Problem } from '@redoubt/solver';
import { isFeasible } from './runs.js';

/** The objective over several runs of one problem. The figures are over those with a design, and null without any. */
export interface Statistics {
  runCount: number;
  feasibleCount: number;
  bestRun: Run | null;
  best: number | null;
  worst: number | null;
  mean: number | null;
  standardDeviation: number | null;
  meanElapsedMs: number | null;
}

/** Less is better. Availability goes by unavailability, which keeps the digits that tell designs apart. */
export function scoreOf(run: Run, { objective }: Problem): number {
  return (objective === 'availability' ? run.unavailability : run.objective) ?? Infinity;
}

/** How far a run is from the optimum, relative to the optimum. Null where that has no meaning. */
export function gapBetween(run: Run, optimum: Run, problem: Problem): number | null {
  if (!isFeasible(run)) return null;
  const [found, least] = [scoreOf(run, problem), scoreOf(optimum, problem)];
  if (found <= least) return 0;
  return least > 0 ? (found - least) / least : null;
}

function meanOf(values: number[]): number {
  // Measured from the first, so that equal values give exactly that value.
  return values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
}

export function statisticsOf(runs: Run[], problem: Problem): Statistics {
  const ranked = runs.filter(isFeasible).sort((a, b) => scoreOf(a, problem) - scoreOf(b, problem));
  const scores = ranked.map((run) => scoreOf(run, problem));
  const centre = meanOf(scores);
  const squares = scores.reduce((sum, score) => sum + (score - centre) ** 2, 0);
  const times = runs.flatMap(({ elapsedMs }) => elapsedMs ?? []);
  return {
    runCount: runs.length,
    feasibleCount: ranked.length,
    bestRun: ranked.at(0) ?? null,
    best: ranked.at(0)?.objective ?? null,
    worst: ranked.at(-1)?.objective ?? null,
    mean: ranked.length > 0 ? meanOf(ranked.flatMap(({ objective }) => objective ?? [])) : null,
    standardDeviation: ranked.length > 1 ? Math.sqrt(squares / (ranked.length - 1)) : null,
    meanElapsedMs: times.length > 0 ? meanOf(times) : null,
  };
}
