import type { Front, FrontPoint } from '@redoubt/solver';
import { builder } from '../../graphql/builder.js';
import { loadFront } from '../runs.js';
import { type Outcome, outcomeOf, OutcomeType } from './outcome.js';
import { StopReasonType } from './result.js';

const Achievement = builder.objectRef<[string, number]>('Achievement').implement({
  description: "Zhao's achievement factor for one objective: 100 at the front's best value, 0 at its worst.",
  fields: (t) => ({
    objective: t.string({ resolve: ([objective]) => objective }),
    factor: t.float({ resolve: ([, factor]) => factor }),
  }),
});

const Point = builder.objectRef<FrontPoint & Outcome>('FrontPoint').implement({
  description: 'A design that no other beats in every objective.',
  interfaces: [OutcomeType],
  fields: (t) => ({
    achievement: t.field({ type: [Achievement], resolve: ({ achievement }) => Object.entries(achievement) }),
    bestCompromise: t.exposeBoolean('bestCompromise', {
      description: 'True for the one point whose lowest achievement factor is highest.',
    }),
  }),
});

const FrontType = builder.objectRef<Front & { problemId: string }>('Front').implement({
  description: 'The undominated designs within the target and the limits.',
  fields: (t) => ({
    objectives: t.exposeStringList('objectives'),
    points: t.field({
      type: [Point],
      resolve: ({ points, problemId }) => points.map((point) => outcomeOf(problemId, point)),
    }),
    pointCount: t.int({ resolve: ({ points }) => points.length }),
    complete: t.exposeBoolean('complete', {
      description: 'Whether it is proved that no undominated outcome is missing.',
    }),
    stopReason: t.expose('stopReason', { type: StopReasonType }),
    evaluations: t.exposeFloat('evaluations'),
    elapsedMs: t.exposeFloat('elapsedMs'),
  }),
});

builder.objectFields('Run', (t) => ({
  frontObjectives: t.exposeStringList('frontObjectives', { description: 'Empty unless it is a FRONT.' }),
  front: t.field({
    type: FrontType,
    nullable: true,
    description: 'For a FRONT, once it has ended.',
    resolve: async (run, _, ctx) => {
      const front = await loadFront(ctx, run);
      return front && { ...front, problemId: run.problemId };
    },
  }),
}));
