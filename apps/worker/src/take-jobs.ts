import { createPool, SOLVE_TASK, type SolvePayload } from '@redoubt/db';
import { Logger, run, type Runner } from 'graphile-worker';
import { executeRun } from './execute.js';
import { pause, type Workshop } from './workshop.js';

const MAX_CONNECTIONS = 5;
/** New jobs are announced at once. Polling finds those whose announcement was missed. */
const POLL_MS = 1000;
const RESTART_MS = 1000;

/** Starts to take jobs off the queue, and goes on until shutdown, when `done` resolves. */
export async function takeJobs(
  workshop: Workshop,
  databaseUrl: string,
  concurrency: number,
): Promise<{ done: Promise<void> }> {
  const { log, shutdown } = workshop;
  const pgPool = createPool(databaseUrl, Math.min(concurrency + 2, MAX_CONNECTIONS));
  const start = (): Promise<Runner> =>
    run({
      pgPool,
      concurrency,
      pollInterval: POLL_MS,
      noHandleSignals: true,
      parsedCronItems: [],
      logger: new Logger(() => (level, message) => log[level === 'error' ? 'warn' : 'debug'](message)),
      taskList: { [SOLVE_TASK]: (payload) => executeRun(workshop, (payload as SolvePayload).runId) },
      // Batched, these writes are retried. Otherwise one that meets a restarting database ends the process.
      preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
    });

  /** A runner gives up when the database is away for minutes, and then another takes its place. */
  async function keepRunning(first: Runner): Promise<void> {
    let runner: Runner | null = first;
    do {
      try {
        await untilStopped(runner ?? (await start()), shutdown);
      } catch (error) {
        log.warn({ err: error }, 'Lost the queue');
      }
      runner = null;
    } while (await pause(RESTART_MS, shutdown));
    await pgPool.end();
  }

  return { done: keepRunning(await start()) };
}

async function untilStopped(runner: Runner, shutdown: AbortSignal): Promise<void> {
  let stopping: Promise<void> | undefined;
  const stop = (): void => void (stopping = runner.stop().catch(() => {}));
  shutdown.addEventListener('abort', stop);
  if (shutdown.aborted) stop();
  try {
    await runner.promise;
    await stopping;
  } finally {
    shutdown.removeEventListener('abort', stop);
  }
}
