import { expect, test } from 'vitest';
import { faultOf } from '@/features/launch/number-rules';
import { withFieldLabels, wordFault } from '@/features/problems/field-labels';

test('a number with an ambiguous comma is told apart from text', () => {
  const causeOf = (cost: string) =>
    wordFault(
      { limits: { cost } },
      { path: ['limits', 'cost'], message: `limits.cost "${cost}" must be a number` },
    ).cause;
  expect(causeOf('1,500')).toBe('Limit on cost "1,500" is ambiguous: write 1500 or 1.5');
  expect(causeOf('lots')).toBe('Limit on cost "lots" must be a number');
  expect(faultOf('1,500', {})).toBe('"1,500" is ambiguous: write 1500 or 1.5');
});

test('the bounds of a field in per cent are told in per cent', () => {
  const rule = { minimum: 0.0001, maximum: 0.99 };
  expect([0, 1.5].map((value) => faultOf(value, rule, true))).toEqual([
    'Must be at least 0.01%',
    'Must be at most 99%',
  ]);
});

test('an option goes by the name of its field', () => {
  expect(withFieldLabels('errorFactor 0 must be between 1 and 100')).toBe(
    'error factor 0 must be between 1 and 100',
  );
});
