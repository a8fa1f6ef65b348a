import type { Task } from './messages.js';
import { Solver, type Solving } from './solver.js';

const IDLE_MS = 600_000;

/** Keeps solvers between runs, and one always, because starting one takes longer than a small run. */
export class SolverPool {
  private idle: { solver: Solver; since: number }[] = [];
  private readonly tidying = setInterval(() => this.tidy(), IDLE_MS / 10).unref();

  constructor(private readonly memoryMb: number) {
    this.keep(new Solver(memoryMb));
  }

  start(task: Task): Solving {
    this.tidy();
    const solver = this.idle.pop()?.solver ?? new Solver(this.memoryMb);
    const solving = solver.start(task);
    void solving.outcome.then(() => this.keep(solver));
    return solving;
  }

  /** To be called once no search is under way. */
  stop(): void {
    clearInterval(this.tidying);
    for (const { solver } of this.idle.splice(0)) solver.kill();
  }

  private keep(solver: Solver): void {
    if (solver.isUsable) this.idle.push({ solver, since: Date.now() });
  }

  private tidy(): void {
    for (const { solver, since } of this.idle.slice(0, -1)) if (Date.now() - since > IDLE_MS) solver.kill();
    this.idle = this.idle.filter(({ solver }) => solver.isUsable);
  }
}
