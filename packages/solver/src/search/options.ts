import { z } from 'zod';
import { describeIssues, InvalidInputError, refuse } from '../problem/faults.js';
import { wholeNumber } from '../problem/fields.js';
import { isFields } from '../problem/loose.js';

/** Parses a caller's options, or throws an `InvalidInputError` that names each wrong one. */
export function parseOptions<Schema extends z.ZodType>(
  schema: Schema,
  options: unknown,
  field?: string,
): z.output<Schema> {
  const parsed = schema.safeParse(options);
  if (parsed.success) return parsed.data;
  if (!isFields(options))
    refuse(field ? [field] : [], `${field ?? 'the options'} must be an object with named fields`);
  if (!field) throw new InvalidInputError(describeIssues(options, parsed.error.issues));
  const issues = parsed.error.issues.map((issue) => ({ ...issue, path: [field, ...issue.path] }));
  throw new InvalidInputError(describeIssues({ [field]: options }, issues));
}

export const seedSchema = wholeNumber(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

const noLimit = z.literal(Infinity);

export const stopFields = {
  // Ignoring this slip would leave a hard problem running without any limit.
  timeLimit: z.custom(() => false, 'is not an option: use timeLimitMs').optional(),
  timeLimitMs: noLimit.or(z.number().min(0, { error: 'must not be negative' })).nullish(),
  maxEvaluations: noLimit.or(wholeNumber(0, Number.MAX_SAFE_INTEGER)).nullish(),
};
