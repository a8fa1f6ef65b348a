import type { RunKind, RunState } from '@redoubt/db';
import { measureOf, type Progress } from '@redoubt/solver';
import { loadUser } from '../../accounts/schema.js';
import { builder } from '../../graphql/builder.js';
import { enumOf } from '../../graphql/enums.js';
import { loadProblem, loadProblemFacts } from '../../scenarios/problems.js';
import { loadRevision } from '../../scenarios/revisions.js';
import { loadScenario } from '../../scenarios/scenarios.js';
import { loadTeam } from '../../teams/teams.js';
import { isFinished, loadOutput } from '../runs.js';
import { ProgressType } from './result.js';

export const RunStateType = enumOf<RunState>('RunState', 'Where a run is in its life.', {
  QUEUED: 'It waits for a worker.',
  RUNNING: 'A worker is on it.',
  DONE: 'It has its result, whatever that says.',
  FAILED: 'It has no result: see `error`.',
  CANCELLED: 'Someone stopped it. If it had started, it keeps the best so far.',
});

export const RunKindType = enumOf<RunKind>('RunKind', 'What a run was asked for.', {
  SOLVE: 'The best design, by one method.',
  FRONT: 'The undominated designs over several objectives.',
  MANUAL: 'A design that a person chose or typed in.',
});

builder.objectType('Run', {
  description:
    'One problem, the settings that it was solved with, and the answer. Once finished, only its label changes.',
  fields: (t) => ({
    id: t.exposeID('id'),
    number: t.exposeInt('number', { description: 'Counts the runs of its team, from 1.' }),
    label: t.exposeString('label', { description: 'May be empty.' }),
    kind: t.expose('kind', { type: RunKindType }),
    state: t.expose('state', { type: RunStateType }),
    team: t.field({ type: 'Team', resolve: (run, _, ctx) => loadTeam(ctx, run.teamId) }),
    scenario: t.field({ type: 'Scenario', resolve: (run, _, ctx) => loadScenario(ctx, run.scenarioId) }),
    revision: t.field({
      type: 'ScenarioRevision',
      resolve: (run, _, ctx) => loadRevision(ctx, run.revisionId),
    }),
    problemDocument: t.field({
      type: 'JSON',
      description: "The very problem that was solved: its revision's, with the swept value in a sweep.",
      resolve: (run, _, ctx) => loadProblem(ctx, run.problemId),
    }),
    target: t.float({
      nullable: true,
      description: "Its problem's least availability.",
      resolve: async (run, _, ctx) => (await loadProblem(ctx, run.problemId)).target,
    }),
    objectiveName: t.string({
      description: "Its problem's objective: `availability`, `weighted` or a resource.",
      resolve: async (run, _, ctx) => (await loadProblem(ctx, run.problemId)).objective,
    }),
    measure: t.string({
      description:
        'The word for its availability: `reliability` where nothing is repaired, else `availability`.',
      resolve: async (run, _, ctx) => measureOf(await loadProblem(ctx, run.problemId)),
    }),
    problemFingerprint: t.string({
      description: 'Equal for runs whose problems differ at most in their names, descriptions and labels.',
      resolve: async (run, _, ctx) => (await loadProblemFacts(ctx, run.problemId)).fingerprint,
    }),
    method: t.exposeString('method', { description: 'An id from `methods`, or `manual`.' }),
    parameters: t.field({
      type: 'JSON',
      description: "The method's parameters, with their defaults filled in.",
      resolve: (run) => JSON.parse(run.parameters),
    }),
    seed: t.exposeInt('seed', { nullable: true }),
    timeLimitSeconds: t.exposeFloat('timeLimitSeconds', { nullable: true }),
    maxEvaluations: t.exposeInt('maxEvaluations', { nullable: true }),
    solverVersion: t.exposeString('solverVersion', { nullable: true }),
    progress: t.field({
      type: ProgressType,
      nullable: true,
      description: 'The latest word from a running search.',
      resolve: ({ progress }) => (progress ? (JSON.parse(progress) as Progress) : null),
    }),
    resultDocument: t.field({
      type: 'JSON',
      nullable: true,
      description: 'The result, or the front, as the command line prints it with `--json`.',
      resolve: (run, _, ctx) => loadOutput(ctx, run),
    }),
    error: t.exposeString('failure', { nullable: true, description: 'Why it failed.' }),
    createdBy: t.field({ type: 'User', resolve: (run, _, ctx) => loadUser(ctx, run.createdById) }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
    startedAt: t.expose('startedAt', { type: 'DateTime', nullable: true }),
    cancelRequestedAt: t.expose('cancelRequestedAt', { type: 'DateTime', nullable: true }),
    finishedAt: t.expose('finishedAt', { type: 'DateTime', nullable: true }),
    viewerCanEdit: t.boolean({
      description: 'Whether you may label it, run it again, keep a design from it or choose it.',
      resolve: (run, _, ctx) => ctx.access.can('edit', run.teamId),
    }),
    viewerCanCancel: t.boolean({
      resolve: (run, _, ctx) => !isFinished(run) && ctx.access.can('edit', run.teamId),
    }),
  }),
});

builder.queryField('run', (t) =>
  t.field({
    type: 'Run',
    nullable: true,
    description: 'A run of one of your teams.',
    args: { id: t.arg.id({ required: true }) },
    resolve: async (_, { id }, ctx) => ctx.access.visible(await ctx.db.run.findUnique({ where: { id } })),
  }),
);
