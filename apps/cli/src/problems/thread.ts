import { parentPort, workerData } from 'node:worker_threads';
import { front, InvalidInputError, solve, tune, type TuneOptions } from '@redoubt/solver';
import type { ThreadMessage, ThreadTask } from './in-thread.js';

const { call, problem, options, cancelled } = workerData as ThreadTask;
const post = (message: ThreadMessage): void => parentPort?.postMessage(message);

try {
  const value = { solve, front, tune }[call](problem, {
    ...(options as TuneOptions),
    onProgress: (progress: unknown) => post({ progress }),
    signal: {
      get aborted() {
        return Atomics.load(cancelled, 0) === 1;
      },
    },
  });
  post({ value });
} catch (error) {
  if (!(error instanceof InvalidInputError)) throw error;
  post({ faults: error.faults });
}
