import { parentPort, workerData } from 'node:worker_threads';
import { front, solve } from '@redoubt/solver';
import { examples } from '@redoubt/solver/examples';
import type { Outcome, Output, Report, Task } from './messages.js';

export type ThreadMessage = Outcome | { type: 'begun' } | { type: 'progress'; report: Report };

/** Set to 1 to cancel. Shared memory, because the solver never returns to the event loop. */
const stop = workerData as Int32Array;
const post = (message: ThreadMessage): void => parentPort?.postMessage(message);

// A first search is several times slower than the next, so an idle thread gets it over with.
const WARM_UP_MS = 100;
solve(examples[0].problem, { timeLimitMs: WARM_UP_MS });

parentPort?.on('message', (task: Task) => {
  post({ type: 'begun' });
  try {
    post({ type: 'solved', output: search(task) });
  } catch (error) {
    post({ type: 'failed', reason: `The solver failed: ${error instanceof Error ? error.message : error}` });
  }
});

function search({ run, problem }: Task): Output {
  const limits = {
    timeLimitMs: run.timeLimitSeconds === null ? undefined : run.timeLimitSeconds * 1000,
    maxEvaluations: run.maxEvaluations ?? undefined,
    signal: {
      get aborted(): boolean {
        return Atomics.load(stop, 0) === 1;
      },
    },
    onProgress: (report: Report): void => post({ type: 'progress', report }),
  };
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
}
