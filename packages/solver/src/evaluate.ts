import { readSolution } from './evaluation/read-solution.js';
import { violationsOf } from './evaluation/violations.js';
import { compileModel } from './model/model.js';
import { parseProblem } from './problem/validate.js';
import { describeSolution } from './result/describe.js';
import type { Evaluation } from './result/types.js';

/** A design, or for `expansion` a plan. A whole result will do. */
export interface DesignInput {
  design?: unknown;
  plan?: unknown;
}

/** The figures of any design or plan, with the rules that it breaks. Throws `InvalidInputError`. */
export function evaluate(problem: unknown, input: DesignInput): Evaluation {
  const model = compileModel(parseProblem(problem));
  const solution = readSolution(model, input);
  const { design: _design, plan: _plan, ...figures } = describeSolution(model, solution);
  const violations = violationsOf(model, solution, figures);
  return { ...figures, feasible: violations.length === 0, violations };
}
