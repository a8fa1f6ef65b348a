import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeEdits } from '../src/features/revisions/merge';

const pump = (name: string, cost: number, more = {}) => ({ name, uses: { cost }, ...more });
const catalog = (...components: object[]) => ({ categories: [{ name: 'Pumps', components }] });
const base = catalog(pump('A', 1), pump('B', 2), pump('C', 3));

test('edits to different fields, additions and removals all survive', () => {
  const mine = catalog(pump('A', 1, { notes: 'mine' }), pump('A2', 9), pump('B', 2), pump('C', 3));
  const theirs = catalog(pump('A', 5), pump('B', 2), pump('D', 4));
  expect(mergeEdits(base, mine, theirs, 'mine')).toEqual({
    value: catalog(pump('A', 5, { notes: 'mine' }), pump('A2', 9), pump('B', 2), pump('D', 4)),
    conflicts: [],
  });
});

test('a value that both changed is a conflict, which the chosen side wins alone', () => {
  const mine = catalog(pump('A', 7), pump('B', 20), pump('C', 3));
  const theirs = catalog(pump('A', 8), pump('B', 2), pump('C', 30));
  const merged = mergeEdits(base, mine, theirs, 'mine');
  expect(merged.conflicts).toEqual([{ place: ['Pumps', 'A'], field: ['uses', 'cost'], mine: 7, theirs: 8 }]);
  expect(merged.value).toEqual(catalog(pump('A', 7), pump('B', 20), pump('C', 30)));
  expect(mergeEdits(base, mine, theirs, 'theirs').value).toEqual(
    catalog(pump('A', 8), pump('B', 20), pump('C', 30)),
  );
});

test('an edit to what the other removed is a conflict, not a silent loss', () => {
  const mine = catalog(pump('A', 1), pump('B', 20), pump('C', 3));
  const { value, conflicts } = mergeEdits(base, mine, catalog(pump('A', 1), pump('C', 3)), 'mine');
  expect(value).toEqual(mine);
  expect(conflicts).toEqual([{ place: ['Pumps', 'B'], field: [], mine: pump('B', 20), theirs: undefined }]);
});

test('unfinished rows with the same name both survive', () => {
  const mine = catalog(pump('A', 1), pump('B', 2), pump('C', 3), pump('', 5), pump('', 6));
  const { value } = mergeEdits(base, mine, catalog(pump('A', 9), pump('B', 2), pump('C', 3)), 'mine');
  expect(value).toEqual(catalog(pump('A', 9), pump('B', 2), pump('C', 3), pump('', 5), pump('', 6)));
});

test('my reordering is kept', () => {
  const { value } = mergeEdits(
    base,
    catalog(pump('C', 3), pump('A', 1), pump('B', 2)),
    catalog(pump('A', 9), pump('B', 2), pump('C', 3)),
    'mine',
  );
  expect(value).toEqual(catalog(pump('C', 3), pump('A', 9), pump('B', 2)));
});

test('a demand curve and a catalog pin each merge as a whole', () => {
  const model = (level: number, revision: number, category: string) => ({
    demand: [{ level, duration: 1 }],
    subsystems: [{ name: 'S', catalog: { revision, category } }],
  });
  const mine = model(2, 1, 'Fans');
  const { value, conflicts } = mergeEdits(model(1, 1, 'Pumps'), mine, model(3, 2, 'Pumps'), 'mine');
  expect(value).toEqual(mine);
  expect(conflicts.map(({ field }) => field)).toEqual([['demand'], ['catalog']]);
});

test('every cost that one side changed is in the merge, or is reported as a conflict', () => {
  const costs = fc.dictionary(
    fc.constantFrom('A', 'B', 'C', 'constructor', 'E'),
    fc.integer({ min: 1, max: 3 }),
    { noNullPrototype: true },
  );
  const toCatalog = (given: Record<string, number>) =>
    catalog(...Object.entries(given).map(([name, cost]) => pump(name, cost)));
  fc.assert(
    fc.property(costs, costs, costs, (...sides) => {
      const [old, mine, theirs] = sides.map((side) => new Map(Object.entries(side)));
      const { value, conflicts } = mergeEdits(
        toCatalog(sides[0]),
        toCatalog(sides[1]),
        toCatalog(sides[2]),
        'mine',
      );
      const merged = new Map(
        (value.categories[0].components as ReturnType<typeof pump>[]).map(({ name, uses }) => [
          name,
          uses.cost,
        ]),
      );
      for (const name of new Set([...old.keys(), ...mine.keys(), ...theirs.keys()])) {
        const [was, my, their] = [old, mine, theirs].map((side) => side.get(name));
        expect(merged.get(name)).toBe(my === was ? their : my);
        expect(conflicts.some(({ place }) => place[1] === name)).toBe(
          my !== was && their !== was && my !== their,
        );
      }
    }),
    { seed: 7, numRuns: 500 },
  );
});
