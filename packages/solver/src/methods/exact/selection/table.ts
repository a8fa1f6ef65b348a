/**
 * A choice of one option from each group, under linear rows. `groups[g][o * rows + k]` is what option `o`
 * adds to row `k`; it is never negative.
 */
export interface Table {
  rows: number;
  groups: Float64Array[];
}

export const sizeOf = (table: Table): number => table.groups.reduce((sum, group) => sum + group.length, 0);

/** Each option's price: its rows, weighted by the multipliers. */
export function pricesOf(group: Float64Array, multipliers: ArrayLike<number>): Float64Array {
  const rows = multipliers.length;
  const prices = new Float64Array(group.length / rows);
  for (let o = 0, at = 0; o < prices.length; o++) {
    for (let k = 0; k < rows; k++) prices[o] += multipliers[k] * group[at++];
  }
  return prices;
}

export function leastOf(values: ArrayLike<number>, start = 0, stride = 1): number {
  let least = Infinity;
  for (let at = start; at < values.length; at += stride) if (values[at] < least) least = values[at];
  return least;
}

export function cheapestIn(group: Float64Array, multipliers: ArrayLike<number>): number {
  const rows = multipliers.length;
  let best = 0;
  let least = Infinity;
  for (let at = 0; at < group.length; at += rows) {
    let price = 0;
    for (let k = 0; k < rows; k++) price += multipliers[k] * group[at + k];
    if (price < least) {
      least = price;
      best = at;
    }
  }
  return best / rows;
}

export function totalsOf({ rows, groups }: Table, choice: number[]): number[] {
  const totals = new Array<number>(rows).fill(0);
  for (let g = 0; g < groups.length; g++) {
    for (let k = 0; k < rows; k++) totals[k] += groups[g][choice[g] * rows + k];
  }
  return totals;
}

/** How many of the ascending values are at most `limit`. */
export function countUpTo(values: number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** 0, 1, … count − 1. */
export function indexes(count: number): number[] {
  const list: number[] = [];
  for (let i = 0; i < count; i++) list.push(i);
  return list;
}
