import type { Batch } from '@redoubt/db';
import { analyseTuning, planTuning, type TuningAnalysis, type TuningStudy } from '@redoubt/solver';
import type { Context } from '../graphql/context.js';
import { checked, refusal } from '../refusal.js';
import { type LimitsInput, readSolveSettings } from '../runs/settings.js';
import { requireSource, type SourceInput } from '../runs/start.js';
import { assertBatchSize, loadBatchRuns, planOf, queueBatch } from './batches.js';

const MAX_SEED = 2 ** 31 - 1;

interface TuningInput extends SourceInput, LimitsInput {
  name?: string | null;
  method: string;
  factors: { name: string; low?: unknown; high?: unknown }[];
  replications?: number | null;
  seed?: number | null;
  parameters?: unknown;
}

export async function startTuning(ctx: Context, input: TuningInput): Promise<Batch> {
  const source = await requireSource(ctx, input);
  const { method, factors, replications, seed, parameters } = input;
  const given = Object.entries({ method, factors, replications, seed, parameters }).filter(
    ([, value]) => value != null,
  );
  const { runs: planned, ...tuning } = checked(() =>
    planTuning(source.problem, Object.fromEntries(given) as TuningStudy),
  );
  assertBatchSize(planned.length);
  if (planned.some((run) => run.seed > MAX_SEED)) {
    throw refusal('INVALID', `The seeds count up from this one, and must stay within ${MAX_SEED}.`, ['seed']);
  }

  const settings = tuning.experiments.map((experiment) =>
    readSolveSettings(source.problem, { ...input, parameters: experiment.parameters }),
  );
  const points = tuning.experiments.map((experiment) => ({
    label: factors.map(({ name }) => `${name} ${experiment.parameters[name]}`).join(', '),
  }));
  const runs = planned.map((run) => ({
    ...settings[run.experiment],
    seed: run.seed,
    label: `experiment ${run.experiment + 1}`,
    batchPoint: run.experiment,
  }));
  const defaultName = `Tuning of ${tuning.method}`;
  return queueBatch(ctx, source, input, { kind: 'TUNING', defaultName, plan: { points, tuning }, runs });
}

/** The scores so far. A cancelled run counts as not run, as it had less time than the others. */
export async function tuningOf(ctx: Context, batch: Batch): Promise<TuningAnalysis | null> {
  const { tuning } = planOf(batch);
  if (!tuning) return null;
  const outcomes = (await loadBatchRuns(ctx, batch.id)).map((run) =>
    run.state === 'DONE' ? { ...run, evaluations: run.evaluations ?? 0 } : null,
  );
  return analyseTuning({ ...tuning, runs: [] }, outcomes);
}
