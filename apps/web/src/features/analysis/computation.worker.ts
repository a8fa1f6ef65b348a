import '@/instrumentation-client';
import { computations, type Answer, type Question } from './computations';

function answer({ name, problem, solution, options }: Question): Answer {
  try {
    const compute: (problem: unknown, solution: object, options: object) => unknown = computations[name];
    return { value: compute(problem, solution, options) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

self.onmessage = ({ data }: MessageEvent<Question>) => self.postMessage(answer(data));
