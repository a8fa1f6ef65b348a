import { TooManyCapacitiesError } from '../evaluation/distribution.js';
import type { StopReason } from '../result/types.js';

// Present in Node and in browsers alike, though in neither's language types.
declare const performance: { now(): number };

export interface StopOptions {
  timeLimitMs?: number;
  maxEvaluations?: number;
  /** Polled, never listened to: an `AbortSignal`, or a getter on memory shared with another thread. */
  signal?: { readonly aborted: boolean };
}

/** Unwinds a method from any depth when it has to stop. */
export class Stopped extends Error {
  constructor(readonly reason: StopReason) {
    super(reason);
  }
}

class OutOfWork extends Error {}

/** About a quarter of a millisecond of simple steps. */
const WORK_BETWEEN_CHECKS = 20_000;

export class Stopper {
  evaluations = 0;
  /** Simple steps done so far. Unlike time, it is the same in every run. */
  work = 0;
  /** Called whenever the clock is read. */
  onCheck: (() => void) | undefined;
  private nextCheck = 0;
  private mostWork = Infinity;
  private readonly startedAt = performance.now();

  constructor(private readonly options: StopOptions = {}) {}

  get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  /** Call before each evaluation of a candidate. Throws `Stopped` at a limit. */
  countEvaluation(work = 200): void {
    if (this.evaluations >= (this.options.maxEvaluations ?? Infinity)) throw new Stopped('evaluation limit');
    this.spend(work);
    this.evaluations++;
  }

  /** Call in any long loop with a rough count of its steps. Throws `Stopped` at a limit. */
  readonly spend = (work: number): void => {
    if ((this.work += work) < this.nextCheck) return;
    this.nextCheck = this.work + WORK_BETWEEN_CHECKS;
    this.onCheck?.();
    if (this.work > this.mostWork) throw new OutOfWork();
    if (this.options.signal?.aborted) throw new Stopped('cancelled');
    if (this.elapsedMs >= (this.options.timeLimitMs ?? Infinity)) throw new Stopped('time limit');
  };

  /** Runs a side task for at most this much work. False if it ran out of that, or of memory. */
  attempt(work: number, task: () => void): boolean {
    const outer = this.mostWork;
    this.mostWork = Math.min(outer, this.work + work);
    this.nextCheck = Math.min(this.nextCheck, this.mostWork);
    try {
      task();
      return true;
    } catch (error) {
      if (error instanceof OutOfWork || (error instanceof Stopped && error.reason === 'memory limit'))
        return false;
      throw error;
    } finally {
      this.mostWork = outer;
    }
  }
}

/** Runs `task`, and says why it ended. */
export function untilStopped(task: () => void): StopReason {
  try {
    task();
    return 'finished';
  } catch (error) {
    if (error instanceof Stopped) return error.reason;
    if (error instanceof TooManyCapacitiesError) return 'memory limit';
    throw error;
  }
}
