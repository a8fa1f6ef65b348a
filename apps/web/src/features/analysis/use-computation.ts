import type { DesignInput, Problem } from '@redoubt/solver';
import { useEffect, useMemo, useState } from 'react';
import type { Answer, Computations, Question } from './computations';

/** A design or plan, and the problem that it answers. Both must keep their identity between renders. */
export interface Subject {
  problem: Problem;
  solution: DesignInput;
}

export interface Computation<Value> {
  /** While `busy`, the answer to the question before. */
  value?: Value;
  error?: string;
  busy: boolean;
}

export const TIME_LIMIT_MS = 20_000;
/** Starting a new thread takes longer than waiting this long for the old one. */
const WORTH_WAITING_MS = 300;

/** A thread that answers the latest question only. */
class Calculator {
  private worker?: Worker;
  private asked?: Question;
  private waiting?: Question;
  private impatience?: ReturnType<typeof setTimeout>;

  constructor(private readonly onAnswer: (question: Question, answer: Answer) => void) {}

  ask(question: Question): void {
    if (this.asked) {
      this.waiting = question;
      this.impatience ??= setTimeout(() => this.moveOn({ restart: true }), WORTH_WAITING_MS);
      return;
    }
    this.asked = question;
    this.worker ??= new Worker(new URL('./computation.worker.ts', import.meta.url));
    this.worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      this.onAnswer(question, data);
      this.moveOn({ restart: false });
    };
    this.worker.onerror = () => {
      this.onAnswer(question, { error: 'The solver could not be loaded. Reload the page.' });
      this.moveOn({ restart: true });
    };
    this.worker.postMessage(question);
  }

  stop(): void {
    this.waiting = undefined;
    this.moveOn({ restart: true });
  }

  private moveOn({ restart }: { restart: boolean }): void {
    const next = this.waiting;
    clearTimeout(this.impatience);
    this.asked = this.waiting = this.impatience = undefined;
    if (restart) {
      this.worker?.terminate();
      this.worker = undefined;
    }
    if (next) this.ask(next);
  }
}

/** Runs one of the solver's functions in the browser, off the page's own thread. */
export function useComputation<Name extends keyof Computations>(
  name: Name,
  { problem, solution }: Subject,
  options: Record<string, unknown> = {},
): Computation<ReturnType<Computations[Name]>> {
  const [last, setLast] = useState<{ question: Question; answer: Answer }>();
  const [calculator] = useState(() => new Calculator((question, answer) => setLast({ question, answer })));
  const settings = JSON.stringify({ timeLimitMs: TIME_LIMIT_MS, ...options });
  const question = useMemo(
    (): Question => ({ name, problem, solution, options: JSON.parse(settings) as object }),
    [name, problem, solution, settings],
  );
  useEffect(() => calculator.ask(question), [calculator, question]);
  useEffect(() => () => calculator.stop(), [calculator]);
  return { ...last?.answer, busy: last?.question !== question } as Computation<
    ReturnType<Computations[Name]>
  >;
}
