import { builder } from '../../graphql/builder.js';
import { mutation } from '../../graphql/mutation.js';
import { METHOD, PARAMETERS, REVISION, TIME_LIMIT } from '../../runs/schema/mutations.js';
import { cancelBatch, MAX_BATCH_RUNS } from '../batches.js';
import { startMethodBatch } from '../methods.js';
import { MAX_SWEEP_VALUES, startSweep } from '../sweep.js';
import { startTuning } from '../tuning.js';
import { SweepVariableType } from './batch.js';

const MethodChoice = builder.inputType('MethodChoice', {
  description: 'A method with its parameters. One method may be listed twice, with different ones.',
  fields: (t) => ({
    method: t.string({ required: true }),
    parameters: t.field(PARAMETERS),
    label: t.string(),
  }),
});

const Factor = builder.inputType('TuningFactor', {
  description: 'A parameter of the method, and the two values to try.',
  fields: (t) => ({
    name: t.string({ required: true }),
    low: t.field({ type: 'JSON', required: true }),
    high: t.field({ type: 'JSON', required: true }),
  }),
});

mutation('startMethodBatch', {
  description: `Runs each method with each seed, up to ${MAX_BATCH_RUNS} runs. A method that takes no seed runs once.`,
  input: (t) => ({
    scenarioId: t.id({ required: true }),
    revisionNumber: t.int(REVISION),
    name: t.string(),
    methods: t.field({ type: [MethodChoice], required: true }),
    seeds: t.intList({ description: 'By default, [1].' }),
    timeLimitSeconds: t.float(TIME_LIMIT),
    maxEvaluations: t.int(),
  }),
  payload: { batch: { type: 'Batch' } },
  resolve: async (ctx, input) => ({ batch: await startMethodBatch(ctx, input) }),
});

mutation('startSweep', {
  description: 'Solves the scenario once for each value of one input.',
  input: (t) => ({
    scenarioId: t.id({ required: true }),
    revisionNumber: t.int(REVISION),
    name: t.string(),
    variable: t.field({ type: SweepVariableType, required: true }),
    resource: t.string({ description: 'With LIMIT.' }),
    values: t.floatList({ required: true, description: `At most ${MAX_SWEEP_VALUES}.` }),
    method: t.string(METHOD),
    parameters: t.field(PARAMETERS),
    seed: t.int(),
    timeLimitSeconds: t.float(TIME_LIMIT),
    maxEvaluations: t.int(),
  }),
  payload: { batch: { type: 'Batch' } },
  resolve: async (ctx, input) => ({ batch: await startSweep(ctx, input) }),
});

mutation('startTuning', {
  description: 'Runs every combination of the levels of the factors, each with the same seeds.',
  input: (t) => ({
    scenarioId: t.id({ required: true }),
    revisionNumber: t.int(REVISION),
    name: t.string(),
    method: t.string({ required: true }),
    factors: t.field({ type: [Factor], required: true }),
    replications: t.int({ description: 'How many seeds. By default, 10.' }),
    seed: t.int({ description: 'The first of the seeds. By default, 1.' }),
    parameters: t.field({ type: 'JSON', description: 'Those that stay the same in every experiment.' }),
    timeLimitSeconds: t.float(TIME_LIMIT),
    maxEvaluations: t.int(),
  }),
  payload: { batch: { type: 'Batch' } },
  resolve: async (ctx, input) => ({ batch: await startTuning(ctx, input) }),
});

mutation('cancelBatch', {
  description: 'Cancels every run of a batch that has not ended.',
  input: (t) => ({ batchId: t.id({ required: true }) }),
  payload: { batch: { type: 'Batch' } },
  resolve: async (ctx, { batchId }) => ({ batch: await cancelBatch(ctx, batchId) }),
});
