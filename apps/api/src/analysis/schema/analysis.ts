import type {
  Analysis,
  CapacityStep,
  LevelAnalysis,
  Lifetime,
  LimitAnalysis,
  PeriodAnalysis,
} from '@redoubt/solver';
import { builder } from '../../graphql/builder.js';
import { StopReasonType } from '../../runs/schema/result.js';
import { Chances, ExtendedNumber } from './shared.js';
import { SubsystemType } from './weak-points.js';

const Step = builder.objectRef<CapacityStep>('CapacityStep').implement({
  description:
    'A step of the distribution of delivered capacity. Where there are very many, neighbours are joined.',
  fields: (t) => ({
    capacity: t.exposeFloat('capacity'),
    probability: t.exposeFloat('probability', {
      description: 'Of this capacity, or of one below the next step.',
    }),
    atLeast: t.exposeFloat('atLeast', { description: 'The chance of this capacity or more.' }),
    below: t.exposeFloat('below', { description: 'The chance of less.' }),
  }),
});

const Level = builder.objectRef<LevelAnalysis>('LevelAnalysis').implement({
  description: 'The chance of meeting one level of demand. Where there are very many, neighbours are joined.',
  interfaces: [Chances],
  fields: (t) => ({
    level: t.exposeFloat('level'),
    duration: t.exposeFloat('duration'),
    timeAtLeast: t.exposeFloat('timeAtLeast', {
      description: 'The share of time that demand is at this level or above.',
    }),
  }),
});

const Moment = builder.objectRef<Lifetime['curve'][number]>('ReliabilityPoint').implement({
  description: 'The chance of still working at one time.',
  fields: (t) => ({
    time: t.exposeFloat('time'),
    reliability: t.exposeFloat('reliability'),
    unreliability: t.exposeFloat('unreliability'),
  }),
});

const LifetimeType = builder.objectRef<Lifetime>('Lifetime').implement({
  description: 'Reliability over time, without repair.',
  fields: (t) => ({
    missionTime: t.exposeFloat('missionTime'),
    meanTimeToFailure: t.field({
      type: ExtendedNumber,
      description: 'Infinite if the system can work for ever.',
      resolve: ({ meanTimeToFailure }) => ({ number: meanTimeToFailure }),
    }),
    curve: t.expose('curve', { type: [Moment] }),
  }),
});

const WITH_DEMAND = { nullable: true, description: 'Null without a demand curve.' } as const;

const Period = builder.objectRef<PeriodAnalysis>('PeriodAnalysis').implement({
  description: 'The plant as it stands in one period of a plan, or as a design has it.',
  interfaces: [Chances],
  fields: (t) => ({
    year: t.exposeFloat('year', { nullable: true, description: 'Null unless it is a plan.' }),
    target: t.exposeFloat('target', { nullable: true }),
    targetSlack: t.exposeFloat('targetSlack', {
      nullable: true,
      description: 'Availability less the target.',
    }),
    downtimeHoursPerYear: t.exposeFloat('downtimeHoursPerYear', {
      nullable: true,
      description: 'Unavailability × 8,760. Null where no unit is repaired.',
    }),
    lossOfLoad: t.exposeFloat('lossOfLoad', WITH_DEMAND),
    unservedDemand: t.exposeFloat('unservedDemand', WITH_DEMAND),
    capacity: t.expose('capacity', { type: [Step], ...WITH_DEMAND }),
    levels: t.expose('levels', { type: [Level], ...WITH_DEMAND }),
    subsystems: t.expose('subsystems', { type: [SubsystemType] }),
    lifetime: t.expose('lifetime', {
      type: LifetimeType,
      nullable: true,
      description: 'Null unless every unit has a failure rate or a Weibull lifetime.',
    }),
  }),
});

const Limit = builder.objectRef<LimitAnalysis>('LimitAnalysis').implement({
  description: 'How much of a limit is used.',
  fields: (t) => ({
    resource: t.exposeString('resource'),
    limit: t.exposeFloat('limit'),
    used: t.exposeFloat('used'),
    slack: t.exposeFloat('slack'),
    binds: t.exposeBoolean('binds', {
      description: 'It is reached, or leaves no room for one more unit that uses it.',
    }),
  }),
});

export const AnalysisType = builder.objectRef<Analysis>('Analysis').implement({
  description: 'What a design delivers, and where it is weak.',
  fields: (t) => ({
    periods: t.expose('periods', {
      type: [Period],
      description: 'One for a design. Fewer than a plan has if it stopped early.',
    }),
    limits: t.expose('limits', { type: [Limit] }),
    stopReason: t.expose('stopReason', { type: StopReasonType }),
  }),
});
