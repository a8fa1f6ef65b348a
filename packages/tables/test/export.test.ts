import { examples } from '@redoubt/solver/examples';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { describe, expect, it } from 'vitest';
import {
  checkCatalog,
  fromSubsystems,
  readCatalog,
  writeCatalog,
  writeCsv,
  writeXlsx,
} from '../src/index.js';
import { valueOf } from './helpers.js';

const AWKWARD = [
  ...[
    '=1+1',
    '+1',
    '-',
    '@x',
    "'=x",
    "'",
    '"',
    '#1',
    '# a',
    '// a',
    'n/a',
    'NA',
    'Total',
    'Pumps total',
    'none',
  ],
  ...[
    '1.0',
    '007',
    '1,234',
    'h',
    'A',
    'a;b|c',
    '__proto__',
    'constructor',
    '_x0041_',
    '<b>&amp;',
    'Note: x',
    '---',
  ],
  ...[
    'é 泵 🔧',
    'a\nb',
    'x (kg)',
    'x [kg]',
    'Weight',
    'cost',
    'category',
    '```',
    'sep=;',
    '(no components)',
    'a, "b"',
  ],
];
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ minLength: 1, maxLength: 6 }));
const amount = fc.oneof(
  fc.constantFrom(0, 1.234, 7.525, 1000, 1e-7),
  fc.double({ min: 1e-9, max: 1e9, noNaN: true }),
);
const probability = fc.oneof(fc.constantFrom(0, 1, 0.977), fc.double({ min: 1e-12, max: 1, noNaN: true }));
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const named = (item, minLength) =>
  fc.uniqueArray(item, { selector: ({ name }) => name, minLength, maxLength: 3 });
const byResource = (value) =>
  fc.dictionary(fc.oneof(fc.constant('weight'), text), value, { maxKeys: 2, noNullPrototype: true });
const uses = byResource(amount);
const failure = fc.oneof(
  fc.record({ availability: probability }),
  fc.record({ mtbf: amount, mttr: amount }),
  fc.record({ failureRate: amount }),
  fc.record({ weibull: fc.record({ scale: amount, shape: amount }) }),
  fc.tuple(amount, probability).map(([capacity, p]) => ({
    states: [
      { capacity, probability: p },
      { capacity: 0, probability: 1 - p },
    ],
  })),
  fc.record({
    parts: named(some({ name: text, availability: probability, uses }, ['name', 'availability']), 1),
  }),
);
const count = fc.nat(5);
const component = fc
  .tuple(
    some(
      {
        name: text,
        supplier: text,
        partNumber: text,
        notes: text,
        capacity: amount,
        uses,
        maxUnits: count,
        installed: count,
      },
      ['name'],
    ),
    failure,
  )
  .map(([fields, way]) => ({ ...fields, ...way }));
const discounts = fc.constant([2, 5].map((fromUnits) => ({ fromUnits, factor: 1.125 / fromUnits })));
const label = fc.constantFrom('EUR', '$', 'k€', 'MW', 't/h', 'h', 'years', 'cycles', 'm³');
const catalogs = some(
  {
    currency: label,
    units: some({ capacity: label, time: label, resources: byResource(label) }),
    categories: named(
      some({ name: text, discounts, components: named(component, 0) }, ['name', 'components']),
      1,
    ),
  },
  ['categories'],
)
  .map(checkCatalog)
  .filter(({ ok }) => ok)
  .map(({ catalog }) => catalog);

describe.each(['csv', 'xlsx'])('importing an export as %s', (format) => {
  const roundTrip = async (catalog) => {
    expect(await valueOf(readCatalog(await writeCatalog(catalog, format)))).toEqual(catalog);
  };

  it('gives each published catalog back', async () => {
    for (const { problem } of examples.filter(({ problem }) => problem.subsystems[0].versions)) {
      await roundTrip(fromSubsystems(problem.subsystems));
    }
  });

  it('gives any catalog back, whatever its names', async () => {
    await fc.assert(fc.asyncProperty(catalogs, roundTrip), { seed: 7, numRuns: 200 });
  }, 120_000);
});

describe('text that looks like a formula', () => {
  const rows = [['=cmd|x', '+1', '-1', '@a', ' =1', 'a;=1', -1, Infinity, null]];

  it('is escaped in CSV, and numbers are not', () => {
    expect(Buffer.from(writeCsv(rows)).toString()).toBe(`\ufeff"'=cmd|x",'+1,'-1,'@a,'=1,"a;=1",-1,∞,\r\n`);
  });

  it('is stored as text in XLSX, on sheets with names that Excel takes', async () => {
    const file = await writeXlsx([
      { name: 'a/b', rows },
      { name: 'A:B', rows },
    ]);
    const sheets = await readWorkbook(file.buffer);
    expect(sheets.map(({ sheet }) => sheet)).toEqual(['a b', 'A B (2)']);
    expect(sheets[0].data).toEqual([['=cmd|x', '+1', '-1', '@a', '=1', 'a;=1', -1, '∞']]);
    expect(strFromU8(unzipSync(file)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  });
});
