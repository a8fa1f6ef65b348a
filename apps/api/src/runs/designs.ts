import { headlineOf, type Run } from '@redoubt/db';
import { type Candidate, type Evaluation, SOLVER_VERSION } from '@redoubt/solver';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { refusal } from '../refusal.js';
import { loadProblem } from '../scenarios/problems.js';
import { asSubject, requireRun, type StoredResult } from './runs.js';
import { insertRuns, readLabel, requireSource, type Source, sourceOfRun } from './start.js';

export type Solution = Pick<Candidate, 'design' | 'plan'>;

export async function evaluateSolution(
  ctx: Context,
  problemId: string,
  given: unknown,
): Promise<Evaluation & Solution> {
  const problem = await loadProblem(ctx, problemId);
  const solution = given as Solution;
  const evaluation = await ctx.compute('evaluate', [problem, solution], ['solution']);
  const isPlan = problem.kind === 'expansion';
  return { ...evaluation, design: isPlan ? null : solution.design, plan: isPlan ? solution.plan : null };
}

interface KeepInput {
  runId?: string | null;
  scenarioId?: string | null;
  solution?: unknown;
  label?: string | null;
}

/** Stores a design of the user's choosing as a finished run. */
export async function keepDesign(ctx: Context, input: KeepInput): Promise<Run> {
  const source = await sourceOf(ctx, input);
  const label = readLabel(input);
  const result = asResult(await evaluateSolution(ctx, source.problemId, input.solution));
  const now = new Date();
  return ctx.db.$transaction(async (tx) => {
    const [run] = await insertRuns(tx, ctx.access.userId, source, [
      {
        ...headlineOf(result),
        ...{ kind: 'MANUAL', label, method: result.method, solverVersion: result.solverVersion },
        ...{ state: 'DONE', startedAt: now, finishedAt: now },
      },
    ]);
    await tx.runOutput.create({ data: { runId: run.id, document: JSON.stringify(result) } });
    await record(tx, run.createdById, 'RUN_KEPT', asSubject(run), `on ${source.scenario.name}`);
    return run;
  });
}

async function sourceOf(ctx: Context, { runId, scenarioId }: KeepInput): Promise<Source> {
  if (runId && !scenarioId) return sourceOfRun(ctx, await requireRun(ctx, 'edit', runId));
  if (scenarioId && !runId) return requireSource(ctx, { scenarioId });
  throw refusal('INVALID', 'Give either a run or a scenario.', ['runId']);
}

/** A design that breaks a rule proves nothing about the problem, so it is `unknown`, never `infeasible`. */
function asResult({ feasible, ...figures }: Evaluation & Solution): StoredResult {
  return {
    status: feasible ? 'feasible' : 'unknown',
    stopReason: 'finished',
    reason: feasible ? null : figures.violations.map(({ message }) => message).join('; '),
    ...figures,
    ...{ bound: null, gap: null, history: [], method: 'manual', parameters: {}, seed: null },
    ...{ evaluations: 1, elapsedMs: 0, solverVersion: SOLVER_VERSION },
  };
}
