import type { MessagePort } from 'node:worker_threads';
import type { Run } from '@redoubt/db';
import { type Front, front, type FrontProgress, type Progress, type Result, solve } from '@redoubt/solver';

export type Output = Result | Front;
export type Report = Progress | FrontProgress;

export interface Task {
  run: Run;
  problem: string;
  /** Set to 1 to cancel. Shared memory, because the solver never returns to the event loop. */
  stop: Int32Array;
  progress: MessagePort;
}

export default function solveRun({ run, problem, stop, progress }: Task): Output {
  const limits = {
    timeLimitMs: run.timeLimitSeconds === null ? undefined : run.timeLimitSeconds * 1000,
    maxEvaluations: run.maxEvaluations ?? undefined,
    signal: {
      get aborted(): boolean {
        return Atomics.load(stop, 0) === 1;
      },
    },
    onProgress: (report: Report): void => progress.postMessage(report),
  };
  try {
    if (run.kind === 'FRONT') {
      return front(JSON.parse(problem), {
        ...limits,
        ...JSON.parse(run.parameters),
        objectives: run.frontObjectives,
      });
    }
    return solve(JSON.parse(problem), {
      ...limits,
      method: run.method,
      parameters: JSON.parse(run.parameters),
      seed: run.seed ?? undefined,
      alternatives: run.alternatives ?? undefined,
    });
  } finally {
    progress.close();
  }
}
