import type { Result } from '../result/types.js';
import { factorialMatrix, type Experiment, type Factor, type TuningPlan } from './plan.js';

export type TuningOutcome = Pick<Result, 'objective' | 'unavailability' | 'evaluations'>;

export interface ExperimentScore extends Experiment {
  /** The number of seeds for which no other experiment found a better design. */
  score: number;
  /** How many of its runs found a design. The objectives are taken over those. */
  feasibleRuns: number;
  bestObjective: number | null;
  meanObjective: number | null;
  meanEvaluations: number | null;
}

export interface FactorEffect extends Factor {
  /** Θ: half the difference between the mean scores at the two levels. */
  effect: number;
  /** The level with the higher mean score. */
  favours: 'low' | 'high' | null;
}

export interface TuningAnalysis {
  method: string;
  /** The seeds for which every experiment has run. Only those count. */
  replications: number;
  complete: boolean;
  experiments: ExperimentScore[];
  effects: FactorEffect[];
  /** The highest score; of equals, the better mean objective, then the fewer evaluations. Null if no run found a design. */
  best: { experiment: number; parameters: Record<string, unknown> } | null;
}

/** Searches of continuous problems reach one design to different last digits, which is no difference. */
const compare = (a: number, b: number): number =>
  a === b || Math.abs(a - b) <= 1e-6 * Math.min(a, b) ? 0 : a - b;

const mean = (values: number[]): number | null =>
  values.length > 0 ? values.reduce((sum, value) => sum + value, 0) / values.length : null;

/** The signed effect of each factor, from the scores of a full plan in standard order. */
export function factorEffects(scores: readonly number[]): number[] {
  const matrix = factorialMatrix(Math.log2(scores.length));
  return matrix[0].map((_, f) => matrix.reduce((sum, row, i) => sum + row[f] * scores[i], 0) / scores.length);
}

/**
 * Scores a study. `outcomes` follows `plan.runs`, with null for a run that has not ended or has failed,
 * so a study can be read while it is still running.
 */
export function analyseTuning(
  plan: TuningPlan,
  outcomes: readonly (TuningOutcome | null | undefined)[],
): TuningAnalysis {
  const size = plan.experiments.length;
  const rounds = Array.from({ length: plan.replications }, (_, r) =>
    plan.experiments.flatMap((_, e) => outcomes[r * size + e] ?? []),
  ).filter((round) => round.length === size);
  // Availabilities near 1 tie as doubles long before their unavailabilities do.
  const badness = ({ objective, unavailability }: TuningOutcome) =>
    objective === null
      ? Infinity
      : plan.maximisesAvailability
        ? (unavailability ?? 1 - objective)
        : objective;
  const least = rounds.map((round) => Math.min(...round.map(badness)));

  const ranked = plan.experiments.map((experiment, e) => {
    const runs = rounds.map((round) => round[e]);
    const found = runs.filter(({ objective }) => objective !== null).sort((a, b) => badness(a) - badness(b));
    const wins = runs.filter((run, r) => least[r] < Infinity && compare(badness(run), least[r]) === 0);
    const scored: ExperimentScore = {
      ...experiment,
      score: wins.length,
      feasibleRuns: found.length,
      bestObjective: found.at(0)?.objective ?? null,
      meanObjective: mean(found.flatMap(({ objective }) => objective ?? [])),
      meanEvaluations: mean(runs.map(({ evaluations }) => evaluations)),
    };
    return { e, scored, meanBadness: mean(found.map(badness)) ?? Infinity };
  });
  const experiments = ranked.map(({ scored }) => scored);
  const [top] = ranked.toSorted(
    (a, b) =>
      b.scored.score - a.scored.score ||
      b.scored.feasibleRuns - a.scored.feasibleRuns ||
      compare(a.meanBadness, b.meanBadness) ||
      (a.scored.meanEvaluations ?? 0) - (b.scored.meanEvaluations ?? 0),
  );
  return {
    method: plan.method,
    replications: rounds.length,
    complete: rounds.length === plan.replications,
    experiments,
    effects: factorEffects(experiments.map(({ score }) => score)).map((signed, f) => ({
      ...plan.factors[f],
      effect: Math.abs(signed),
      favours: signed === 0 ? null : signed > 0 ? 'high' : 'low',
    })),
    best: top.scored.score > 0 ? { experiment: top.e, parameters: top.scored.parameters } : null,
  };
}
