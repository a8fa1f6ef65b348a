import type { Answer, Question } from './computations';

/** Starting a new thread takes longer than waiting this long for the old one. */
const WORTH_WAITING_MS = 300;

/** A thread that answers the latest question only. */
export class Calculator {
  private worker?: Worker;
  private asked?: Question;
  private waiting?: Question;
  /** Until then the thread is loading, and a new one would be no quicker. */
  private hasBegun = false;
  private impatience?: ReturnType<typeof setTimeout>;

  constructor(private readonly onAnswer: (question: Question, answer: Answer) => void) {}

  ask(question: Question): void {
    if (this.asked) {
      this.waiting = question;
      return this.growImpatient();
    }
    this.asked = question;
    const worker = (this.worker ??= new Worker(new URL('./computation.worker.ts', import.meta.url)));
    // A thread that was ended can still be heard from, as when its loading is cut short.
    worker.onmessage = ({ data }: MessageEvent<Answer | 'begun'>) => {
      if (worker !== this.worker) return;
      if (data === 'begun') {
        this.hasBegun = true;
        return this.growImpatient();
      }
      this.onAnswer(question, data);
      this.moveOn({ restart: false });
    };
    worker.onerror = (event) => {
      if (worker !== this.worker) return event.preventDefault();
      this.onAnswer(question, { error: 'The solver could not be loaded. Reload the page.' });
      this.moveOn({ restart: true });
    };
    worker.postMessage(question);
  }

  stop(): void {
    this.waiting = undefined;
    this.moveOn({ restart: true });
  }

  private growImpatient(): void {
    if (!this.hasBegun || !this.waiting) return;
    this.impatience ??= setTimeout(() => this.moveOn({ restart: true }), WORTH_WAITING_MS);
  }

  private moveOn({ restart }: { restart: boolean }): void {
    const next = this.waiting;
    clearTimeout(this.impatience);
    this.asked = this.waiting = this.impatience = undefined;
    this.hasBegun = false;
    if (restart) {
      this.worker?.terminate();
      this.worker = undefined;
    }
    if (next) this.ask(next);
  }
}
