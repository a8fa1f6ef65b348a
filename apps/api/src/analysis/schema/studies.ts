import type { Availability, Interval, Sensitivity, SensitivityBar, SensitivityEnd } from '@redoubt/solver';
import type { SimulatedPeriod, Simulation, Uncertainty } from '@redoubt/solver';
import { builder } from '../../graphql/builder.js';
import { StopReasonType } from '../../runs/schema/result.js';
import { Chances } from './shared.js';

const End = builder.objectRef<SensitivityEnd>('SensitivityEnd').implement({
  description: 'The figures with one input moved. For a plan, those of its worst period.',
  interfaces: [Chances],
  fields: (t) => ({
    value: t.exposeFloat('value', { description: 'Of the input.' }),
    cost: t.exposeFloat('cost', { nullable: true }),
    meetsTarget: t.exposeBoolean('meetsTarget'),
  }),
});

const Bar = builder.objectRef<SensitivityBar>('SensitivityBar').implement({
  description: 'One input, lowered and raised.',
  fields: (t) => ({
    label: t.exposeString('label'),
    path: t.stringList({
      description: 'Its place in the problem document.',
      resolve: ({ path }) => path.map(String),
    }),
    value: t.exposeFloat('value'),
    low: t.expose('low', { type: End }),
    high: t.expose('high', { type: End }),
  }),
});

export const SensitivityType = builder.objectRef<Sensitivity>('Sensitivity').implement({
  description: 'The data of a tornado chart, around the figures of the design as it is.',
  interfaces: [Chances],
  fields: (t) => ({
    range: t.exposeFloat('range'),
    cost: t.exposeFloat('cost', { nullable: true }),
    bars: t.expose('bars', {
      type: [Bar],
      description: 'Widest swing of unavailability first; then those that move only the cost.',
    }),
    stopReason: t.expose('stopReason', { type: StopReasonType }),
  }),
});

const IntervalType = builder.objectRef<Interval>('Interval').implement({
  description: 'A confidence interval.',
  fields: (t) => ({ low: t.exposeFloat('low'), high: t.exposeFloat('high') }),
});

const Percentile = builder.objectRef<Uncertainty['percentiles'][number]>('AvailabilityPercentile').implement({
  description: 'The availability that this percentage of the samples falls below.',
  interfaces: [Chances],
  fields: (t) => ({ percent: t.exposeInt('percent') }),
});

export const UncertaintyType = builder.objectRef<Uncertainty>('Uncertainty').implement({
  description: 'What becomes of a design if its failure data are off.',
  fields: (t) => ({
    errorFactor: t.exposeFloat('errorFactor'),
    seed: t.exposeInt('seed'),
    samples: t.exposeInt('samples', { description: 'How many were drawn.' }),
    chanceOfMeetingTarget: t.exposeFloat('chanceOfMeetingTarget', {
      nullable: true,
      description: 'Null without a target.',
    }),
    interval: t.expose('interval', {
      type: IntervalType,
      nullable: true,
      description: 'Of that chance, at 95%.',
    }),
    percentiles: t.expose('percentiles', {
      type: [Percentile],
      description: '1% to 99%. For a plan, of its worst period.',
    }),
    stopReason: t.expose('stopReason', { type: StopReasonType }),
  }),
});

const Analytic = builder.objectRef<Availability>('AnalyticChances').implement({
  description: 'The computed value that a simulation checks.',
  interfaces: [Chances],
});

const Simulated = builder.objectRef<SimulatedPeriod>('SimulatedPeriod').implement({
  description: 'What the trials of one period showed.',
  interfaces: [Chances],
  fields: (t) => ({
    year: t.exposeFloat('year', { nullable: true, description: 'Null unless it is a plan.' }),
    samples: t.exposeInt('samples'),
    failures: t.exposeInt('failures'),
    interval: t.expose('interval', { type: IntervalType, description: "Wilson's, for availability." }),
    analytic: t.expose('analytic', { type: Analytic }),
    tooRare: t.exposeBoolean('tooRare', {
      description: 'Too few failures were seen to confirm or refute the computed value.',
    }),
    agrees: t.exposeBoolean('agrees', { nullable: true, description: 'Null with `tooRare`.' }),
  }),
});

export const SimulationType = builder.objectRef<Simulation>('Simulation').implement({
  description: 'A Monte Carlo check that shares no code with the computed figures.',
  fields: (t) => ({
    seed: t.exposeInt('seed'),
    confidence: t.exposeFloat('confidence'),
    periods: t.expose('periods', { type: [Simulated], description: 'One for a design.' }),
    stopReason: t.expose('stopReason', { type: StopReasonType }),
  }),
});
