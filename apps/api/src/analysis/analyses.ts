import type { Run, Scenario } from '@redoubt/db';
import type { DesignInput, Problem } from '@redoubt/solver';
import { z } from 'zod';
import type { Context } from '../graphql/context.js';
import { parse } from '../input.js';
import { loadResult } from '../runs/runs.js';
import { loadProblem } from '../scenarios/problems.js';
import { requireRevision } from '../scenarios/revisions.js';
import type { Tasks } from '../threads/tasks.js';

export const DEFAULT_SECONDS = 5;
export const MAX_SECONDS = 20;

type Study = 'analyse' | 'sensitivity' | 'uncertainty' | 'simulate';

interface StudyArgs {
  solution?: unknown;
  timeLimitSeconds?: number | null;
}

/** The design that was given, or else a run's own. Null if there is neither. */
async function subjectOf(
  ctx: Context,
  holder: Run | Scenario,
  given: unknown,
): Promise<[Problem, DesignInput] | null> {
  const isRun = 'problemId' in holder;
  const result = given == null && isRun ? await loadResult(ctx, holder) : null;
  const solution =
    given ?? (result?.design || result?.plan ? { design: result.design, plan: result.plan } : null);
  if (solution === null) return null;
  const { problemId } = isRun ? holder : await requireRevision(ctx, holder);
  return [await loadProblem(ctx, problemId), solution];
}

/** At its time limit a study stops, and gives what it has so far with that as its `stopReason`. */
export async function study<Task extends Study>(
  ctx: Context,
  task: Task,
  holder: Run | Scenario,
  { solution, ...options }: StudyArgs,
): Promise<Awaited<ReturnType<Tasks[Task]>> | null> {
  const rule = `The time limit must be above 0 and at most ${MAX_SECONDS} seconds.`;
  const { timeLimitSeconds } = parse(options, {
    timeLimitSeconds: z.number().gt(0, rule).max(MAX_SECONDS, rule).nullish(),
  });
  const subject = await subjectOf(ctx, holder, solution);
  if (!subject) return null;
  const timeLimitMs = (timeLimitSeconds ?? DEFAULT_SECONDS) * 1000;
  const outcome = await ctx.compute<Study>(task, [...subject, { ...options, timeLimitMs }]);
  return outcome as Awaited<ReturnType<Tasks[Task]>>;
}
