import { parseNumber, type DecimalMark } from '@redoubt/tables/cells';

/** What a number field holds: a number, nothing, or text that is no number and is kept for mending. */
export type TypedNumber = number | string | undefined;

/** Reads a number as an import would: 0,99 and 99 % too. With `percent`, a bare number is a percentage. */
export function parseTypedNumber(
  text: string,
  { percent = false, decimal }: { percent?: boolean; decimal?: DecimalMark } = {},
): TypedNumber {
  if (text.trim() === '') return undefined;
  const { value, error } = parseNumber(percent && !text.includes('%') ? `${text}%` : text, decimal);
  return error === undefined ? value : text;
}

/** "1,500" looks like a number to whoever typed it, so "must be a number" would not help them. */
export function ambiguityOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const [large, small] = (['.', ','] as const).map((mark) => parseNumber(value, mark).value);
  const ambiguous = parseNumber(value).error && large !== undefined && small !== undefined;
  return ambiguous ? `"${value}" is ambiguous: write ${large} or ${small}` : undefined;
}

export function showTypedNumber(value: unknown, percent = false): string {
  if (typeof value !== 'number') return typeof value === 'string' ? value : '';
  return String(percent ? Number((value * 100).toPrecision(15)) : value);
}
