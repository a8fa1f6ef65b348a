import Papa from 'papaparse';
import writeWorkbook from 'write-excel-file/universal';
import { cleanName, cleanText, escapeFormula } from '../cells/text.js';

export type OutputCell = string | number | boolean | Date | null | undefined;

/** The first row is the header. */
export type OutputRows = readonly (readonly OutputCell[])[];

export interface OutputSheet {
  name: string;
  rows: OutputRows;
}

export type TableFormat = 'csv' | 'xlsx';

export const MEDIA_TYPES: Record<TableFormat, string> = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

function plain(cell: OutputCell): string | number | boolean {
  if (cell === null || cell === undefined || Number.isNaN(cell)) return '';
  if (cell instanceof Date) return cell.toISOString();
  if (typeof cell === 'number' && !Number.isFinite(cell)) return cell > 0 ? '∞' : '−∞';
  return typeof cell === 'string' ? cleanText(cell) : cell;
}

/** Rows as CSV lines, each with its line end, for writing a long file piece by piece. */
export function csvLines(rows: OutputRows): string {
  if (rows.length === 0) return '';
  const safe = rows.map((row) => row.map(plain).map((c) => (typeof c === 'string' ? escapeFormula(c) : c)));
  // A spreadsheet set to another delimiter would otherwise start a cell, and a formula, inside the text.
  const quotes = (cell: unknown) => typeof cell === 'string' && /[;\t|]/.test(cell);
  return `${Papa.unparse(safe, { newline: '\r\n', quotes })}\r\n`;
}

/** UTF-8 with a byte-order mark, without which Excel misreads accents. Text never becomes a formula. */
export function writeCsv(rows: OutputRows): Uint8Array {
  return new TextEncoder().encode(`\ufeff${csvLines(rows)}`);
}

/** Excel wants names of at most 31 characters, without some signs, and different in more than case. */
function sheetName(wanted: string, taken: Set<string>): string {
  const base = cleanName(wanted.replace(/[[\]:*?/\\'"<>&]/g, ' ')) || 'Sheet';
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : ` (${copy})`;
    const name = cleanName(base.slice(0, 31 - suffix.length)) + suffix;
    if (taken.has(name.toLowerCase())) continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

const LONGEST_CELL = 32_767;

function workbookValue(cell: OutputCell): string | number | boolean | undefined {
  const value = plain(cell);
  if (typeof value !== 'string') return value;
  // write-excel-file indexes its strings in a plain object, where "constructor" is taken. It drops the NUL.
  if (value in Object.prototype) return `${value}\0`;
  // In XLSX, _x0041_ stands for "A" unless its first underscore is itself escaped.
  return value.slice(0, LONGEST_CELL).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_') || undefined;
}

function columnWidths(rows: OutputRows): { width: number }[] {
  const widths: number[] = [];
  for (const row of rows.slice(0, 200)) {
    row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 8, String(plain(cell)).length + 2)));
  }
  return widths.map((width) => ({ width: Math.min(width, 50) }));
}

/** A workbook with a bold, frozen header on each sheet. Text is stored as text, never as a formula. */
export async function writeXlsx(sheets: readonly OutputSheet[]): Promise<Uint8Array> {
  const taken = new Set(['history']);
  const blob = await writeWorkbook(
    sheets.map(({ name, rows }) => ({
      sheet: sheetName(name, taken),
      stickyRowsCount: 1,
      columns: columnWidths(rows),
      data: rows.map((row, index) =>
        row.map(workbookValue).map((value) => (index === 0 ? { value, fontWeight: 'bold' as const } : value)),
      ),
    })),
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

export async function writeTable(sheet: OutputSheet, format: TableFormat): Promise<Uint8Array> {
  return format === 'csv' ? writeCsv(sheet.rows) : writeXlsx([sheet]);
}
