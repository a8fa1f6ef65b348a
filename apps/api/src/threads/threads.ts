import { availableParallelism } from 'node:os';
import { errorCode } from '@redoubt/db';
import { Piscina } from 'piscina';
import { invalid, type Path, refusal } from '../refusal.js';
import type { Answer, Tasks } from './tasks.js';

export const TASK_SECONDS = 30;
const TASK_MEMORY_MB = 1024;

/** Computes during a request without holding up other requests, within a limit of time and memory. */
export class Threads {
  private readonly pool = new Piscina({
    // Threads load built JavaScript, also when this file runs from source.
    filename: new URL('../../dist/threads/tasks.js', import.meta.url).href,
    minThreads: 0,
    maxThreads: Math.min(4, Math.max(2, availableParallelism())),
    idleTimeout: 300_000,
    resourceLimits: { maxOldGenerationSizeMb: TASK_MEMORY_MB },
  });

  constructor(private readonly limitSeconds: number = TASK_SECONDS) {}

  /** Faults that the task finds in its input are refused under the path `under`. */
  async run<Task extends keyof Tasks>(
    task: Task,
    args: Parameters<Tasks[Task]>,
    under: Path = [],
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const signal = AbortSignal.timeout(this.limitSeconds * 1000);
    const answer: Answer = await this.pool.run({ task, args }, { signal }).catch((error: unknown) => {
      if (signal.aborted) {
        throw refusal(
          'LIMIT_EXCEEDED',
          `This takes longer than the limit of ${this.limitSeconds} s for a request.`,
        );
      }
      if (errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw refusal(
        'LIMIT_EXCEEDED',
        `This needs more than the limit of ${TASK_MEMORY_MB} MB for a request.`,
      );
    });
    if ('faults' in answer) throw invalid(answer.faults, under);
    return answer.value as Awaited<ReturnType<Tasks[Task]>>;
  }

  stop(): Promise<void> {
    return this.pool.destroy();
  }
}
