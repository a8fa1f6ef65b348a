import type { Outcome } from './messages.js';

/** How long a process may take to load the solver. */
export const START_SECONDS = 120;
/** How long after its time limit, or after being cancelled, a search may take to stop by itself. */
export const GRACE_SECONDS = 15;

const NEVER_STARTED: Outcome = { type: 'crashed', detail: 'The solver did not start.' };
const OVERDUE: Outcome = { type: 'failed', reason: 'The search did not stop in time, and was ended.' };

/**
 * Says when to give up on a search. A slow start does not count against it, and nor does time
 * for which the worker was frozen, which is why this counts ticks and reads no clock.
 */
export class Deadline {
  private hasBegun = false;
  private secondsToStart = START_SECONDS;
  private secondsToStop: number;
  private readonly ticking: NodeJS.Timeout;

  constructor(timeLimitSeconds: number, onPassed: (outcome: Outcome) => void) {
    this.secondsToStop = timeLimitSeconds * 1.1 + GRACE_SECONDS;
    this.ticking = setInterval(() => {
      const left = this.hasBegun ? --this.secondsToStop : --this.secondsToStart;
      if (left > 0) return;
      this.clear();
      onPassed(this.hasBegun ? OVERDUE : NEVER_STARTED);
    }, 1000);
  }

  begin(): void {
    this.hasBegun = true;
  }

  hasten(): void {
    this.secondsToStop = Math.min(this.secondsToStop, GRACE_SECONDS);
  }

  clear(): void {
    clearInterval(this.ticking);
  }
}
