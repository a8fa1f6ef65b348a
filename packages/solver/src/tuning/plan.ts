import { z } from 'zod';
import { InvalidInputError, quote, refuse, type Fault } from '../problem/faults.js';
import { listOf, wholeNumber } from '../problem/fields.js';
import { parseProblem } from '../problem/validate.js';
import { parseOptions, seedSchema } from '../search/options.js';
import { checkSolveOptions } from '../solve.js';

export const TUNING_LIMITS = { factors: 8, replications: 1000, runs: 10_000 } as const;

const level = z.union([z.number(), z.boolean(), z.string()], {
  error: 'must be a number, text, true or false',
});

export const tuningStudySchema = z.object({
  method: z.string(),
  factors: listOf(z.strictObject({ name: z.string(), low: level, high: level }), TUNING_LIMITS.factors),
  /** How many seeds each experiment runs with. */
  replications: wholeNumber(1, TUNING_LIMITS.replications).default(10),
  /** The first of the seeds, which count up from it. */
  seed: seedSchema.default(1),
  /** Those that stay the same in every experiment. */
  parameters: z.record(z.string(), z.unknown()).default({}),
});

export type TuningStudy = z.input<typeof tuningStudySchema>;
export type Factor = TuningStudy['factors'][number];

export interface Experiment {
  /** −1 for a factor's low level and +1 for its high one, in the order of the factors. */
  levels: number[];
  /** The fixed parameters and this experiment's levels, ready for `solve`. */
  parameters: Record<string, unknown>;
}

export interface TuningRun {
  /** An index into `experiments`. */
  experiment: number;
  seed: number;
  parameters: Record<string, unknown>;
}

/** Plain data, so it can be stored while its runs are made elsewhere. */
export interface TuningPlan {
  method: string;
  factors: Factor[];
  replications: number;
  maximisesAvailability: boolean;
  experiments: Experiment[];
  /** Every experiment with the first seed, then every experiment with the second, and so on. */
  runs: TuningRun[];
}

/** The 2^count rows of a full two-level plan in standard order: the first factor alternates fastest. */
export function factorialMatrix(count: number): number[][] {
  return Array.from({ length: 2 ** count }, (_, row) =>
    Array.from({ length: count }, (_, factor) => ((row >> factor) & 1 ? 1 : -1)),
  );
}

function factorFaults(factors: Factor[], fixed: Record<string, unknown>, shape: z.ZodRawShape): Fault[] {
  return factors.flatMap(({ name, low, high }, index): Fault[] => {
    const fault = (field: string, cause: string) => [
      { path: ['factors', index, field], message: `factor ${quote(name)} ${cause}` },
    ];
    if (!Object.hasOwn(shape, name)) {
      return fault(
        'name',
        `is not a parameter of this method, which has ${Object.keys(shape).join(', ') || 'none'}`,
      );
    }
    if (factors.findIndex((other) => other.name === name) < index) return fault('name', 'is listed twice');
    if (Object.hasOwn(fixed, name)) return fault('name', 'is also among the fixed parameters');
    if (low === high) return fault('high', 'needs two different levels');
    return Object.entries({ low, high }).flatMap(([field, value]) => {
      const issue = z.safeParse(shape[name], value).error?.issues[0];
      if (!issue) return [];
      return fault(
        field,
        `cannot be ${quote(value)}: it ${issue.code === 'invalid_type' ? `must be a ${issue.expected}` : issue.message}`,
      );
    });
  });
}

/** Lays out Elegbede and Adjallah's two-level factorial plan. Throws `InvalidInputError`. */
export function planTuning(document: unknown, study: TuningStudy): TuningPlan {
  const problem = parseProblem(document);
  const { factors, replications, seed, parameters, ...rest } = parseOptions(tuningStudySchema, study);
  const { method } = checkSolveOptions(problem, { method: rest.method, parameters });
  const faults = factorFaults(factors, parameters, method.parameters.shape);
  if (faults.length > 0) throw new InvalidInputError(faults);
  const count = 2 ** factors.length * replications;
  if (count > TUNING_LIMITS.runs) {
    refuse(['replications'], `the study needs ${count} runs, more than the limit of ${TUNING_LIMITS.runs}`);
  }
  if (!Number.isSafeInteger(seed + replications)) refuse(['seed'], 'seed is too large to count up from');

  const experiments = factorialMatrix(factors.length).map((levels) => ({
    levels,
    parameters: {
      ...parameters,
      ...Object.fromEntries(factors.map(({ name, low, high }, f) => [name, levels[f] > 0 ? high : low])),
    },
  }));
  const runs = Array.from({ length: count }, (_, run) => {
    const experiment = run % experiments.length;
    const replication = Math.floor(run / experiments.length);
    return { experiment, seed: seed + replication, parameters: experiments[experiment].parameters };
  });
  const maximisesAvailability = problem.objective === 'availability';
  return { method: method.id, factors, replications, maximisesAvailability, experiments, runs };
}
