import { enqueueSingleRun, type Prisma, type Run, type Scenario, type Tx } from '@redoubt/db';
import { checkFrontOptions, type Problem } from '@redoubt/solver';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { parse } from '../input.js';
import { checked, refusal } from '../refusal.js';
import { loadProblem } from '../scenarios/problems.js';
import { requireRevision } from '../scenarios/revisions.js';
import { requireActiveScenario } from '../scenarios/scenarios.js';
import { asSubject, label, requireRun } from './runs.js';
import { type LimitsInput, readLimits, readSolveSettings, type SolveInput } from './settings.js';

export const MAX_WAITING_RUNS = 100_000;

export interface SourceInput {
  scenarioId: string;
  revisionNumber?: number | null;
}

/** The revision that runs are made from. */
export interface Source {
  scenario: Scenario;
  revisionId: string;
  problemId: string;
  problem: Problem;
}

export type NewRun = Omit<
  Prisma.RunCreateManyInput,
  'teamId' | 'number' | 'scenarioId' | 'revisionId' | 'problemId' | 'createdById'
> & { problemId?: string };

export async function requireSource(ctx: Context, input: SourceInput): Promise<Source> {
  const scenario = await requireActiveScenario(ctx, input.scenarioId);
  const { id: revisionId, problemId } = await requireRevision(ctx, scenario, input.revisionNumber);
  return { scenario, revisionId, problemId, problem: await loadProblem(ctx, problemId) };
}

/** The very problem that a run had, which for a sweep is not its revision's. */
export async function sourceOfRun(ctx: Context, { scenarioId, revisionId, problemId }: Run): Promise<Source> {
  const scenario = await requireActiveScenario(ctx, scenarioId);
  return { scenario, revisionId, problemId, problem: await loadProblem(ctx, problemId) };
}

/** Stores runs under the team's next numbers, and returns them in that order. */
export async function insertRuns(
  tx: Tx,
  createdById: string,
  source: Source,
  runs: NewRun[],
): Promise<Run[]> {
  const { revisionId, problemId } = source;
  const { teamId, id: scenarioId } = source.scenario;
  const { lastRunNumber } = await tx.team.update({
    where: { id: teamId },
    data: { lastRunNumber: { increment: runs.length } },
  });
  const firstNumber = lastRunNumber - runs.length + 1;
  const stored = await tx.run.createManyAndReturn({
    data: runs.map((run, place) => ({
      frontObjectives: [],
      problemId,
      ...run,
      ...{ teamId, scenarioId, revisionId, createdById, number: firstNumber + place },
    })),
  });
  return stored.sort((a, b) => a.number - b.number);
}

/** How many of the team's runs are waiting. Refuses if it has no room for so many more. */
export async function requireRoomInQueue(tx: Tx, teamId: string, more: number): Promise<number> {
  const waiting = await tx.run.count({ where: { teamId, state: 'QUEUED' } });
  if (waiting + more <= MAX_WAITING_RUNS) return waiting;
  throw refusal(
    'LIMIT_EXCEEDED',
    `A team can have ${MAX_WAITING_RUNS} runs waiting, and this one has ${waiting}.`,
  );
}

/** The run and its job are written together, so neither exists without the other. */
export function queueRun(ctx: Context, source: Source, settings: NewRun): Promise<Run> {
  return ctx.db.$transaction(async (tx) => {
    await requireRoomInQueue(tx, source.scenario.teamId, 1);
    const [run] = await insertRuns(tx, ctx.access.userId, source, [settings]);
    await enqueueSingleRun(tx, run);
    await record(
      tx,
      run.createdById,
      'RUN_STARTED',
      asSubject(run),
      `${run.method} on ${source.scenario.name}`,
    );
    return run;
  });
}

export function readLabel(input: { label?: string | null }): string {
  return parse(input, { label: label.nullish() }).label ?? '';
}

export async function startRun(
  ctx: Context,
  input: SourceInput & SolveInput & { label?: string | null },
): Promise<Run> {
  const source = await requireSource(ctx, input);
  return queueRun(ctx, source, { ...readSolveSettings(source.problem, input), label: readLabel(input) });
}

export async function startFront(
  ctx: Context,
  input: SourceInput &
    LimitsInput & { objectives?: string[] | null; samples?: number | null; label?: string | null },
): Promise<Run> {
  const source = await requireSource(ctx, input);
  const options = { objectives: input.objectives ?? undefined, samples: input.samples ?? undefined };
  const { objectives, samples } = checked(() => checkFrontOptions(source.problem, options));
  return queueRun(ctx, source, {
    ...readLimits(input),
    kind: 'FRONT',
    label: readLabel(input),
    method: 'exact',
    parameters: JSON.stringify(source.problem.kind === 'redundancy' ? {} : { samples }),
    frontObjectives: objectives,
  });
}

export async function runAgain(ctx: Context, runId: string): Promise<Run> {
  const run = await requireRun(ctx, 'edit', runId);
  if (run.kind === 'MANUAL') throw refusal('CONFLICT', 'A hand-made run has no search to repeat.');
  const {
    kind,
    label,
    method,
    parameters,
    seed,
    timeLimitSeconds,
    maxEvaluations,
    alternatives,
    frontObjectives,
  } = run;
  return queueRun(ctx, await sourceOfRun(ctx, run), {
    ...{ kind, label, method, parameters, seed },
    ...{ timeLimitSeconds, maxEvaluations, alternatives, frontObjectives },
  });
}
