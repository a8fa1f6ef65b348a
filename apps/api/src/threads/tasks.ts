import { evaluate, type Fault, InvalidInputError } from '@redoubt/solver';

/** Work that may take long, and so is kept off the thread that serves requests. */
const tasks = { evaluate };

export type Tasks = typeof tasks;
export type Answer = { value: unknown } | { faults: Fault[] };

/** Errors lose their class between threads, so faults travel as data. */
export default async function perform({
  task,
  args,
}: {
  task: keyof Tasks;
  args: unknown[];
}): Promise<Answer> {
  try {
    return { value: await (tasks[task] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof InvalidInputError) return { faults: error.faults };
    throw error;
  }
}
