import '@/instrumentation-client';
import { InvalidInputError } from '@redoubt/solver';
import { withFieldLabels } from '@/features/problems/field-labels';
import { computations, type Answer, type Question } from './computations';

function answer({ name, problem, solution, options }: Question): Answer {
  try {
    const compute: (problem: unknown, solution: object, options: object) => unknown = computations[name];
    return { value: compute(problem, solution, options) };
  } catch (error) {
    // The error's own message adds paths into the JSON, which nobody here has seen.
    if (error instanceof InvalidInputError) return { error: withFieldLabels(error.faults[0].message) };
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Question>) => {
  self.postMessage('begun');
  self.postMessage(answer(data));
};
