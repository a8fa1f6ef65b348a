import { Worker } from 'node:worker_threads';
import type {
  Fault,
  Front,
  FrontOptions,
  FrontProgress,
  Problem,
  Progress,
  Result,
  SolveOptions,
  TuneOptions,
  TuningAnalysis,
  TuningProgress,
} from '@redoubt/solver';
import { failWith } from './input.js';

interface Calls {
  solve: { options: SolveOptions; progress: Progress; value: Result };
  front: { options: FrontOptions; progress: FrontProgress; value: Front };
  tune: { options: TuneOptions; progress: TuningProgress; value: TuningAnalysis };
}

export interface ThreadTask {
  call: keyof Calls;
  problem: Problem;
  options: object;
  cancelled: Int32Array;
}

export interface ThreadMessage {
  progress?: unknown;
  value?: unknown;
  faults?: Fault[];
}

export interface ProgressLine<Update> {
  describe(progress: Update): string;
  /** Print lines even when standard error is not a terminal. */
  always?: boolean;
}

/** Twice what a search keeps. The higher it is, the more garbage V8 allows: from 2 GB on, three times the rest. */
const HEAP_MB = 1024;
const CLEAR_LINE = '\r\x1b[K';

/** Runs the solver in a thread, so that Ctrl-C can stop it and still get the best so far. */
export async function inThread<Call extends keyof Calls>(
  call: Call,
  problem: Problem,
  options: Calls[Call]['options'],
  line: ProgressLine<Calls[Call]['progress']>,
): Promise<Calls[Call]['value']> {
  const { stderr } = process;
  const cancelled = new Int32Array(new SharedArrayBuffer(4));
  const cancel = (): void => void Atomics.store(cancelled, 0, 1);
  const task: ThreadTask = { call, problem, options, cancelled };
  const worker = new Worker(new URL('thread.js', import.meta.url), {
    workerData: task,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  process.once('SIGINT', cancel).once('SIGTERM', cancel);
  try {
    const { value, faults } = await new Promise<ThreadMessage>((resolve, reject) => {
      worker.once('error', reject).on('message', (message: ThreadMessage) => {
        if (!message.progress) return resolve(message);
        const text = line.describe(message.progress as Calls[Call]['progress']);
        if (stderr.isTTY) stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1));
        else if (line.always) stderr.write(`${text}\n`);
      });
    });
    return faults ? await failWith('Cannot solve this:', faults) : (value as Calls[Call]['value']);
  } finally {
    if (stderr.isTTY) stderr.write(CLEAR_LINE);
    process.off('SIGINT', cancel).off('SIGTERM', cancel);
  }
}
