import { ambiguityOf, showTypedNumber } from '@/lib/typed-number';

export interface NumberRule {
  whole?: boolean;
  required?: boolean;
  minimum?: number | null;
  minimumExclusive?: boolean;
  maximum?: number | null;
  maximumExclusive?: boolean;
}

/** The largest whole number that GraphQL carries. */
export const MOST_INT = 2 ** 31 - 1;

/** What is wrong with a typed number, if anything. With `percent`, its bounds are told as it is typed. */
export function faultOf(value: unknown, rule: NumberRule, percent = false): string | undefined {
  const { whole, required, minimum, minimumExclusive, maximum, maximumExclusive } = rule;
  const show = (bound: number): string => showTypedNumber(bound, percent) + (percent ? '%' : '');
  if (value === undefined) return required ? 'Needs a value' : undefined;
  if (typeof value !== 'number') return ambiguityOf(value) ?? 'Must be a number';
  if (whole && !Number.isInteger(value)) return 'Must be a whole number';
  if (minimum != null && (value < minimum || (minimumExclusive && value === minimum)))
    return `Must be ${minimumExclusive ? 'above' : 'at least'} ${show(minimum)}`;
  if (maximum != null && (value > maximum || (maximumExclusive && value === maximum)))
    return `Must be ${maximumExclusive ? 'below' : 'at most'} ${show(maximum)}`;
  return undefined;
}
