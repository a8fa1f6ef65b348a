import { z } from 'zod';
import { evaluate, type DesignInput } from '../evaluate.js';
import { wholeNumber } from '../problem/fields.js';
import { parseProblem } from '../problem/validate.js';
import type { Design, Plan } from '../result/types.js';
import { parseOptions, seedSchema, stopFields } from '../search/options.js';
import { Random } from '../search/random.js';
import { Stopper, untilStopped, type StopOptions } from '../search/stopping.js';
import { wilsonInterval, type Confidence } from './interval.js';
import { trialsOf } from './trials.js';
import type { SimulatedPeriod, Simulation } from './types.js';

export interface SimulationOptions extends StopOptions {
  /** Trials for each period. Default: 200,000. */
  samples?: number;
  seed?: number;
  /** Default: 0.99. */
  confidence?: Confidence;
}

const optionsSchema = z.object({
  ...stopFields,
  samples: wholeNumber(1, 100_000_000).nullish(),
  seed: seedSchema.nullish(),
  confidence: z.literal([0.9, 0.95, 0.99, 0.999], { error: 'must be 0.9, 0.95, 0.99 or 0.999' }).nullish(),
});

/** With fewer failures than this, seen and expected, the estimate can be off by a factor of two or more. */
const FEWEST_FAILURES = 10;

/** Checks the analytic availability by seeded Monte Carlo trials. Throws `InvalidInputError` for bad input. */
export function simulate(document: unknown, input: DesignInput, options: SimulationOptions = {}): Simulation {
  const stopper = new Stopper(options);
  const parsed = parseOptions(optionsSchema, options);
  const [seed, confidence] = [parsed.seed ?? 1, parsed.confidence ?? 0.99];
  const evaluation = evaluate(document, input);
  const problem = parseProblem(document);
  const random = new Random(seed);
  let draws = 0;
  const trials = trialsOf(
    problem,
    input.design as Design,
    input.plan as Plan,
    () => (draws++, random.uniform()),
  );

  let samples = 0;
  const failures = trials.map(() => 0);
  const stopReason = untilStopped(() => {
    for (; samples < (parsed.samples ?? 200_000); samples++) {
      stopper.spend(trials.length + 4 * draws);
      draws = 0;
      trials.forEach((trial, t) => (failures[t] += trial() ? 0 : 1));
    }
  });

  const periods = failures.map((failed, t): SimulatedPeriod => {
    const { availability, unavailability } = evaluation.periods?.[t] ?? evaluation;
    const interval = wilsonInterval(samples - failed, samples, confidence);
    const tooRare = Math.max(failed, samples * unavailability) < FEWEST_FAILURES;
    return {
      year: evaluation.periods?.[t].year ?? null,
      samples,
      failures: failed,
      availability: 1 - failed / (samples || 1),
      unavailability: failed / (samples || 1),
      interval,
      analytic: { availability, unavailability },
      tooRare,
      agrees: tooRare ? null : availability >= interval.low && availability <= interval.high,
    };
  });
  return { seed, confidence, periods, stopReason };
}
