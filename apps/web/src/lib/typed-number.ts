/** What a number field holds: a number, nothing, or text that is no number and is kept for mending. */
export type TypedNumber = number | string | undefined;

const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:e([+-]?\d+))?\s*(%)?$/i;
// 1,234 could be either reading, so it stays text; 0,975 and 12,5 cannot be thousands.
const DECIMAL_COMMA = /^[+-]?(?:0,\d+|\d+,(?:\d{1,2}|\d{4,}))\s*%?$/;

/** Reads 0.99, 0,99, 2e-5 and 99 %. With `percent`, a bare number is a percentage too. */
export function parseTypedNumber(text: string, percent = false): TypedNumber {
  const trimmed = text.trim();
  if (trimmed === '') return undefined;
  const match = NUMBER.exec(DECIMAL_COMMA.test(trimmed) ? trimmed.replace(',', '.') : trimmed);
  if (!match) return text;
  // Shifting the exponent keeps 99.9 % at exactly 0.999, which dividing by 100 would not.
  const value = Number(`${match[1]}e${Number(match[2] ?? 0) - (match[3] || percent ? 2 : 0)}`);
  return Number.isFinite(value) ? value : text;
}

export function showTypedNumber(value: TypedNumber | null, percent = false): string {
  if (typeof value !== 'number') return value ?? '';
  return String(percent ? Number((value * 100).toPrecision(15)) : value);
}
