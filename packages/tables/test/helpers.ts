import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';

export const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), 'utf8');

/** The value of a reading that must have no faults. */
export async function valueOf(reading) {
  const { value, faults } = await reading;
  expect(faults).toEqual([]);
  return value;
}

/** The faults of a reading that must have no value. */
export async function faultsOf(reading) {
  const { value, faults } = await reading;
  expect(value).toBeNull();
  return faults;
}

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A workbook built from raw XML. A cell is text, a number, or `{ xml }`: what follows its address. Style 1 is 0.00%. */
export function workbook(sheets, extraParts = {}) {
  const cell = (value, address) => {
    if (value === null) return '';
    if (typeof value === 'object') return `<c r="${value.at ?? address}" ${value.xml}</c>`;
    return typeof value === 'number'
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const row = (cells, r) =>
    `<row r="${r + 1}">${cells.map((value, c) => cell(value, String.fromCharCode(65 + c) + (r + 1))).join('')}</row>`;
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${names
      .map(
        (name, i) =>
          `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"${name === 'Hidden' ? ' state="hidden"' : ''}/>`,
      )
      .join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="st" Type="${RELATIONS}/styles" Target="styles.xml"/>${names
      .map(
        (_, i) =>
          `<Relationship Id="s${i}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${i}.xml"/>`,
      )
      .join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
    ...extraParts,
  };
  return zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, xml]) => [name, typeof xml === 'string' ? strToU8(xml) : xml]),
    ),
    { level: 1 },
  );
}
