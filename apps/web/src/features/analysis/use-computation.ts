import type { DesignInput, Problem } from '@redoubt/solver';
import { useEffect, useMemo, useState } from 'react';
import { Calculator } from './calculator';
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
