import { z } from 'zod';
import { SIZE_LIMITS } from './size-limits.js';

// Each message completes "<field> <value> …"; see describeIssues.
export function between(least: number, most: number): z.ZodNumber {
  const error = `must be between ${least} and ${most.toLocaleString('en-US')}`;
  return z.number().min(least, { error }).max(most, { error });
}

export function wholeNumber(least: number, most: number): z.ZodNumber {
  const error = `must be a whole number from ${least} to ${most.toLocaleString('en-US')}`;
  return z.number().refine((value) => Number.isInteger(value) && value >= least && value <= most, { error });
}

const tooLarge = { error: `must be at most ${SIZE_LIMITS.amount.toExponential()}: use a larger unit` };
const notNegative = z.number().min(0, { error: 'must not be negative' });

export const probability = between(0, 1);
export const amount = notNegative.max(SIZE_LIMITS.amount, tooLarge);
export const positive = z.number().gt(0, { error: 'must be above 0' }).max(SIZE_LIMITS.amount, tooLarge);
export const limit = notNegative;
export const unitCount = wholeNumber(0, SIZE_LIMITS.units);
export const capacity = notNegative.max(SIZE_LIMITS.capacity, {
  error: `must be at most ${SIZE_LIMITS.capacity.toLocaleString('en-US')}: use a larger unit`,
});

const storable = (value: string): boolean => !value.includes('\0') && !/\p{Surrogate}/u.test(value);

export function text(most: number = SIZE_LIMITS.textLength): z.ZodString {
  return z
    .string()
    .max(most, { error: `must be at most ${most.toLocaleString('en-US')} characters long` })
    .refine(storable, { error: 'holds a character that is not text' });
}

export const name = text(SIZE_LIMITS.nameLength).regex(/\S/, { error: 'must not be empty' });

export const isName = (value: string): boolean =>
  value.length <= SIZE_LIMITS.nameLength && /\S/.test(value) && storable(value);

export function listOf<Item extends z.ZodType>(item: Item, most: number): z.ZodArray<Item> {
  return z
    .array(item)
    .min(1, { error: 'must have at least one entry' })
    .max(most, { error: `must have at most ${most.toLocaleString('en-US')} entries` });
}
