import { z } from 'zod';
import { InvalidInputError, quote, refuse, type Fault } from '../problem/faults.js';
import { listOf, name, positive, wholeNumber } from '../problem/fields.js';
import { SIZE_LIMITS } from '../problem/size-limits.js';
import { parseOptions } from '../search/options.js';

export const FIT_LIMITS = { subsystems: 25, configurations: 2000 } as const;

const choice = z.strictObject({
  units: wholeNumber(1, SIZE_LIMITS.units),
  failureRate: positive,
  repairRate: positive,
});

export const costDataSchema = z.strictObject({
  /** Their names, in the order of each design. */
  subsystems: listOf(name, FIT_LIMITS.subsystems).optional(),
  configurations: listOf(
    z.strictObject({ name: name.optional(), cost: positive, design: listOf(choice, FIT_LIMITS.subsystems) }),
    FIT_LIMITS.configurations,
  ),
});

/** Past configurations of one system, each with what it cost in all. */
export type CostData = z.infer<typeof costDataSchema>;

export const COEFFICIENTS_EACH = 4;

function constantRates({ subsystems, configurations }: Required<CostData>): Fault[] {
  const terms = [
    ['failureRate', 'failure rate', 'a and p'],
    ['repairRate', 'repair rate', 'b and q'],
  ] as const;
  return subsystems.flatMap((subsystem, s) =>
    terms
      .filter(([rate]) =>
        configurations.every(({ design }) => design[s][rate] === configurations[0].design[s][rate]),
      )
      .map(([, words, coefficients]) => ({
        path: ['configurations'],
        message: `${subsystem}: the ${words} is the same in every configuration, so ${coefficients} cannot be determined`,
      })),
  );
}

/** Refuses data that is malformed, or that plainly cannot determine the coefficients. */
export function parseCostData(input: unknown): Required<CostData> {
  const { configurations, ...given } = parseOptions(costDataSchema, input);
  const subsystems = given.subsystems ?? configurations[0].design.map((_, s) => `Subsystem ${s + 1}`);
  configurations.forEach(({ name, design }, index) => {
    if (design.length === subsystems.length) return;
    const which = name === undefined ? index + 1 : quote(name);
    refuse(
      ['configurations', index, 'design'],
      `configuration ${which} has ${design.length} subsystems, not ${subsystems.length}`,
    );
  });
  const needed = COEFFICIENTS_EACH * subsystems.length;
  const distinct = new Set(configurations.map(({ design }) => JSON.stringify(design))).size;
  if (distinct < needed) {
    const cause = `${needed} coefficients need at least ${needed} different configurations, and there are only ${distinct}`;
    refuse(['configurations'], cause);
  }
  const faults = constantRates({ subsystems, configurations });
  if (faults.length > 0) throw new InvalidInputError(faults);
  return { subsystems, configurations };
}
