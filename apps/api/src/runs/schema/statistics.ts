import { builder } from '../../graphql/builder.js';
import type { Statistics } from '../statistics.js';

export const StatisticsType = builder.objectRef<Statistics>('RunStatistics').implement({
  description:
    'The objective over several runs of one problem. Runs without a design that meets everything are left out.',
  fields: (t) => ({
    runCount: t.exposeInt('runCount'),
    feasibleCount: t.exposeInt('feasibleCount'),
    bestRun: t.expose('bestRun', { type: 'Run', nullable: true }),
    best: t.exposeFloat('best', { nullable: true }),
    worst: t.exposeFloat('worst', { nullable: true }),
    mean: t.exposeFloat('mean', { nullable: true }),
    standardDeviation: t.exposeFloat('standardDeviation', {
      nullable: true,
      description: 'Of a sample, so null for one run.',
    }),
    meanElapsedMs: t.exposeFloat('meanElapsedMs', {
      nullable: true,
      description: 'Over all that have ended.',
    }),
  }),
});
