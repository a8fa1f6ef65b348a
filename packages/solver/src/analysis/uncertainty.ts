import { z } from 'zod';
import type { DesignInput } from '../evaluate.js';
import { assessSchedule, boughtUpTo } from '../evaluation/schedule.js';
import { compileSubsystem } from '../model/catalog-model.js';
import { between, wholeNumber } from '../problem/fields.js';
import type { Version } from '../problem/schema.js';
import { parseOptions, seedSchema, stopFields } from '../search/options.js';
import { Random } from '../search/random.js';
import { Stopper, untilStopped, type StopOptions } from '../search/stopping.js';
import { deratedShare, withDeratedShare } from './inputs.js';
import { DEVIATIONS, wilsonInterval } from './interval.js';
import { subjectOf } from './subject.js';
import type { Availability, Uncertainty } from './types.js';

export interface UncertaintyOptions extends StopOptions {
  /** Each version's failure rate lies within this factor of the stated one, nine times in ten. Default: 2. */
  errorFactor?: number;
  /** Default: 2,000. */
  samples?: number;
  seed?: number;
}

const optionsSchema = z.object({
  ...stopFields,
  errorFactor: between(1, 100).nullish(),
  samples: wholeNumber(1, 100_000).nullish(),
  seed: seedSchema.nullish(),
});

/** A repaired unit's odds of being down are its failure rate over its repair rate. */
const withOddsTimes = (down: number, factor: number): number => (factor * down) / (1 - down + factor * down);

function failingTimes(version: Version, factor: number): Version {
  const { availability, mtbf, failureRate, weibull, states, parts } = version;
  const worsened = (up: number): number => 1 - withOddsTimes(1 - up, factor);
  if (mtbf !== undefined) return { ...version, mtbf: mtbf / factor };
  if (failureRate !== undefined) return { ...version, failureRate: failureRate * factor };
  if (weibull)
    return { ...version, weibull: { ...weibull, scale: weibull.scale * factor ** (-1 / weibull.shape) } };
  if (states)
    return { ...version, states: withDeratedShare(states, withOddsTimes(deratedShare(states), factor)) };
  if (parts)
    return {
      ...version,
      parts: parts.map((part) => ({ ...part, availability: worsened(part.availability) })),
    };
  return { ...version, availability: worsened(availability ?? 1) };
}

/**
 * The chance that a design still meets its target when the failure data may be off. Each version's failure
 * rate is lognormal around the stated one; its units share one draw. Throws `InvalidInputError`.
 */
export function uncertainty(
  problem: unknown,
  input: DesignInput,
  options: UncertaintyOptions = {},
): Uncertainty {
  const stopper = new Stopper(options);
  const parsed = parseOptions(optionsSchema, options);
  const [errorFactor, seed] = [parsed.errorFactor ?? 2, parsed.seed ?? 1];
  const { model, schedule } = subjectOf(problem, input);
  const bought = boughtUpTo(schedule, schedule.length - 1);
  const random = new Random(seed);
  const spread = Math.log(errorFactor) / DEVIATIONS[0.9];

  const outcomes: Availability[] = [];
  let met = 0;
  const stopReason = untilStopped(() => {
    while (outcomes.length < (parsed.samples ?? 2000)) {
      const subsystems = model.problem.subsystems.map((stated, s) => {
        stopper.spend(30 * stated.versions.length);
        const versions = stated.versions.map((version, v) =>
          (version.installed ?? 0) + bought[s][v] > 0
            ? failingTimes(version, Math.exp(spread * random.normal()))
            : version,
        );
        return compileSubsystem({ ...stated, versions }, model.problem, model.goal);
      });
      const { availability, unavailability, periods } = assessSchedule(
        { ...model, subsystems },
        schedule,
        stopper.spend,
      );
      outcomes.push({ availability, unavailability });
      if (periods.every((period, t) => period.down <= model.periods[t].allowedUnavailability)) met++;
    }
  });

  const samples = outcomes.length;
  const isJudged = samples > 0 && model.periods.some((period) => period.target !== undefined);
  outcomes.sort((a, b) => b.unavailability - a.unavailability);
  return {
    errorFactor,
    seed,
    samples,
    chanceOfMeetingTarget: isJudged ? met / samples : null,
    interval: isJudged ? wilsonInterval(met, samples, 0.95) : null,
    percentiles: Array.from({ length: samples > 0 ? 99 : 0 }, (_, at) => ({
      percent: at + 1,
      ...outcomes[Math.floor((samples * (at + 1)) / 100)],
    })),
    stopReason,
  };
}
