/** One cell of a table. Spreadsheets give numbers; text files give text only. Empty is `''`. */
export type Cell = string | number;

/* eslint-disable no-control-regex */
const COLOUR_CODES = /\u001b\[[\d;]*m/g;
const INVISIBLE = /[\u0000-\u0008\u000b\u000c\u000e-\u001f\u007f-\u009f\u200b\ufeff\ufffe\uffff]/g;
/* eslint-enable no-control-regex */
const LONE_SURROGATE = /\p{Surrogate}/gu;
const PLAIN = /^[ -~]*$/;

/** Text as a person sees it, so that two names that look the same are the same. */
export function cleanText(text: string): string {
  if (PLAIN.test(text)) return text.trim();
  return text
    .replace(COLOUR_CODES, '')
    .replace(INVISIBLE, '')
    .replace(LONE_SURROGATE, '\ufffd')
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
    .normalize('NFC')
    .trim();
}

/** Names stay on one line. */
export function cleanName(text: string): string {
  return cleanText(text).replace(/\s+/g, (gap) => (/[\n\t]/.test(gap) ? ' ' : gap));
}

const NOT_AVAILABLE =
  /^(|[-–—.?]+|#?n\s?[/.]?\s?a\.?|n[/.]d\.?|k\.\s?a\.|nan|null|nil|none|tb[acd]|unknown|not (available|applicable)|<na>|\\n)$/i;

/** True for an empty cell and for the usual ways of writing "no value". */
export function isMissing(cell: Cell): boolean {
  return typeof cell === 'string' && NOT_AVAILABLE.test(cell);
}

/** A value as a message quotes it. */
export function quote(cell: Cell): string {
  const text = String(cell);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
}

/** The spreadsheet letter of a column counted from 0. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

/** The inverse of {@link columnLetter}. */
export function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

// Apostrophes already in front are matched too, so that escaping can be undone exactly.
const FORMULA_START = /^'*[\s]*[=+\-@＝＋－＠]|^'*[\t\r]/;

/** Stops a spreadsheet from running the text as a formula when it opens a CSV file. */
export function escapeFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function unescapeFormula(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}
