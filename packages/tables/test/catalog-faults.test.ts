import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readCatalog, TABLE_LIMITS } from '../src/index.js';
import { faultsOf, valueOf, workbook } from './helpers.js';

const H = 'category,name,availability,cost';

describe('names the row, the column and the cause of', () => {
  it.each([
    ['category;name;availability;cost\nA;x;90%;1,234', 2, 4, 'ambiguous'],
    ['category;name;availability;cost\nA;x;0.9;1,234', 2, 4, 'ambiguous'],
    [`${H}\nA,x,0.9,0.535\nA,y,0.9,"7,525"`, 3, 4, 'ambiguous'],
    [`${H}\nA,x,0.9,1.5\nA,y,0.9,"2,5"\nA,z,0.9,"1,234"`, 4, 4, 'ambiguous'],
    [`${H}\nA,x,0.9,1,234`, 2, 5, 'more cells than the header'],
    [`${H},mtbf,mttr\nA,x,0.9,1,990,10`, 2, 3, 'disagrees with MTBF 990 and MTTR 10'],
    [`${H},mtbf,mttr\nA,x,0.9,1,94,6`, 2, 3, 'disagrees'],
    [`${H},FOR\nA,x,0.9,1,0.02`, 2, 3, 'do not add up to 1'],
    [`${H}\nA,x,0.9,1\nA,y,97,1`, 3, 3, 'between 0 and 1'],
    [`${H}\nA,x,1.2,1`, 2, 3, 'between 0 and 1'],
    ['category,name,availability (%)\nA,x,98\nA,y,0.97', 3, 3, 'looks like a fraction'],
    [`${H}\nA,x,0.9,-1`, 2, 4, 'must not be negative'],
    [`${H}\nA,x,0.9,1\nA,y,0.9,n/a`, 3, 4, 'cost is missing'],
    [`${H}\nA,x,0.9,$1\nA,y,0.9,€2`, 3, 4, 'is in €, but the column is in $'],
    [`${H},capacity\nA,x,0.9,1,500\nA,y,0.9,1,2 GW`, 3, 5, 'has a unit'],
    [`${H}\nA,x,0.9,1\n\nA,x,0.8,2`, 4, 2, 'already in row 2'],
    [`${H}\nA,,0.9,1`, 2, 2, 'no name'],
    [`${H}\n,x,0.9,1`, 2, 1, 'category is missing'],
    [`${H}\nA,x,0.9,1\nNew this year\n,y,0.9,1`, 3, 1, 'may be a note'],
    [`${H}\nA,x,0.9,1\nA,y,,2`, 3, 3, 'nothing says how'],
    [`${H},price\nA,x,0.9,1,2`, 1, 5, 'also gives the cost'],
    ['category,name,mtbf,mttr\nA,x,900,', 2, 4, 'needs an MTTR'],
    ['category,name,mtbf (years),mttr\nA,x,2,8', 1, 4, 'names no unit'],
    ['category,name,states\nA,x,9: 0.5 | 0: 0.4', 2, 3, 'add up to 0.9'],
    [`${H},max units\nA,x,0.9,1,2.5`, 2, 5, 'whole number'],
    [`${H},discounts\nA,x,0.9,1,2: 0.9\nA,y,0.9,1,2: 0.8`, 3, 5, 'differs from row 2'],
    [`sep=,\n${H}\nA,"x,0.9,1\nA,y,0.9,1`, 3, undefined, 'never closed'],
  ])('%j', async (file, row, column, cause) => {
    const faults = await faultsOf(readCatalog(file));
    expect(faults.map((fault) => [fault.row, fault.column])).toEqual([[row, column]]);
    expect(faults[0].message).toContain(cause);
  });

  it.each([
    ['t="e"><v>#DIV/0!</v>', 'spreadsheet error #DIV/0!'],
    ['><f>1+1</f>', 'no stored result'],
    ['s="2"><v>45000</v>', 'is a date'],
  ])('the workbook cell %s', async (xml, cause) => {
    const file = workbook({ Sheet: [H.split(','), ['A', 'x', 0.9, { xml }]] });
    expect(await faultsOf(readCatalog(file))).toMatchObject([
      { row: 2, column: 4, message: expect.stringContaining(cause) },
    ]);
  });
});

describe('a fault names the option that settles it:', () => {
  const sheet = (cost) => [H.split(','), ['Насосы', 'x', 0.9, cost]];
  it.each([
    ['decimal', ',', 'category;name;availability;cost\nНасосы;x;90%;1,234'],
    ['encoding', 'windows-1251', iconv.encode(`${H}\nНасосы,x,0.9,1.234`, 'windows-1251')],
    ['sheet', 'new', workbook({ Old: sheet(1), New: sheet(1.234) })],
    ['category', 'Насосы', `${H}\n,x,0.9,1.234`],
    ['percent', true, 'category,name,FOR,cost\nНасосы,x,10,1.234\nB,y,0.5,1'],
  ])('%s', async (option, choice, file) => {
    expect(await faultsOf(readCatalog(file))).toMatchObject([{ option }]);
    expect((await valueOf(readCatalog(file, { [option]: choice }))).categories[0]).toEqual({
      name: 'Насосы',
      components: [{ name: 'x', availability: 0.9, uses: { cost: 1.234 } }],
    });
  });
});

describe('refuses', () => {
  const good = workbook({ Sheet: [H.split(','), ['A', 'x', 0.9, 1]] });
  const farCell = `<worksheet><sheetData><row r="150000"><c r="EZZ150000"><v>1</v></c></row></sheetData></worksheet>`;
  it.each([
    ['is empty', () => new Uint8Array()],
    ['no rows', () => H],
    ['not a CSV', () => Uint8Array.from({ length: 500 }, (_, i) => (i * 37) % 256)],
    ['JSON', () => '{"format": 1}'],
    ['old XLS', () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0)],
    ['damaged', () => good.subarray(0, 300)],
    ['larger than 20 MB', () => new Uint8Array(TABLE_LIMITS.fileBytes + 1)],
    ['more than 200,000 rows', () => 'a,1\n'.repeat(TABLE_LIMITS.rows + 1)],
    [
      'unpacks to more than',
      () => workbook({ A: [] }, { 'xl/pad.xml': new Uint8Array(TABLE_LIMITS.unpackedBytes) }),
    ],
    ['more than 5,000,000 cells', () => workbook({ A: [] }, { 'xl/worksheets/sheet0.xml': farCell })],
  ])(
    'a file with "%s"',
    async (cause, make) => {
      expect((await faultsOf(readCatalog(make())))[0].message).toContain(cause);
    },
    60_000,
  );

  it.each([
    [{ sheet: 'Other' }, 'The workbook has "Sheet"'],
    [{ columns: [{ column: 'nothing here', field: 'cost' }] }, 'no column "nothing here"'],
    [{ columns: [{ column: 1, field: 'colour' }] }, 'is not a field'],
    [{ headerRow: 9 }, 'header row is empty'],
    [{ decimal: ';' }, 'decimal is not valid'],
  ])('the options %j', async (options, cause) => {
    expect((await faultsOf(readCatalog(good, options)))[0].message).toContain(cause);
  });
});

it('shortens a long list of faults', async () => {
  const faults = await faultsOf(
    readCatalog([H, ...Array.from({ length: 500 }, (_, i) => `A,${i},bad,1`)].join('\n')),
  );
  expect(faults).toHaveLength(201);
  expect(faults.at(-1).message).toBe('And 300 more');
});
