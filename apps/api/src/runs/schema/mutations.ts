import { mutation } from '../../graphql/mutation.js';
import { cancelRun } from '../cancel.js';
import { keepDesign } from '../designs.js';
import { labelRun } from '../runs.js';
import { DEFAULT_SECONDS, MAX_SECONDS } from '../settings.js';
import { runAgain, startFront, startRun } from '../start.js';
import { SOLUTION } from './result.js';

export const REVISION = { description: 'By default, the latest.' };
export const TIME_LIMIT = {
  description: `For each run. By default ${DEFAULT_SECONDS}, and at most ${MAX_SECONDS}.`,
};
export const METHOD = { description: 'An id from `methods`. By default, `exact`.' };
export const PARAMETERS = { type: 'JSON', description: "The method's parameters by name." } as const;

mutation('startRun', {
  description: 'Queues a search for the best design. Follow it with `run` or `runUpdated`.',
  input: (t) => ({
    scenarioId: t.id({ required: true }),
    revisionNumber: t.int(REVISION),
    method: t.string(METHOD),
    parameters: t.field(PARAMETERS),
    seed: t.int({ description: 'By default, 1.' }),
    timeLimitSeconds: t.float(TIME_LIMIT),
    maxEvaluations: t.int(),
    alternatives: t.int({
      description: 'How many of the best designs to list. For REDUNDANCY with `exact`.',
    }),
    label: t.string(),
  }),
  payload: { run: { type: 'Run' } },
  resolve: async (ctx, input) => ({ run: await startRun(ctx, input) }),
});

mutation('startFront', {
  description:
    'Queues a search for the Pareto front: whole for REDUNDANCY, and sampled over the target for the other kinds.',
  input: (t) => ({
    scenarioId: t.id({ required: true }),
    revisionNumber: t.int(REVISION),
    objectives: t.stringList({
      description:
        'Two or three of `availability` and the resources. By default, availability and the first resource.',
    }),
    samples: t.int({ description: 'How many targets a sampled front tries.' }),
    timeLimitSeconds: t.float(TIME_LIMIT),
    label: t.string(),
  }),
  payload: { run: { type: 'Run' } },
  resolve: async (ctx, input) => ({ run: await startFront(ctx, input) }),
});

mutation('runAgain', {
  description: 'Queues a new run with the very problem and settings of an earlier one.',
  input: (t) => ({ runId: t.id({ required: true }) }),
  payload: { run: { type: 'Run' } },
  resolve: async (ctx, { runId }) => ({ run: await runAgain(ctx, runId) }),
});

mutation('cancelRun', {
  description: 'Stops a run. A running one soon ends with the best so far; a finished one stays as it is.',
  input: (t) => ({ runId: t.id({ required: true }) }),
  payload: { run: { type: 'Run' } },
  resolve: async (ctx, { runId }) => ({ run: await cancelRun(ctx, runId) }),
});

mutation('labelRun', {
  description: 'Gives a run a name to know it by.',
  input: (t) => ({ runId: t.id({ required: true }), label: t.string({ required: true }) }),
  payload: { run: { type: 'Run' } },
  resolve: async (ctx, input) => ({ run: await labelRun(ctx, input) }),
});

mutation('keepDesign', {
  description: 'Keeps a what-if, an alternative, a point of a front or a typed design as a hand-made run.',
  input: (t) => ({
    runId: t.id({ description: 'The run whose problem the design is for. Give this or `scenarioId`.' }),
    scenarioId: t.id({ description: 'The scenario whose latest revision the design is for.' }),
    solution: t.field({ type: 'JSON', required: true, description: SOLUTION }),
    label: t.string(),
  }),
  payload: { run: { type: 'Run' } },
  resolve: async (ctx, input) => ({ run: await keepDesign(ctx, input) }),
});
