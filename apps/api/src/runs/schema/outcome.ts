import type { Candidate, Design, PeriodFigures, Problem, Violation } from '@redoubt/solver';
import { builder } from '../../graphql/builder.js';
import type { Context } from '../../graphql/context.js';
import { constantCase, enumOf } from '../../graphql/enums.js';
import { loadProblem } from '../../scenarios/problems.js';
import { type SubsystemDesign, subsystemDesigns } from '../subsystem-designs.js';

type Headline = Record<'objective' | 'availability' | 'unavailability', number | null>;
type Details = Omit<Candidate, keyof Headline>;

/** The headline is at hand. The rest may have to be read, so that a list that shows no more stays light. */
export interface Outcome<More = object> extends Headline {
  problemId: string;
  details(): Promise<Details & More>;
}

export function outcomeOf<Found extends Candidate>(problemId: string, found: Found): Found & Outcome {
  return { ...found, problemId, details: async () => found };
}

export const Amount = builder.objectRef<[string, number]>('Amount').implement({
  description: 'An amount of one resource.',
  fields: (t) => ({
    resource: t.string({ resolve: ([resource]) => resource }),
    amount: t.float({ resolve: ([, amount]) => amount }),
  }),
});

const Purchase = builder.objectRef<SubsystemDesign['purchases'][number]>('Purchase').implement({
  description: 'Units of one version, bought at once.',
  fields: (t) => ({
    version: t.exposeString('version'),
    units: t.exposeInt('units'),
    totals: t.field({
      type: [Amount],
      description: 'What they use together, after discounts.',
      resolve: ({ totals }) => totals,
    }),
  }),
});

const SubsystemDesignType = builder.objectRef<SubsystemDesign>('SubsystemDesign').implement({
  description: 'What a design chooses for one subsystem.',
  fields: (t) => ({
    subsystem: t.exposeString('subsystem'),
    units: t.exposeInt('units', { description: 'Units bought, so without those installed.' }),
    purchases: t.expose('purchases', {
      type: [Purchase],
      description: 'Empty for the two allocation kinds.',
    }),
    availability: t.exposeFloat('availability', {
      nullable: true,
      description: 'Of one unit, in RELIABILITY_ALLOCATION.',
    }),
    failureRate: t.exposeFloat('failureRate', { nullable: true, description: 'In RATE_ALLOCATION.' }),
    repairRate: t.exposeFloat('repairRate', { nullable: true, description: 'In RATE_ALLOCATION.' }),
  }),
});

const PlanPeriod = builder.objectRef<PeriodFigures & { problem: Problem }>('PlanPeriod').implement({
  description: 'One period of an expansion plan.',
  fields: (t) => ({
    year: t.exposeFloat('year'),
    design: t.field({
      type: [SubsystemDesignType],
      description: 'What is bought in this period.',
      resolve: ({ problem, purchases }) => subsystemDesigns(problem, purchases),
    }),
    cost: t.exposeFloat('cost', { description: 'As paid in that year.' }),
    presentCost: t.exposeFloat('presentCost'),
    target: t.exposeFloat('target', { nullable: true }),
    availability: t.exposeFloat('availability'),
    unavailability: t.exposeFloat('unavailability'),
    lossOfLoad: t.exposeFloat('lossOfLoad'),
    unservedDemand: t.exposeFloat('unservedDemand'),
  }),
});

const ViolationCode = enumOf<Violation['code']>(
  'ViolationCode',
  'The sort of rule that a design breaks.',
  {
    target: 'The least availability.',
    limit: 'The limit on a resource.',
    units: 'The least or most units.',
    mixing: 'One version only.',
    range: 'The range of a reliability or a rate.',
  },
  constantCase,
);

export const ViolationType = builder.objectRef<Violation>('Violation').implement({
  description: 'A rule that a design breaks.',
  fields: (t) => ({
    code: t.expose('code', { type: ViolationCode }),
    message: t.exposeString('message'),
    path: t.stringList({ resolve: ({ path }) => path.map(String) }),
  }),
});

async function named(
  ctx: Context,
  outcome: Outcome,
  design: Design | null,
): Promise<SubsystemDesign[] | null> {
  return design && subsystemDesigns(await loadProblem(ctx, outcome.problemId), design);
}

export const OutcomeType = builder.interfaceRef<Outcome>('Outcome').implement({
  description: 'A design or a plan with its figures. They are null where a search found none.',
  fields: (t) => ({
    objective: t.exposeFloat('objective', { nullable: true }),
    availability: t.exposeFloat('availability', {
      nullable: true,
      description: "For a plan, its worst period's.",
    }),
    unavailability: t.exposeFloat('unavailability', {
      nullable: true,
      description: 'Computed on its own, so that 1e-20 stays 1e-20.',
    }),
    totals: t.field({
      type: [Amount],
      description: 'For a plan, cost is present cost.',
      resolve: async (outcome) => Object.entries((await outcome.details()).totals),
    }),
    lossOfLoad: t.float({
      nullable: true,
      description: 'With a demand curve: Σ duration × probability of falling short.',
      resolve: async (outcome) => (await outcome.details()).lossOfLoad,
    }),
    unservedDemand: t.float({
      nullable: true,
      description: 'With a demand curve: Σ duration × expected shortfall.',
      resolve: async (outcome) => (await outcome.details()).unservedDemand,
    }),
    design: t.field({
      type: [SubsystemDesignType],
      nullable: true,
      description: 'One entry per subsystem, in order. Null for EXPANSION.',
      resolve: async (outcome, _, ctx) => named(ctx, outcome, (await outcome.details()).design),
    }),
    periods: t.field({
      type: [PlanPeriod],
      nullable: true,
      description: 'The plan, for EXPANSION.',
      resolve: async (outcome, _, ctx) => {
        const { periods } = await outcome.details();
        if (!periods) return null;
        const problem = await loadProblem(ctx, outcome.problemId);
        return periods.map((period) => ({ ...period, problem }));
      },
    }),
    solution: t.field({
      type: 'JSON',
      nullable: true,
      description: '`{ design }` or `{ plan }` as in a result document, for `keepDesign` and `evaluation`.',
      resolve: async (outcome) => {
        const { design, plan } = await outcome.details();
        return plan ? { plan } : design && { design };
      },
    }),
  }),
});
