import readWorkbook from 'read-excel-file/universal';
import { cleanText, type Cell } from '../cells/text.js';
import { Unreadable } from '../table/faults.js';
import { decodeText, startsWith } from './decode.js';
import { parseDelimited } from './delimited.js';
import { checkExtent, megabytes, TABLE_LIMITS } from './limits.js';
import { prepareWorkbook } from './workbook-archive.js';

export interface Sheet {
  name: string;
  hidden: boolean;
  rows: Cell[][];
}

export interface OpenedFile {
  format: 'text' | 'xlsx';
  encoding?: string;
  delimiter?: string;
  sheets: Sheet[];
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) {
    const toTheSecond = new Date(Math.round(value.getTime() / 1000) * 1000);
    return toTheSecond.toJSON()?.slice(0, 19).replace('T', ' ') ?? '#DATE';
  }
  return value === null || value === undefined ? '' : cleanText(String(value));
}

async function openWorkbook(bytes: Uint8Array): Promise<OpenedFile> {
  try {
    const { archive, hiddenSheets } = prepareWorkbook(bytes);
    const sheets = await readWorkbook(archive.slice().buffer);
    return {
      format: 'xlsx',
      sheets: sheets.map(({ sheet, data }) => ({
        name: sheet,
        hidden: hiddenSheets.includes(sheet),
        rows: data.map((row) => row.map(toCell)),
      })),
    };
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    throw new Unreadable('the workbook is damaged or incomplete. Open it in a spreadsheet and save it again');
  }
}

function openText(source: string, encoding?: string, chosenDelimiter?: string): OpenedFile {
  const other = /^\s*(?:(<(?:\?xml|!doctype|html|table))|(%PDF)|[[{]\s*[[{"])/i.exec(source.slice(0, 200));
  if (other) {
    const kind = other[1] ? 'HTML or XML' : other[2] ? 'a PDF' : 'JSON';
    throw new Unreadable(`this is ${kind}, not a table. Save it as CSV or XLSX`);
  }
  const { rows, delimiter } = parseDelimited(source, chosenDelimiter);
  if (rows.at(-1)?.join('') === '') rows.pop();
  const columns = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  checkExtent(rows.length, columns, rows.length * columns);
  return { format: 'text', encoding, delimiter, sheets: [{ name: '', hidden: false, rows }] };
}

/** Tells the format from the content, since names and extensions are often wrong. A string is pasted text. */
export async function openFile(
  file: Uint8Array | string,
  options: { encoding?: string; delimiter?: string },
): Promise<OpenedFile> {
  if (file.length > TABLE_LIMITS.fileBytes) {
    throw new Unreadable(`the file is larger than ${megabytes(TABLE_LIMITS.fileBytes)}`);
  }
  if (typeof file === 'string') return openText(file.replace(/^\ufeff/, ''), undefined, options.delimiter);
  if (startsWith(file, [0x50, 0x4b, 3, 4])) return openWorkbook(file);
  if (startsWith(file, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new Unreadable('this is an old XLS workbook, or one with a password. Save it as XLSX without one');
  }
  const { text, encoding } = decodeText(file, options.encoding);
  return openText(text, encoding, options.delimiter);
}
