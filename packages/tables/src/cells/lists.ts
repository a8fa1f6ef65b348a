import { detectDecimalMark, parseNumber, type DecimalMark, type Parsed } from './numbers.js';
import { cleanText, isMissing, quote } from './text.js';

export interface State {
  capacity: number;
  probability: number;
}

export interface Discount {
  fromUnits: number;
  factor: number;
}

/** Reads `a: b | c: d`. Semicolons, line breaks and a comma with a space also part the pairs. */
function parsePairs(text: string, example: string, decimal?: DecimalMark): Parsed<[number, number][]> {
  const cell = cleanText(text);
  if (isMissing(cell)) return { value: undefined };
  const items = cell
    .split(/[|;\n]|,\s/)
    .filter((item) => item.trim() !== '')
    .map((item) => item.split(/[:=@]/).map((half) => half.trim().replace(/\+$/, '')));
  const mark = decimal ?? detectDecimalMark(items.flat());
  const pairs: [number, number][] = [];
  for (const halves of items) {
    const [first, second] = halves.map((half) => parseNumber(half, mark));
    if (halves.length !== 2 || first.value === undefined || second.value === undefined) {
      const cause = halves.length === 2 ? (first.error ?? second.error) : undefined;
      return { error: `${cause ?? `${quote(cell)} cannot be read`}; write it like "${example}"` };
    }
    pairs.push([first.value, second.value]);
  }
  return { value: pairs };
}

export function parseStates(text: string, decimal?: DecimalMark): Parsed<State[]> {
  const { value, error } = parsePairs(text, '100: 0.9 | 50: 0.06 | 0: 0.04', decimal);
  if (error !== undefined) return { error };
  return { value: value?.map(([capacity, probability]) => ({ capacity, probability })) };
}

export function parseDiscounts(text: string, decimal?: DecimalMark): Parsed<Discount[]> {
  const example = '3: 0.9 | 6: 0.85';
  if (text.includes('%')) {
    return { error: `a percentage could be the share paid or the share saved; write factors: "${example}"` };
  }
  const { value, error } = parsePairs(text, example, decimal);
  if (error !== undefined) return { error };
  return { value: value?.map(([fromUnits, factor]) => ({ fromUnits, factor })) };
}

export function formatStates(states: readonly State[] = []): string {
  return states.map(({ capacity, probability }) => `${capacity}: ${probability}`).join(' | ');
}

export function formatDiscounts(discounts: readonly Discount[] = []): string {
  return discounts.map(({ fromUnits, factor }) => `${fromUnits}: ${factor}`).join(' | ');
}
