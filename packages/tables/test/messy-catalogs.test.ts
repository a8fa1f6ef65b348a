import { examples } from '@redoubt/solver/examples';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readCatalog, toSubsystems } from '../src/index.js';
import { sample, valueOf, workbook } from './helpers.js';

it('reads the sample as the published coal transport system', async () => {
  const { subsystems } = examples.find(({ id }) => id === 'lev5').problem;
  const read = toSubsystems(await valueOf(readCatalog(sample('catalog.csv'))));
  expect(read.map(({ name, versions }) => ({ name, versions }))).toEqual(
    subsystems.map(({ name, versions }) => ({ name, versions })),
  );
});

const categories = [
  {
    name: 'Pümps',
    components: [
      { name: 'A', availability: 0.977, capacity: 120, uses: { cost: 1234.5 } },
      { name: 'B', availability: 0.9, capacity: 1500, uses: { cost: 7.525 } },
    ],
  },
  { name: 'Fans', components: [{ name: '1', availability: 0.995, capacity: 80, uses: { cost: 20 } }] },
];
const header = 'subsystem,version,availability,capacity,cost';
const rows = ['Pümps,A,0.977,120,1234.5', 'Pümps,B,0.9,1500,7.525', 'Fans,1,0.995,80,20'];
const lines = (...parts) => parts.flat().join('\n');
const clean = lines(header, rows);
const european = clean.replaceAll(',', ';').replaceAll('.', ',');
const cells = clean
  .split('\n')
  .map((line) => line.split(',').map((cell) => (/^[\d.]+$/.test(cell) ? +cell : cell)));
const percentCell = (value) => ({ xml: `s="1"><v>${value}</v>` });

describe('gives the result of the clean file for', () => {
  it.each(
    Object.entries({
      'a byte-order mark': iconv.encode(clean, 'utf8', { addBOM: true }),
      'UTF-16 with tabs': iconv.encode(clean.replaceAll(',', '\t'), 'utf16le', { addBOM: true }),
      'UTF-16 without a mark': iconv.encode(clean, 'utf16be'),
      'Windows-1252 with euro signs': iconv.encode(european.replace(/\d$/gm, '$& €'), 'windows-1252'),
      'accents stored apart': clean.normalize('NFD'),
      'mixed line ends': clean.replace('\n', '\r').replace('\n', '\r\n'),
      'semicolons and decimal commas': european,
      'a sep= line': `sep=;\r\n${european}`,
      'decimal commas in quotes': european.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ', '),
      'thousands with commas': clean.replace('1234.5', '"$1,234.50"').replace('1500', '"1,500"'),
      'thousands with points': european.replace('1234,5', '1.234,50').replace('1500', '1.500'),
      'thousands with spaces': european.replace('1234,5', '1\u00a0234,5').replace('1500', '1 500'),
      'percent signs': clean.replace('0.977', '97.7%').replace('0.9,', '90 %,'),
      'percent in the header': clean
        .replace('availability', 'Availability [%]')
        .replace('0.977', '97.7')
        .replace('0.9,', '90,')
        .replace('0.995', '99.5'),
      'bare percentages': clean.replace('0.977', '97.7').replace('0.9,', '90,').replace('0.995', '99.5'),
      'fractions under a percent header': clean.replace('availability', 'availability %'),
      'outage rates': clean
        .replace('availability', 'Forced outage rate (FOR)')
        .replace('0.977', '0.023')
        .replace('0.9,', '0.1,')
        .replace('0.995', '0.005'),
      'outage rates in percent': clean
        .replace('availability', 'FOR %')
        .replace('0.977', '2.3')
        .replace('0.9,', '10,')
        .replace('0.995', '0.5'),
      'titles, comments and notes': lines(
        'Price list, "spring"',
        'Valid:,2024',
        '',
        header,
        '# checked; twice',
        rows[0],
        ',,,,',
        '// Pümps,X,0.5,1,1',
        rows.slice(1),
        '',
        'Source: the supplier',
      ),
      'synonyms and units': lines('CATEGORY,Model,Reliability,Capacity_MW,Unit price in EUR', rows),
      'component and version': lines('Component,Version,Avail.,CapacityMW,Cost €', rows),
      'a row of units': lines(header, ',,-,t/h,(k€)', rows),
      'units beside the numbers': clean.replace(/,(120|1500|80),/g, ',$1 MW,'),
      'unrelated columns': lines(
        `ID,${header},Lead time (weeks),Rating,Installed,Discount`,
        rows.map((row, i) => `${i},${row},12,4.5,2019,5%`),
      ),
      'running costs': lines(
        `${header},cost per year,Cost (€/h)`,
        rows.map((row) => `${row},3,4`),
      ),
      'a footnote with commas': lines(clean, 'Note: without tax, delivery or fees'),
      'NA cells': lines(
        `${header},MTBF,MTTR,weight`,
        rows.map((row) => `${row},n/a,#N/A,-`),
      ),
      'a subsystem named once': clean.replace('Pümps,B', ',B'),
      'subsystems as headings': lines(
        header,
        'Pümps',
        rows.slice(0, 2).map((row) => row.slice(5)),
        'Fans,,,,',
        rows[2].slice(4),
      ),
      'headings without a column for them': lines(
        header.slice(10),
        'Pümps',
        rows.slice(0, 2).map((row) => row.slice(6)),
        'Fans',
        rows[2].slice(5),
      ),
      'subsystems out of order': lines(header, rows[0], rows[2], rows[1]),
      'totals and a repeated header': lines(
        header,
        rows.slice(0, 2),
        ',Subtotal,,1620,1242',
        header,
        rows[2],
        'Total,,2.872,1700,1262',
      ),
      'a Markdown table': lines(
        [header, '---,---,---,---,---', ...rows].map((row) => `| ${row.replaceAll(',', ' | ')} |`),
      ),
      'a workbook': workbook({
        Notes: [['Read me'], ['Year', 2024]],
        Hidden: cells,
        Prices: [['Title'], [], ...cells.map((row) => [null, ...row])],
      }),
      'a workbook with percent cells': workbook({
        Sheet: cells.map((row, i) =>
          row.with(2, i ? percentCell([0.023, 0.1, 0.005][i - 1]) : 'Outage rate (%)'),
        ),
      }),
      'a workbook with formulas': workbook({
        Sheet: cells.with(3, cells[3].with(4, { xml: '><f>2*10</f><v>20</v>' })),
      }),
    }),
  )('%s', async (_, file) => {
    expect((await valueOf(readCatalog(file))).categories).toEqual(categories);
  });
});

const only = async (columns, values, options = {}) =>
  (await valueOf(readCatalog(`category,name,${columns}\nA,x,${values}`, options))).categories[0]
    .components[0];

describe('reads each way of stating failure', () => {
  it.each([
    ['MTTF (h),MTTR (h)', '990,10', { mtbf: 990, mttr: 10 }],
    ['MTBF (years),MTTR (days)', '2,1.5', { mtbf: 17520, mttr: 36 }],
    ['mtbf,mttr', '2 yr,30 min', { mtbf: 17520, mttr: 0.5 }],
    ['availability,mtbf,mttr', '0.989,900,10', { mtbf: 900, mttr: 10 }],
    ['availability,mtbf', '0.9,900', { availability: 0.9 }],
    ['failure rate,repair rate', '0.001,0.1', { mtbf: 1000, mttr: 10 }],
    ['Failure rate (1/yr),MTTR (h)', '2,10', { mtbf: 4380, mttr: 10 }],
    ['failure rate (FIT)', '500', { failureRate: 5e-7 }],
    ['failure rate per million hours', '20', { failureRate: 2e-5 }],
    ['λ', '1e-4', { failureRate: 1e-4 }],
    ['scale,shape', '5000,1.5', { weibull: { scale: 5000, shape: 1.5 } }],
    ['states', '9: 0.5 | 0: 0.5', { states: [9, 0].map((capacity) => ({ capacity, probability: 0.5 })) }],
  ])('%s', async (columns, values, failure) =>
    expect(await only(columns, values)).toEqual({ name: 'x', ...failure }),
  );

  it('assemblies, a row for each part', async () => {
    const file = 'stage,version,gear,reliability,cost\nS,1,G1,0.9,1\n,,G2,0.95,2\n,2,,0.8,3';
    const parts = [
      { name: 'G1', availability: 0.9, uses: { cost: 1 } },
      { name: 'G2', availability: 0.95, uses: { cost: 2 } },
    ];
    expect((await valueOf(readCatalog(file))).categories[0].components).toEqual([
      { name: '1', parts },
      { name: '2', availability: 0.8, uses: { cost: 3 } },
    ]);
  });
});

it('notes a subsystem without components, and a component without a capacity', async () => {
  const { notices } = await readCatalog(lines(header, rows[0], 'Valves,,,,', 'Fans,1,0.9,NA,2'));
  expect(notices.map(({ message }) => message)).toEqual([
    'Row 3: left out, since no component is listed under "Valves"',
    'Row 4, column D (capacity): there is no capacity, which a demand curve needs',
  ]);
});

describe('column mapping', () => {
  const file = 'category,name,availability,Price ($),Mass (kg),uses: crew,Area (m²)\nA,x,0.9,1.5k,2,3,4';

  it('takes only known or marked columns as resources, and says what it left out', async () => {
    const { value, notices, preview } = await readCatalog(file);
    expect(value).toMatchObject({ currency: '$', units: { resources: { weight: 'kg' } } });
    expect(value.categories[0].components[0].uses).toEqual({ cost: 1500, weight: 2, crew: 3 });
    expect(notices.map(({ message }) => message)).toEqual(['Column G (Area (m²)): left out']);
    expect(preview.columns[6]).toMatchObject({ letter: 'G', field: 'ignore' });
  });

  it('can be corrected by header, letter or number', async () => {
    const columns = [
      { column: 'area', field: 'resource' },
      { column: 'E', field: 'ignore' },
      { column: 6, field: 'cost' },
    ];
    const catalog = await valueOf(readCatalog(file, { columns }));
    expect(catalog.categories[0].components[0].uses).toEqual({ cost: 3, area: 4 });
    expect(catalog.units.resources).toEqual({ area: 'm²' });
  });

  it('shows the columns of a table whose headers are all unknown', async () => {
    const { preview, faults } = await readCatalog('Otsikko\nRyhmä,Nimi,Käytettävyys\nA,x,0.9');
    expect(preview).toMatchObject({ headerRow: 2, rows: [{ number: 3, cells: ['A', 'x', '0.9'] }] });
    expect(faults).toMatchObject([{ option: 'columns' }]);
  });

  it('treats the names that objects inherit as names', async () => {
    const text = 'category,name,availability,uses: constructor,toString\n__proto__,__proto__,0.9,1,2';
    expect((await valueOf(readCatalog(text))).categories).toEqual([
      { name: '__proto__', components: [{ name: '__proto__', availability: 0.9, uses: { constructor: 1 } }] },
    ]);
  });
});

describe('importing into a catalog', () => {
  const base = { currency: 'EUR', categories };

  it('updates prices from a price list, and says what changes', async () => {
    const { value, changes } = await readCatalog('category,model,price (€)\nFans,1,25', {}, { base });
    expect(value.categories[0]).toEqual(categories[0]);
    expect(changes).toEqual([
      {
        kind: 'changed',
        category: 'Fans',
        component: '1',
        fields: [{ field: 'uses.cost', before: '20', after: '25' }],
      },
    ]);
  });

  it('removes what the table lacks only when replacing', async () => {
    const { value } = await readCatalog(lines(header, rows[2]), {}, { base, mode: 'replace' });
    expect(value.categories).toEqual([categories[1]]);
  });

  it('refuses another currency, and a new component that does not say how it fails', async () => {
    const { faults } = await readCatalog('category,model,price (USD)\nFans,2,25', {}, { base });
    expect(faults.map(({ message }) => message)).toEqual([
      'Row 1, column C (price (USD)): the table is in USD, but the catalog is in EUR',
      expect.stringContaining('Row 2: nothing says how "2" fails'),
    ]);
  });
});
