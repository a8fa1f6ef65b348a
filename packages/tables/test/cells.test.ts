import { describe, expect, it } from 'vitest';
import {
  columnLetter,
  formatClipboard,
  parseClipboard,
  parseDiscounts,
  parseNumber,
  parseStates,
} from '../src/cells/index.js';

describe('parseNumber', () => {
  it.each([
    ['0.98', 0.98],
    ['0,98', 0.98],
    ['0,977', 0.977],
    ['.5', 0.5],
    ['-.5', -0.5],
    ['$.50', 0.5],
    ['$1,200', 1200],
    ['$7.525', 7.525],
    ['97.7%', 0.977],
    ['99,125 %', 0.99125],
    ['1.234', 1.234],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1,234,567', 1234567],
    ['1.234.567', 1234567],
    ['1\u202f234,5', 1234.5],
    ["1'234.50", 1234.5],
    ['1,23,456', 123456],
    ['$1,200.00', 1200],
    ['12,50 €', 12.5],
    ['EUR 12', 12],
    ['Rs. 120', 120],
    ['-$5', -5],
    ['(5.5)', -5.5],
    ['12,- €', 12],
    ['−3', -3],
    ['1,5E-05', 0.000015],
    ['2 × 10⁻⁴', 0.0002],
    ['１２０', 120],
    ['n/a', undefined],
    ['', undefined],
  ])('reads %s', (text, value) => expect(parseNumber(text)).toEqual({ value }));

  it.each([
    '1,234',
    '1.2.3',
    '12,34.5',
    '0x10',
    '1e999',
    '5-10',
    '<5',
    '1/2',
    'about 5',
    '5 kg',
    '1 2',
    '10²',
    '2024-01-02',
  ])('refuses %s', (text) => expect(parseNumber(text).error).toContain(text));

  it('settles 1,234 by the decimal mark', () => {
    expect([parseNumber('1,234', '.').value, parseNumber('1,234', ',').value]).toEqual([1234, 1.234]);
  });
});

it('reads lists of states and discounts', () => {
  expect(parseStates('100: 0,9; 0: 10%').value).toEqual([
    { capacity: 100, probability: 0.9 },
    { capacity: 0, probability: 0.1 },
  ]);
  expect(parseDiscounts('3+: 0.9, 6 = 0.85').value).toEqual([
    { fromUnits: 3, factor: 0.9 },
    { fromUnits: 6, factor: 0.85 },
  ]);
  expect(parseDiscounts('3: 10%').error).toContain('factors');
  expect(parseStates('100').error).toContain('write it like');
});

it('copies and pastes a range', () => {
  const rows = [
    ['=1+1', 'two\nlines', ''],
    ['6" pipe', '"Best" pump', '3'],
  ];
  expect(formatClipboard(rows)).toMatch(/^'=1\+1\t/);
  expect(parseClipboard(formatClipboard(rows))).toEqual(rows);
  expect(parseClipboard('"Best" pump\t1\r\nB\t2\r\n')).toEqual([
    ['"Best" pump', '1'],
    ['B', '2'],
  ]);
});

it('names columns as a spreadsheet does', () => {
  expect([0, 25, 26, 701, 702].map(columnLetter)).toEqual(['A', 'Z', 'AA', 'ZZ', 'AAA']);
});
