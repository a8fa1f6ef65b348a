import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { decimalOf, scanNumber } from '../cells/numbers.js';
import { columnIndex } from '../cells/text.js';
import { Unreadable } from '../table/faults.js';
import { checkExtent, megabytes, TABLE_LIMITS } from './limits.js';

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  let entries = 0;
  // fflate never writes past an entry's declared size, so an archive gains nothing by understating it.
  return unzipSync(bytes, {
    filter: ({ name, originalSize, size: packedSize }) => {
      const needed = /\.(xml|rels)$/.test(name);
      size += needed ? Math.max(originalSize, packedSize) : 0;
      if (++entries > TABLE_LIMITS.archiveEntries) {
        throw new Unreadable(`the workbook has more than ${TABLE_LIMITS.archiveEntries} parts`);
      }
      if (size > TABLE_LIMITS.unpackedBytes) {
        throw new Unreadable(`the workbook unpacks to more than ${megabytes(TABLE_LIMITS.unpackedBytes)}`);
      }
      return needed;
    },
  });
}

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2];
}

function tags(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*>|<(?:\\w+:)?${name}/?>`, 'g')) ?? [];
}

/** The indexes of the cell styles that show a number as a percentage. */
function percentStyles(styles: string): Set<string> {
  const formats = new Set<string | undefined>(['9', '10']);
  for (const format of tags(styles, 'numFmt')) {
    const code = attribute(format, 'formatCode')?.replace(/&quot;.*?&quot;|\\./g, '');
    if (code?.includes('%')) formats.add(attribute(format, 'numFmtId'));
  }
  const cellStyles = tags(styles.split(/<\/?(?:\w+:)?cellXfs\b/)[1] ?? '', 'xf');
  return new Set(cellStyles.flatMap((xf, i) => (formats.has(attribute(xf, 'numFmtId')) ? [`${i}`] : [])));
}

const CELL =
  /<((?:\w+:)?)c(\s[^<>]*[^/<>])>\s*(<\1f\b[^<>]*\/>|<\1f\b[^<>]*>[^<]*<\/\1f>)?\s*(?:<\1v>([^<]*)<\/\1v>|<\1v\s?\/>)?\s*<\/\1c>/g;

/** What a cell shows, where read-excel-file would lose it: errors, percentages and formulas never computed. */
function shownText(tag: string, hasFormula: boolean, value: string | undefined, percents: Set<string>) {
  const type = /\st=["'](\w+)/.exec(tag)?.[1] ?? 'n';
  if (type === 'e') return value;
  if (hasFormula && (value === undefined || (value === '' && type === 'n'))) return '#NOT-CALCULATED';
  if (type !== 'n' || !value || !percents.has(/\ss=["'](\d+)/.exec(tag)?.[1] ?? '0')) return undefined;
  const written = scanNumber(Number(value));
  return written && `${decimalOf(written, '.', 2).value}%`;
}

function spellOutCells(xml: string, percents: Set<string>): string {
  return xml.replace(CELL, (cell, ns: string, tag: string, formula?: string, value?: string) => {
    const text = shownText(tag, formula !== undefined, value, percents);
    if (text === undefined) return cell;
    return `<${ns}c${tag.replace(/\st=["']\w+["']/, '')} t="str"><${ns}v>${text}</${ns}v></${ns}c>`;
  });
}

/** The reader fills the whole rectangle up to the farthest value, so one far cell can cost gigabytes. */
function filledCells(xml: string): number {
  let [lastRow, rows, columns] = [0, 0, 0];
  for (const [, name, tag] of xml.matchAll(/<(?:\w+:)?(c|row)(\s[^<>]*)>/g)) {
    const [, letters = '', digits = '0'] = /\sr\s*=\s*["']([A-Za-z]*)([^"']*)/.exec(tag) ?? [];
    if (!/^\d+$/.test(digits)) throw new Error('Bad cell address');
    lastRow = Math.max(lastRow, Number(digits));
    if (name === 'row' || tag.endsWith('/')) continue;
    rows = lastRow;
    columns = Math.max(columns, columnIndex(letters) + 1);
  }
  if (lastRow > 2 ** 20) throw new Error('More rows than a sheet can have');
  checkExtent(rows, columns, rows * columns);
  return rows * columns + lastRow;
}

/** Checks a workbook against the limits, and repacks it for the reader. */
export function prepareWorkbook(bytes: Uint8Array): { archive: Uint8Array; hiddenSheets: string[] } {
  const parts = unpack(bytes);
  const textOf = (pattern: RegExp) => {
    const name = Object.keys(parts).find((part) => pattern.test(part));
    return name === undefined ? '' : strFromU8(parts[name]);
  };
  const sheets = tags(textOf(/(^|\/)workbook\d*\.xml$/), 'sheet');
  if (sheets.length === 0) {
    throw new Unreadable('this archive is not an XLSX workbook. Save the table as XLSX or CSV');
  }
  const percents = percentStyles(textOf(/(^|\/)styles\.xml$/));
  let cells = 0;
  let largest = 0;
  let found = 0;
  for (const name of Object.keys(parts)) {
    const xml = strFromU8(parts[name]);
    if (!/<(\w+:)?sheetData\b/.test(xml)) continue;
    const filled = filledCells(xml);
    [cells, largest, found] = [cells + filled, Math.max(largest, filled), found + 1];
    parts[name] = strToU8(spellOutCells(xml, percents));
  }
  // Sheets beyond the parts found are charts, or further names for one part, which is read once for each.
  checkExtent(0, 0, cells + largest * Math.max(0, sheets.length - found));
  return {
    archive: zipSync(parts, { level: 0 }),
    hiddenSheets: sheets
      .filter((sheet) => /hidden/i.test(attribute(sheet, 'state') ?? ''))
      .map((sheet) => attribute(sheet, 'name') ?? ''),
  };
}
