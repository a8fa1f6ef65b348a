import type { Run } from '@redoubt/db';
import type { Candidate, Evaluation, Progress, Status, StopReason } from '@redoubt/solver';
import { builder } from '../../graphql/builder.js';
import type { Context } from '../../graphql/context.js';
import { constantCase, enumOf } from '../../graphql/enums.js';
import { requireRevision } from '../../scenarios/revisions.js';
import { evaluateSolution } from '../designs.js';
import { loadResult, type StoredResult } from '../runs.js';
import { type Outcome, outcomeOf, OutcomeType, ViolationType } from './outcome.js';

export const SOLUTION = '`{ design }`, or for EXPANSION `{ plan }`, as in a result document.';

export const StatusType = enumOf<Status>(
  'ResultStatus',
  'What a run proved, spelt as in the result document.',
  {
    optimal: 'No design is better, and that is proved.',
    feasible: 'The design meets everything, without a proof that it is the best.',
    infeasible: 'No design meets everything, and that is proved.',
    unknown: 'The search stopped with nothing, or a hand-made design breaks a rule.',
  },
);

export const StopReasonType = enumOf<StopReason>(
  'StopReason',
  'Why a search ended.',
  {
    finished: 'It came to its own end.',
    'time limit': 'Its time ran out.',
    'evaluation limit': 'It reached its most evaluations.',
    'memory limit': 'It would have needed too much memory to go on.',
    cancelled: 'Someone cancelled it.',
  },
  constantCase,
);

export const ProgressType = builder
  .objectRef<Partial<Progress> & Pick<Progress, 'evaluations' | 'elapsedMs'> & { points?: number }>(
    'Progress',
  )
  .implement({
    description: 'Where a search stood at one moment.',
    fields: (t) => ({
      objective: t.exposeFloat('objective', { nullable: true, description: 'The best so far.' }),
      bound: t.exposeFloat('bound', { nullable: true }),
      gap: t.exposeFloat('gap', { nullable: true }),
      points: t.exposeInt('points', { nullable: true, description: 'For a front: how many it has so far.' }),
      evaluations: t.exposeFloat('evaluations'),
      elapsedMs: t.exposeFloat('elapsedMs'),
    }),
  });

const Alternative = builder.objectRef<Candidate & Outcome & { rank: number }>('Alternative').implement({
  description: 'One of the best distinct designs.',
  interfaces: [OutcomeType],
  fields: (t) => ({ rank: t.exposeInt('rank', { description: '1 is the best.' }) }),
});

const RunResult = builder
  .objectRef<Run & Outcome<Omit<StoredResult, keyof Candidate>>>('RunResult')
  .implement({
    description: 'What a run found and proved.',
    interfaces: [OutcomeType],
    fields: (t) => ({
      status: t.field({ type: StatusType, resolve: (result) => result.status as Status }),
      stopReason: t.field({
        type: StopReasonType,
        resolve: async (result) => (await result.details()).stopReason,
      }),
      reason: t.string({
        nullable: true,
        description: 'Why no design meets everything, where that can be said simply.',
        resolve: async (result) => (await result.details()).reason,
      }),
      cost: t.exposeFloat('cost', { nullable: true, description: 'The `cost` among `totals`.' }),
      bound: t.float({
        nullable: true,
        description: 'A value of the objective that no design can beat.',
        resolve: async (result) => (await result.details()).bound,
      }),
      gap: t.exposeFloat('gap', {
        nullable: true,
        description: 'Relative, and taken on unavailability when availability is maximised.',
      }),
      violations: t.field({
        type: [ViolationType],
        description: 'Only a hand-made design can have any.',
        resolve: async (result) => (await result.details()).violations ?? [],
      }),
      alternatives: t.field({
        type: [Alternative],
        description: 'If they were asked for: the best distinct designs, this one first.',
        resolve: async (result) =>
          ((await result.details()).alternatives ?? []).map((found, place) => ({
            ...outcomeOf(result.problemId, found),
            rank: place + 1,
          })),
      }),
      alternativesProved: t.boolean({
        description: 'Whether it is proved that no better design is missing from `alternatives`.',
        resolve: async (result) => (await result.details()).alternativesProved ?? false,
      }),
      history: t.field({
        type: [ProgressType],
        description: 'The convergence: each improvement, thinned to a bounded length.',
        resolve: async (result) => (await result.details()).history,
      }),
      evaluations: t.float({ resolve: (result) => result.evaluations ?? 0 }),
      elapsedMs: t.float({ resolve: (result) => result.elapsedMs ?? 0 }),
    }),
  });

const EvaluationType = builder.objectRef<Evaluation & Outcome>('Evaluation').implement({
  description: 'The figures of a design of your choosing.',
  interfaces: [OutcomeType],
  fields: (t) => ({
    feasible: t.exposeBoolean('feasible', { description: 'Whether it meets the target and every rule.' }),
    violations: t.expose('violations', { type: [ViolationType] }),
  }),
});

async function evaluation(ctx: Context, problemId: string, solution: unknown): Promise<Evaluation & Outcome> {
  return outcomeOf(problemId, await evaluateSolution(ctx, problemId, solution));
}

builder.objectFields('Run', (t) => ({
  result: t.field({
    type: RunResult,
    nullable: true,
    description: 'Null until the run has ended, and for a front. A cancelled run keeps the best so far.',
    resolve: (run, _, ctx) =>
      run.status === null ? null : { ...run, details: () => loadResult(ctx, run) as Promise<StoredResult> },
  }),
  evaluation: t.field({
    type: EvaluationType,
    description: "What if: the figures of any design on this run's problem.",
    args: { solution: t.arg({ type: 'JSON', required: true, description: SOLUTION }) },
    resolve: (run, { solution }, ctx) => evaluation(ctx, run.problemId, solution),
  }),
}));

builder.objectField('Scenario', 'evaluation', (t) =>
  t.field({
    type: EvaluationType,
    description: 'The figures of any design on the latest revision.',
    args: { solution: t.arg({ type: 'JSON', required: true, description: SOLUTION }) },
    resolve: async (scenario, { solution }, ctx) =>
      evaluation(ctx, (await requireRevision(ctx, scenario)).problemId, solution),
  }),
);
