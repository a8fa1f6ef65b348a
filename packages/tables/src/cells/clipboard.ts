import Papa from 'papaparse';
import { cleanText, escapeFormula, unescapeFormula, type Cell } from './text.js';

/** The cells of a range copied from a spreadsheet: tabs part the cells, and quotes guard line breaks. */
export function parseClipboard(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // Spreadsheets leave a cell such as `"Best" pump` unescaped on the clipboard.
  const rows = errors.length > 0 ? lines.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map((cell) => unescapeFormula(cleanText(cell))));
}

/** Cells as text that a spreadsheet pastes as a range, and never as formulas. */
export function formatClipboard(rows: readonly (readonly Cell[])[]): string {
  const safe = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? escapeFormula(cell) : cell)));
  return Papa.unparse(safe, { delimiter: '\t', newline: '\n' });
}
