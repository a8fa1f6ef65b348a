import type { ExperimentScore, FactorEffect, TuningAnalysis } from '@redoubt/solver';
import { builder } from '../../graphql/builder.js';
import { constantCase, enumOf } from '../../graphql/enums.js';

const Level = enumOf(
  'FactorLevel',
  'One of the two values of a factor.',
  { low: 'Its `low`.', high: 'Its `high`.' },
  constantCase,
);

const Experiment = builder.objectRef<ExperimentScore & { number: number }>('TuningExperiment').implement({
  description: 'One combination of the levels of the factors.',
  fields: (t) => ({
    number: t.exposeInt('number', {
      description: 'From 1, in standard order: the first factor alternates fastest.',
    }),
    levels: t.field({
      type: [Level],
      description: 'In the order of `effects`.',
      resolve: ({ levels }) => levels.map((level) => (level > 0 ? 'high' : 'low')),
    }),
    parameters: t.field({
      type: 'JSON',
      description: 'Ready for `startRun`.',
      resolve: ({ parameters }) => parameters,
    }),
    score: t.exposeInt('score', {
      description: 'The number of seeds for which no other experiment found a better design.',
    }),
    feasibleRuns: t.exposeInt('feasibleRuns'),
    bestObjective: t.exposeFloat('bestObjective', { nullable: true }),
    meanObjective: t.exposeFloat('meanObjective', { nullable: true }),
    meanEvaluations: t.exposeFloat('meanEvaluations', { nullable: true }),
  }),
});

const Effect = builder.objectRef<FactorEffect>('FactorEffect').implement({
  description: 'How much one parameter matters.',
  fields: (t) => ({
    name: t.exposeString('name'),
    low: t.field({ type: 'JSON', resolve: ({ low }) => low }),
    high: t.field({ type: 'JSON', resolve: ({ high }) => high }),
    effect: t.exposeFloat('effect', {
      description: 'Half the difference between the mean scores at the two levels.',
    }),
    favours: t.expose('favours', { type: Level, nullable: true, description: 'Null on a tie.' }),
  }),
});

export const TuningType = builder.objectRef<TuningAnalysis>('Tuning').implement({
  description: 'The outcome of a two-level factorial study.',
  fields: (t) => ({
    method: t.exposeString('method'),
    replications: t.exposeInt('replications', {
      description: 'The seeds for which every experiment has run. Only those count.',
    }),
    complete: t.exposeBoolean('complete'),
    experiments: t.field({
      type: [Experiment],
      resolve: ({ experiments }) =>
        experiments.map((experiment, place) => ({ ...experiment, number: place + 1 })),
    }),
    effects: t.expose('effects', { type: [Effect] }),
    best: t.field({
      type: Experiment,
      nullable: true,
      description: 'The setting to run with. Null while no run has found a design.',
      resolve: ({ best, experiments }) =>
        best && { ...experiments[best.experiment], number: best.experiment + 1 },
    }),
  }),
});
