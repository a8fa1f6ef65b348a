import { describe, expect, test } from 'vitest';
import { fitNumbers, numberColumn, textColumn } from '../src/ui/grid/columns';
import { fillRange, insertRow, pasteCells, readRange, removeRows } from '../src/ui/grid/edits';
import { viewOf } from '../src/ui/grid/view';

const columns = [textColumn<object>(['name'], 'Name'), numberColumn<object>(['uses', 'cost'], 'Cost', 'EUR')];
const row = (name: string, cost?: number | string) => ({
  name,
  ...(cost !== undefined && { uses: { cost } }),
});
const rows = [row('Pump 10', 5), row('Fan'), row('pump 9', 40)];
const sorted = { rows, view: [2, 0] };
const paste = (cells: string[][], at = { row: 0, column: 0 }) =>
  pasteCells({ rows: [], view: [] }, columns, at, cells, () => ({}));

describe('the view', () => {
  test('finds every word, in any case', () => expect(viewOf(rows, columns, 'PUMP 40')).toEqual([2]));
  test('sorts numbers inside names as numbers', () =>
    expect(viewOf(rows, columns, '', { column: 'Name', descending: false })).toEqual([1, 2, 0]));
  test.each([
    [false, [0, 2, 1]],
    [true, [2, 0, 1]],
  ])('puts empty cells last, descending %s', (descending, view) =>
    expect(viewOf(rows, columns, '', { column: 'Cost', descending })).toEqual(view),
  );
});

describe('in a sorted and searched view', () => {
  const first = { top: 0, bottom: 0, left: 1, right: 1 };

  test('an edit reaches the row that is shown', () => {
    expect(fillRange(sorted, columns, first, '7').rows).toEqual([rows[0], rows[1], row('pump 9', 7)]);
    expect(fillRange(sorted, columns, first, '').rows[2]).toEqual({ name: 'pump 9' });
  });

  test('removing spares the hidden rows', () => {
    expect(removeRows(sorted, { ...first, top: 1, bottom: 1 })).toEqual({
      rows: [rows[1], rows[2]],
      view: [1],
    });
  });

  test('a new row appears under the cursor', () => {
    const next = insertRow(sorted, 1, row('New'));
    expect(readRange(next, columns, { top: 0, bottom: 2, left: 0, right: 0 })).toEqual([
      ['pump 9'],
      ['Pump 10'],
      ['New'],
    ]);
  });

  test('a paste that runs past the end adds rows, and overwrites no hidden one', () => {
    const { sheet } = pasteCells(sorted, columns, { row: 1, column: 0 }, [['X'], ['Y']], () => ({}));
    expect(sheet.rows).toEqual([row('X', 5), rows[1], rows[2], row('Y')]);
  });
});

describe('pasting', () => {
  test('a header row sends columns to their places, and counts those without one', () => {
    const pasted = paste([
      ['cost (EUR)', 'Colour', 'NAME'],
      ['€ 3', 'red', 'A'],
      ['', '', ''],
    ]);
    expect(pasted.sheet.rows).toEqual([row('A', 3)]);
    expect(pasted.leftOut).toBe(1);
  });

  test('other cells settle what 1,234 means', () => {
    expect(
      paste([
        ['A', '1,234'],
        ['B', '0,5'],
      ]).sheet.rows,
    ).toEqual([row('A', 1.234), row('B', 0.5)]);
    expect(
      paste([
        ['A', '1,234'],
        ['B', '0.5'],
      ]).sheet.rows,
    ).toEqual([row('A', 1234), row('B', 0.5)]);
  });

  test('what cannot be read stays as text, to be mended', () => {
    expect(
      paste([
        ['A', '1,234'],
        ['B', 'ask'],
      ]).sheet.rows,
    ).toEqual([row('A', '1,234'), row('B', 'ask')]);
  });
});

test('a column widens to its longest number, and to nothing else', () => {
  const widths = (shown: object[]) => fitNumbers(columns, shown).map(({ width }) => width);
  expect(widths(rows)).toEqual([150, 102]);
  expect(widths([row('A very long name for a rather small pump', 0.00000541234)])).toEqual([150, 124]);
});
