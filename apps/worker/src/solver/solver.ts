import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Deadline } from './deadline.js';
import type { Order, Outcome, Reply, Report, Task } from './messages.js';

/** The built JavaScript, also when this file runs from source. */
const PROGRAM = fileURLToPath(new URL('../../dist/solver/process.js', import.meta.url));

/** A search under way. */
export interface Solving {
  outcome: Promise<Outcome>;
  /** The progress since the last call, if any. */
  takeProgress(): Report | null;
  /** Asks for the best so far. */
  cancel(): void;
  /** Ends the search at once, which then counts as crashed. */
  abandon(): void;
}

/** A process that solves one run at a time. */
export class Solver {
  isUsable = true;
  private readonly child: ChildProcess;
  private complaints = '';
  private latest: Report | null = null;
  private deadline?: Deadline;
  private settle = (outcome: Outcome): void => void outcome;

  constructor(private readonly memoryMb: number) {
    this.child = fork(PROGRAM, [String(memoryMb)], {
      env: {},
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child.stderr?.on('data', (text) => (this.complaints = (this.complaints + text).slice(0, 4000)));
    this.child.on('message', (reply: Reply) => this.hear(reply));
    this.child.on('error', (error) => this.end({ type: 'crashed', detail: error.message }));
    this.child.on('close', (code, signal) => {
      if (/out of memory|invalid (array length|table size)/i.test(this.complaints)) this.endOutOfMemory();
      else this.end({ type: 'crashed', detail: `Ended with ${signal ?? code}. ${this.complaints}`.trim() });
    });
  }

  start(task: Task): Solving {
    const deadline = new Deadline(task.run.timeLimitSeconds ?? 0, (passed) => this.end(passed));
    this.deadline = deadline;
    // Once this search is over, the process may be at work on another.
    let state: 'searching' | 'cancelled' | 'over' = 'searching';
    const outcome = new Promise<Outcome>((resolve) => {
      this.settle = (ended) => {
        state = 'over';
        deadline.clear();
        resolve(ended);
      };
    });
    this.latest = null;
    this.send({ type: 'solve', task });
    return {
      outcome,
      takeProgress: () => {
        if (state === 'over') return null;
        const taken = this.latest;
        this.latest = null;
        return taken;
      },
      cancel: () => {
        if (state !== 'searching') return;
        state = 'cancelled';
        deadline.hasten();
        this.send({ type: 'cancel' });
      },
      abandon: () => {
        if (state !== 'over') this.kill();
      },
    };
  }

  kill(): void {
    this.end({ type: 'crashed', detail: 'Ended by its worker.' });
  }

  private hear(reply: Reply): void {
    if (reply.type === 'begun') this.deadline?.begin();
    else if (reply.type === 'progress') this.latest = reply.report;
    else if (reply.type === 'outOfMemory') this.endOutOfMemory();
    else if (reply.reusable) this.settle(reply.outcome);
    else this.end(reply.outcome);
  }

  /** A process that cannot be reached has ended, and says so by its own event. */
  private send(order: Order): void {
    if (this.child.connected) this.child.send(order, () => {});
  }

  private endOutOfMemory(): void {
    this.end({ type: 'failed', reason: `The search needed more than its ${this.memoryMb} MB of memory.` });
  }

  private end(outcome: Outcome): void {
    if (this.isUsable) this.child.kill('SIGKILL');
    this.isUsable = false;
    this.settle(outcome);
  }
}
