import { MessageChannel } from 'node:worker_threads';
import { errorCode, type Run } from '@redoubt/db';
import { Piscina } from 'piscina';
import type { Output, Report, Task } from './solver-thread.js';

/** How long after its time limit, or after being cancelled, a search may take to stop by itself. */
const GRACE_MS = 15_000;

/** A search under way in a thread. */
export interface Solving {
  /** Rejects with an error whose message is fit to show as the run's failure. */
  output: Promise<Output>;
  /** The progress since the last call, if any. */
  takeProgress(): Report | null;
  /** Asks for the best so far. */
  cancel(): void;
  /** Ends the thread at once. */
  abandon(): void;
}

export class SolverPool {
  private readonly threads: Piscina<Task, Output>;

  constructor(
    size: number,
    private readonly memoryMb: number,
  ) {
    this.threads = new Piscina({
      // Threads load built JavaScript, also when this file runs from source.
      filename: new URL('../dist/solver-thread.js', import.meta.url).href,
      minThreads: 1,
      maxThreads: size,
      idleTimeout: 600_000,
      resourceLimits: { maxOldGenerationSizeMb: memoryMb },
    });
    // A thread that dies while idle is replaced; one that dies at work fails its own task.
    this.threads.on('error', () => {});
  }

  start(run: Run, problem: string): Solving {
    const { port1: reports, port2: progress } = new MessageChannel();
    const stop = new Int32Array(new SharedArrayBuffer(4));
    const kill = new AbortController();
    const killAfter = (ms: number): NodeJS.Timeout => setTimeout(() => kill.abort(), ms);
    const timers = [killAfter((run.timeLimitSeconds ?? 0) * 1100 + GRACE_MS)];
    let latest: Report | null = null;
    reports.on('message', (report: Report) => (latest = report));

    const output = this.threads
      .run({ run, problem, stop, progress }, { signal: kill.signal, transferList: [progress] as never })
      .catch((cause: unknown) => {
        throw new Error(
          kill.signal.aborted ? 'The search did not stop in time, and was ended.' : this.explain(cause),
          { cause },
        );
      })
      .finally(() => {
        timers.forEach(clearTimeout);
        reports.close();
      });
    return {
      output,
      takeProgress() {
        const taken = latest;
        latest = null;
        return taken;
      },
      cancel() {
        if (Atomics.exchange(stop, 0, 1) === 0) timers.push(killAfter(GRACE_MS).unref());
      },
      abandon: () => kill.abort(),
    };
  }

  stop(): Promise<void> {
    return this.threads.destroy();
  }

  private explain(error: unknown): string {
    return errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY'
      ? `The search needed more than its ${this.memoryMb} MB of memory.`
      : `The solver failed: ${error instanceof Error ? error.message : String(error)}`;
  }
}
