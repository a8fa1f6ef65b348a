import { availableParallelism } from 'node:os';
import { errorCode } from '@redoubt/db';
import { Piscina } from 'piscina';
import { invalid, type Path, refusal } from '../refusal.js';
import type { Answer, Tasks } from './tasks.js';

const TASK_SECONDS = 30;
const TASK_MEMORY_MB = 1024;

/** Faults that the task finds in its input are refused under the path `under`. */
export type Compute = <Task extends keyof Tasks>(
  task: Task,
  args: Parameters<Tasks[Task]>,
  under?: Path,
) => Promise<Awaited<ReturnType<Tasks[Task]>>>;

/** Computes during a request without holding up other requests, within a limit of time and memory. */
export class Threads {
  private readonly pool = new Piscina({
    // Threads load built JavaScript, also when this file runs from source.
    filename: new URL('../../dist/threads/tasks.js', import.meta.url).href,
    minThreads: 0,
    maxThreads: Math.min(8, Math.max(3, availableParallelism())),
    idleTimeout: 300_000,
    resourceLimits: { maxOldGenerationSizeMb: TASK_MEMORY_MB },
  });

  constructor(private readonly limitSeconds: number = TASK_SECONDS) {}

  /** A request's tasks take turns, so that however many it asks for, it holds one thread at most. */
  forRequest(clientGone: AbortSignal): Compute {
    let turn: Promise<unknown> = Promise.resolve();
    return async (task, args, under = []) => {
      // The time counts from now, the wait for its turn included.
      const deadline = AbortSignal.timeout(this.limitSeconds * 1000);
      const answering = turn.then(() => this.run(task, args, deadline, clientGone));
      turn = answering.catch(() => {});
      const answer = await answering;
      if ('faults' in answer) throw invalid(answer.faults, under);
      return answer.value as never;
    };
  }

  stop(): Promise<void> {
    return this.pool.destroy();
  }

  private async run(
    task: string,
    args: unknown[],
    deadline: AbortSignal,
    clientGone: AbortSignal,
  ): Promise<Answer> {
    // A task under way is left to finish: ending it would cost the next request a new thread.
    if (clientGone.aborted) throw refusal('CONFLICT', 'The request was given up.');
    try {
      return await this.pool.run({ task, args }, { signal: deadline });
    } catch (error) {
      if (deadline.aborted) {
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
    }
  }
}
