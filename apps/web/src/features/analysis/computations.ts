import { analyse, evaluate, sensitivity, simulate, uncertainty } from '@redoubt/solver';

/** What the pages ask of the solver in the browser. Each takes a problem, a solution and perhaps options. */
export const computations = { analyse, evaluate, sensitivity, simulate, uncertainty };

export type Computations = typeof computations;

export interface Question {
  name: keyof Computations;
  problem: unknown;
  solution: object;
  options: object;
}

export type Answer = { value: unknown } | { error: string };
