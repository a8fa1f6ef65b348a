import { cleanText, isMissing, quote, type Cell } from './text.js';
import { isCurrency } from './units.js';

export type DecimalMark = '.' | ',';

/** A number as it was written, before it is known which mark is the decimal one. */
export interface WrittenNumber {
  /** The plain number under each decimal mark that can read it. */
  readings: Partial<Record<DecimalMark, string>>;
  exponent: number;
  percent: boolean;
  currency?: string;
  unit?: string;
  /** Whether thousands are set apart. */
  grouped: boolean;
}

const PLAIN = /^(?:0\.\d+|\d+(?:\.\d{1,2}|\.\d{4,})?)$/;
const NUMBER =
  /^(?<sign>[+-]?)\s*(?<before>(?:[^\d\s.,+-]+(?:(?<=[a-z])\.)?)?)\s*(?<lateSign>[+-]?)(?<digits>[.,]?\d(?:[\d.,]|[ '’_](?=\d{3}))*)(?:e(?<exponent>[+-]?\d+)|\s*[x×*·]\s*10\^?(?<power>[+-]?\d+))?\s*(?<after>.*)$/i;
const UNIT = /^(?:[\p{L}\p{Sc}°/][\p{L}\p{Sc}\d/^°·. -]{0,19}|1\/\p{L}+)$/u;

/** The digits as a plain number, if they are well formed with this decimal mark. */
function readWith(digits: string, mark: DecimalMark): string | undefined {
  const [whole, fraction = '', ...rest] = digits.split(mark);
  if (rest.length > 0 || !/^\d*$/.test(fraction)) return undefined;
  // Groups of three, or the Indian groups of two before the last three.
  const wellGrouped = /^(?:\d*|[1-9]\d{0,2}(\D)(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})$/.test(whole);
  return wellGrouped ? `${whole.replace(/\D/g, '') || '0'}${fraction && '.'}${fraction}` : undefined;
}

/** Splits a cell into its number and what stands around it. Undefined if it holds no single number. */
export function scanNumber(cell: Cell): WrittenNumber | undefined {
  if (typeof cell === 'number') {
    if (!Number.isFinite(cell)) return undefined;
    const [digits, exponent = '0'] = String(cell).split('e');
    return { readings: { '.': digits, ',': digits }, exponent: +exponent, percent: false, grouped: false };
  }
  if (cell.length > 80) return undefined;
  if (PLAIN.test(cell)) {
    const readings = cell.includes('.') ? { '.': cell } : { '.': cell, ',': cell };
    return { readings, exponent: 0, percent: false, grouped: false };
  }
  const text = cell
    .replace(/10(?=[⁻⁰¹²³⁴-⁹])/, '10^')
    .normalize('NFKC')
    .replace(/[−–]/g, '-')
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/(\d)[.,]--?(?=\s|$)/, '$1');
  const parts = NUMBER.exec(text)?.groups;
  if (!parts || (parts.sign && parts.lateSign)) return undefined;
  const { before, digits, after } = parts;
  const percent = after === '%' || before === '%';
  if (before && before !== '%' && !isCurrency(before)) return undefined;
  if (after && after !== '%' && !UNIT.test(after)) return undefined;

  const exponent = parts.exponent ?? parts.power;
  const sign = (parts.sign || parts.lateSign) === '-' ? '-' : '';
  const readings: WrittenNumber['readings'] = {};
  for (const mark of ['.', ','] as const) {
    const reading = readWith(digits, mark);
    if (reading !== undefined) readings[mark] = sign + reading;
  }
  if (readings['.'] === undefined && readings[','] === undefined) return undefined;
  // Nobody groups thousands in a percentage or in front of an exponent.
  if ((percent || exponent) && readings['.'] !== readings[','] && readings['.'] && readings[',']) {
    delete readings[digits.includes('.') ? ',' : '.'];
  }
  // Those who write $1,200 or £1,200 use the decimal point.
  if (/^(US)?[$£¥₹]$/.test(before) && digits.includes(',') && readings['.']) delete readings[','];
  return {
    readings,
    exponent: Number(exponent ?? 0),
    percent,
    currency: [before, after].find((label) => label !== '' && isCurrency(label)),
    unit: after && after !== '%' && !isCurrency(after) ? after : undefined,
    grouped: /\d\D\d{3}\D\d/.test(digits),
  };
}

/** `1,234` and `1.234`: the two marks give two different numbers. */
export function isAmbiguous({ readings }: WrittenNumber): boolean {
  return readings['.'] !== undefined && readings[','] !== undefined && readings['.'] !== readings[','];
}

/** The decimal mark that this number proves its writer to use, if any. */
export function provenMark({ readings }: WrittenNumber): DecimalMark | undefined {
  if (readings['.'] === undefined) return ',';
  return readings[','] === undefined ? '.' : undefined;
}

/** For an ambiguous number, the mark under which it has decimals. */
export function ownMark({ readings }: WrittenNumber): DecimalMark {
  return readings['.']?.includes('.') ? '.' : ',';
}

export interface Decimal {
  value: number;
  /** The size of one step in the last digit written. */
  step: number;
}

/** The value times 10^shift. Shifting the text keeps 97.7% exactly 0.977. */
export function decimalOf(written: WrittenNumber, mark: DecimalMark, shift = 0): Decimal {
  const digits = written.readings[mark] ?? written.readings[mark === '.' ? ',' : '.'] ?? '';
  const exponent = written.exponent + shift;
  const places = digits.includes('.') ? digits.length - digits.indexOf('.') - 1 : 0;
  return { value: Number(`${digits}e${exponent}`) + 0, step: 10 ** (exponent - places) };
}

export function describeAmbiguity(cell: Cell, { readings }: WrittenNumber): string {
  return `${quote(cell)} is ambiguous: it is ${readings['.']} with a decimal point and ${readings[',']} with a decimal comma`;
}

/** A value, or why there is none. An empty cell has the value `undefined`. */
export type Parsed<T> = { value: T | undefined; error?: undefined } | { value?: undefined; error: string };

/**
 * Reads one typed or pasted number, with its percent sign, currency and thousands separators.
 * Without `decimal`, a point is a decimal point and `1,234` is refused.
 */
export function parseNumber(text: string, decimal?: DecimalMark): Parsed<number> {
  const cell = cleanText(text);
  if (isMissing(cell)) return { value: undefined };
  const written = scanNumber(cell);
  if (!written || written.unit) return { error: `${quote(cell)} is not a number` };
  if (!decimal && isAmbiguous(written) && ownMark(written) === ',') {
    return { error: describeAmbiguity(cell, written) };
  }
  const mark = written.percent ? ownMark(written) : (decimal ?? '.');
  const { value } = decimalOf(written, mark, written.percent ? -2 : 0);
  return Number.isFinite(value) ? { value } : { error: `${quote(cell)} is too large` };
}

/** The decimal mark that the cells prove, if they agree on one. */
export function detectDecimalMark(cells: Iterable<Cell>): DecimalMark | undefined {
  const marks = new Set<DecimalMark | undefined>();
  for (const cell of cells) {
    const written = scanNumber(cell);
    if (written && !written.unit) marks.add(provenMark(written));
  }
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}
