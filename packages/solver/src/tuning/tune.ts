import type { StopOptions } from '../search/stopping.js';
import { solve } from '../solve.js';
import { analyseTuning, type TuningAnalysis, type TuningOutcome } from './analysis.js';
import { planTuning, type TuningStudy } from './plan.js';

export interface TuningProgress {
  runsDone: number;
  runs: number;
}

/** The time and evaluation limits are those of each run. */
export interface TuneOptions extends TuningStudy, StopOptions {
  onProgress?: (progress: TuningProgress) => void;
}

/** Runs a whole tuning study in this thread. If it is cancelled, the seeds that were finished are analysed. */
export function tune(document: unknown, options: TuneOptions): TuningAnalysis {
  const plan = planTuning(document, options);
  const { timeLimitMs, maxEvaluations, signal, onProgress } = options;
  const outcomes: TuningOutcome[] = [];
  for (const { seed, parameters } of plan.runs) {
    const result = solve(document, {
      method: plan.method,
      seed,
      parameters,
      timeLimitMs,
      maxEvaluations,
      signal,
    });
    if (result.stopReason === 'cancelled') break;
    const { objective, unavailability, evaluations } = result;
    outcomes.push({ objective, unavailability, evaluations });
    onProgress?.({ runsDone: outcomes.length, runs: plan.runs.length });
  }
  return analyseTuning(plan, outcomes);
}
