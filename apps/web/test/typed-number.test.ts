import { expect, test } from 'vitest';
import { parseTypedNumber, showTypedNumber } from '../src/lib/typed-number';

test.each([
  ['0.975', 0.975],
  [' 0,975 ', 0.975],
  ['12,5', 12.5],
  ['99.9 %', 0.999],
  ['2e-5', 0.00002],
  ['1.', 1],
  ['-.5', -0.5],
  ['', undefined],
])('%j reads as %j', (text, value) => expect(parseTypedNumber(text)).toBe(value));

test.each(['1,234', 'abc', '0x10', '1e999', '1.2.3'])('%j stays text, so that it shows as a fault', (text) =>
  expect(parseTypedNumber(text)).toBe(text),
);

test('a percentage survives being shown and read again', () => {
  expect(showTypedNumber(0.07, true)).toBe('7');
  expect(parseTypedNumber('7', { percent: true })).toBe(0.07);
  expect(parseTypedNumber('7%', { percent: true })).toBe(0.07);
});
