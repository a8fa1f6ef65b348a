import { z } from 'zod';
import {
  amount,
  between,
  capacity,
  limit,
  listOf,
  name,
  positive,
  probability,
  text,
  unitCount,
  wholeNumber,
} from './fields.js';
import { SIZE_LIMITS } from './size-limits.js';

// A schema for the names would double the time that a large catalog takes; checkVersion checks them.
const uses = z.record(z.string(), amount);

export const versionSchema = z.strictObject({
  name,
  uses: uses.optional(),
  capacity: capacity.optional(),
  maxUnits: unitCount.optional(),
  installed: unitCount.optional(),
  availability: probability.optional(),
  mtbf: positive.optional(),
  mttr: amount.optional(),
  failureRate: amount.optional(),
  weibull: z.strictObject({ scale: positive, shape: positive }).optional(),
  states: listOf(z.strictObject({ capacity, probability }), SIZE_LIMITS.states).optional(),
  parts: listOf(
    z.strictObject({ name, availability: probability, uses: uses.optional() }),
    SIZE_LIMITS.parts,
  ).optional(),
});

export const discountsSchema = z
  .array(z.strictObject({ fromUnits: wholeNumber(1, SIZE_LIMITS.units), factor: between(0, 1000) }))
  .max(SIZE_LIMITS.discounts, { error: `must have at most ${SIZE_LIMITS.discounts} entries` });

export const demandSchema = listOf(
  z.strictObject({ level: capacity, duration: amount }),
  SIZE_LIMITS.demandLevels,
);

const counted = { name, minUnits: unitCount.optional(), maxUnits: unitCount };

const fromCatalog = {
  mixing: z.boolean().optional(),
  required: wholeNumber(1, SIZE_LIMITS.units).optional(),
  discounts: discountsSchema.optional(),
  commonCause: probability.optional(),
  standby: z.strictObject({ switch: probability }).optional(),
  versions: listOf(versionSchema, SIZE_LIMITS.versionsPerSubsystem),
};

const everyKind = {
  format: z.literal(1, { error: 'is not known: this release reads format 1' }),
  name,
  description: text().optional(),
  source: text().optional(),
  labels: z.record(name, text(SIZE_LIMITS.nameLength)).optional(),
  objective: name,
  weights: z.record(name, amount).optional(),
  target: probability.optional(),
  limits: z.record(name, limit).optional(),
};

const subsystemsOf = <Shape extends z.ZodRawShape>(shape: Shape) =>
  listOf(z.strictObject(shape), SIZE_LIMITS.subsystems);

const redundancySchema = z.strictObject({
  ...everyKind,
  kind: z.literal('redundancy'),
  mixing: z.boolean().optional(),
  missionTime: amount.optional(),
  demand: demandSchema.optional(),
  subsystems: subsystemsOf({ ...counted, ...fromCatalog }),
});

const expansionSchema = z.strictObject({
  ...everyKind,
  kind: z.literal('expansion'),
  mixing: z.boolean().optional(),
  missionTime: amount.optional(),
  interestRate: between(-0.5, 1).optional(),
  periods: listOf(
    z.strictObject({ year: between(0, 500), demand: demandSchema, target: probability.optional() }),
    SIZE_LIMITS.periods,
  ),
  subsystems: subsystemsOf({ name, maxUnitsPerPeriod: unitCount, ...fromCatalog }),
});

const exponent = z.number().gt(0, { error: 'must be above 0' }).max(20, { error: 'must be at most 20' });

const reliabilityAllocationSchema = z.strictObject({
  ...everyKind,
  kind: z.literal('reliability-allocation'),
  missionTime: positive,
  subsystems: subsystemsOf({
    ...counted,
    availability: z.strictObject({ min: probability.optional(), max: probability.optional() }).optional(),
    alpha: positive,
    beta: exponent,
    weight: amount.optional(),
    volume: amount.optional(),
  }),
});

const rateRange = z.strictObject({ min: positive, max: positive });

const rateAllocationSchema = z.strictObject({
  ...everyKind,
  kind: z.literal('rate-allocation'),
  subsystems: subsystemsOf({
    ...counted,
    failureRate: rateRange,
    repairRate: rateRange,
    a: positive,
    p: z.number().lt(0, { error: 'must be below 0' }).min(-20, { error: 'must be at least -20' }),
    b: positive,
    q: exponent,
  }),
});

export const PROBLEM_KINDS = [
  'redundancy',
  'expansion',
  'reliability-allocation',
  'rate-allocation',
] as const;

/** The shape of a problem document. `validateProblem` adds the rules that span several fields. */
export const problemSchema = z.discriminatedUnion(
  'kind',
  [redundancySchema, expansionSchema, reliabilityAllocationSchema, rateAllocationSchema],
  { error: `must be one of ${PROBLEM_KINDS.join(', ')}` },
);

export type Problem = z.infer<typeof problemSchema>;
export type ProblemKind = Problem['kind'];
export type RedundancyProblem = z.infer<typeof redundancySchema>;
export type ExpansionProblem = z.infer<typeof expansionSchema>;
export type CatalogProblem = RedundancyProblem | ExpansionProblem;
export type ReliabilityAllocationProblem = z.infer<typeof reliabilityAllocationSchema>;
export type RateAllocationProblem = z.infer<typeof rateAllocationSchema>;
export type CatalogSubsystem = CatalogProblem['subsystems'][number];
export type Version = z.infer<typeof versionSchema>;
export type Discount = z.infer<typeof discountsSchema>[number];
export type DemandLevel = z.infer<typeof demandSchema>[number];
