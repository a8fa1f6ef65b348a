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

export function showTypedNumber(value: unknown, percent = false): string {
  if (typeof value !== 'number') return typeof value === 'string' ? value : '';
  return String(percent ? Number((value * 100).toPrecision(15)) : value);
}
