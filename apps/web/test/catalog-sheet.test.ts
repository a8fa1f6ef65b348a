import { expect, test } from 'vitest';
import { renameCategory, resourcesIn, toContent, toSheet } from '../src/features/catalogs/sheet';
import { rowFaults, settingFaults } from '../src/features/catalogs/sheet-faults';

const unit = (name: string) => ({ name, availability: 0.9 });
const discounts = [{ fromUnits: 3, factor: 0.9 }];
const content = {
  currency: 'EUR',
  categories: [
    { name: 'Pumps', discounts, components: [unit('A'), unit('B')] },
    { name: 'Planned', components: [] },
    { name: '__proto__', components: [{ ...unit('A'), uses: { constructor: 2 } }] },
  ],
};

test('a catalog comes back from its sheet unchanged', () => {
  expect(toContent(toSheet(content))).toEqual(content);
  expect(resourcesIn(toSheet(content))).toEqual(['cost', 'constructor']);
});

test('a category goes with its last component, and a typed one appears', () => {
  const sheet = toSheet(content);
  const rows = sheet.rows.with(2, { ...unit('A'), category: 'Fans' });
  expect(toContent({ ...sheet, rows }).categories.map(({ name }) => name)).toEqual([
    'Pumps',
    'Planned',
    'Fans',
  ]);
});

test('a renamed category keeps its discounts', () => {
  expect(toContent(renameCategory(toSheet(content), 'Pumps', 'Feed')).categories[0]).toEqual({
    ...content.categories[0],
    name: 'Feed',
  });
});

test('each fault is at its row and field', () => {
  const rows = [
    ...toSheet(content).rows,
    { ...unit('A'), category: 'Pumps' },
    { name: 'X', availability: 97 },
  ];
  const found = [...rowFaults(rows)].flatMap(([index, faults]) =>
    faults.map(({ path, cause }) => [index, ...path, cause]),
  );
  expect(found).toEqual([
    [3, 'name', 'Row 1 has this name too, in the same category'],
    [4, 'category', 'Category is missing'],
    [4, 'availability', 'Availability 97 must be between 0 and 1'],
  ]);
});

test('discount steps must ascend', () => {
  const faults = settingFaults({ categories: [{ name: 'Pumps', discounts: [...discounts, ...discounts] }] });
  expect(faults).toMatchObject([
    {
      path: ['categories', 0, 'discounts', 1, 'fromUnits'],
      cause: 'From units 3 must be above the 3 before it',
    },
  ]);
});
