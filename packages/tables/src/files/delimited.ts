import Papa from 'papaparse';
import { scanNumber } from '../cells/numbers.js';
import { cleanText, unescapeFormula } from '../cells/text.js';
import { Unreadable } from '../table/faults.js';
import { TABLE_LIMITS } from './limits.js';

/** In order of preference: a comma is the likeliest to be part of a value. */
const DELIMITERS = ['\t', ';', '|', ','];
/** Cleaned text never holds this, so it stands for "one column". */
const NO_DELIMITER = '\u001f';

function split(text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> {
  // A space between the delimiter and an opening quote would make the quote part of the value.
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const padded = new RegExp(`(^|${mark}) {0,40}("[^"]*(?:""[^"]*){0,1000}")`, 'gm');
  const tidy = text.includes(' "') && delimiter !== ' ' ? text.replace(padded, '$1$2') : text;
  return Papa.parse<string[]>(tidy, { delimiter, newline: '\n', preview });
}

/** The right delimiter gives many rows of one length, and leaves the numbers whole. */
function score(rows: string[][]): number {
  const lengths = new Map<number, number>();
  let numbers = 0;
  for (const row of rows.filter(({ length }) => length > 1)) {
    lengths.set(row.length, (lengths.get(row.length) ?? 0) + 1);
    numbers += row.filter((cell) => scanNumber(cell.trim())).length;
  }
  return Math.max(0, ...lengths.values()) + numbers;
}

/** One column of numbers such as `1234,5` must not be cut in two at its commas. */
function isOneColumn(sample: string): boolean {
  const lines = sample.split('\n').map(cleanText).filter(Boolean).slice(0, 300);
  const first = lines.findIndex((line) => scanNumber(line));
  if (first < 0) return false;
  const body = lines.slice(first).filter((line) => /^[\d-]/.test(line));
  if (!body.every((line) => scanNumber(line))) return false;
  if (first > 0) return !/[,;\t|]/.test(lines[first - 1].replace(/\([^()]*\)|\[[^[\]]*\]|^".*"$/g, ''));
  return body.some((line) => !line.includes(','));
}

function guessDelimiter(text: string): string {
  const sample = text.slice(0, 200_000);
  if (isOneColumn(sample)) return NO_DELIMITER;
  const scores = DELIMITERS.map((delimiter) => score(split(sample, delimiter, 300).data));
  const best = Math.max(...scores);
  return best === 0 ? NO_DELIMITER : DELIMITERS[scores.indexOf(best)];
}

export interface DelimitedTable {
  rows: string[][];
  /** Absent for a single column. */
  delimiter?: string;
}

export function parseDelimited(source: string, chosen?: string): DelimitedTable {
  let text = source.replace(/\r+\n?/g, '\n');
  // Lines that are not part of the table are emptied, not removed, so that row numbers hold.
  const declared = /^"?sep=(.)"?[,;\t ]*$/im.exec(text.slice(0, text.indexOf('\n') + 1));
  if (declared) text = text.slice(declared[0].length);
  text = text.replace(/^(```.*|#[^\n"]*[,;\t] *"[^\n"]*)$/gm, '');

  const delimiter = chosen ?? declared?.[1] ?? guessDelimiter(text);
  const { data, errors } = split(text, delimiter, TABLE_LIMITS.rows + 2);
  const [error] = errors;
  if (error) {
    const cause =
      error.code === 'MissingQuotes'
        ? 'a quotation mark opens a cell and is never closed'
        : 'a quoted cell has text after its closing quotation mark; write a mark inside it twice ("")';
    throw new Unreadable(cause, undefined, { row: (error.row ?? 0) + 1 });
  }
  return {
    rows: data.map((row) => row.map((cell) => unescapeFormula(cleanText(cell)))),
    delimiter: delimiter === NO_DELIMITER ? undefined : delimiter,
  };
}
