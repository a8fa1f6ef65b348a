import type { Batch, Run } from '@redoubt/db';
import type { Context } from '../graphql/context.js';
import { type Statistics, statisticsOf } from '../runs/statistics.js';
import { loadProblem } from '../scenarios/problems.js';
import { loadBatchRuns, planOf } from './batches.js';

export interface BatchPoint {
  label: string;
  value?: number;
  run: Run;
  statistics: Statistics;
}

export async function pointsOf(ctx: Context, batch: Batch): Promise<BatchPoint[]> {
  const { points } = planOf(batch);
  const runs = await loadBatchRuns(ctx, batch.id);
  // A sweep's problems differ, but never in their objective, which is all that statistics need.
  const problem = await loadProblem(ctx, runs[0].problemId);
  const runsByPoint = points.map((): Run[] => []);
  for (const run of runs) runsByPoint[run.batchPoint ?? 0].push(run);
  return points.map((point, place) => {
    const statistics = statisticsOf(runsByPoint[place], problem);
    return { ...point, statistics, run: statistics.bestRun ?? runsByPoint[place][0] };
  });
}
