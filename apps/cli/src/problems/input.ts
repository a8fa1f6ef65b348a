import type { DesignInput, Fault, Problem } from '@redoubt/solver';
import { CommandFailure } from '../failure.js';
import { printable } from '../text-table.js';
import { readJsonFile } from './json-file.js';

export async function failWith(heading: string, faults: Fault[]): Promise<never> {
  const { formatPath } = await import('@redoubt/solver');
  const lines = faults.map(
    ({ path, message }) => `  ${message}${path.length > 1 ? ` (at ${formatPath(path)})` : ''}`,
  );
  throw new CommandFailure([heading, ...lines].map(printable).join('\n'));
}

/** Runs a call of the solver, and turns its refusal into the command's. */
export async function unlessRefused<Value>(heading: string, call: () => Value): Promise<Value> {
  const { InvalidInputError } = await import('@redoubt/solver');
  try {
    return call();
  } catch (error) {
    if (error instanceof InvalidInputError) return failWith(heading, error.faults);
    throw error;
  }
}

export async function readProblemFile(path: string): Promise<Problem> {
  const [document, { parseProblem }] = await Promise.all([readJsonFile(path), import('@redoubt/solver')]);
  return unlessRefused(`${path} is not a valid problem:`, () => parseProblem(document));
}

/** A file may hold `{ design }`, `{ plan }`, a whole result, or just the list. */
export async function readDesignFile(path: string, problem: Problem): Promise<DesignInput> {
  const content = await readJsonFile(path);
  if (!Array.isArray(content)) return content as DesignInput;
  return problem.kind === 'expansion' ? { plan: content } : { design: content };
}
