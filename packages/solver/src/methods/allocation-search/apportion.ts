import type { Range } from '../../model/allocation-model.js';
import { clamp } from './rating.js';

/**
 * Scales the amounts by one factor so that they add up to `total`. An amount that would leave its range
 * stays at the edge and the others make up for it, as far as their own ranges allow.
 */
export function apportion(amounts: readonly number[], ranges: readonly Range[], total: number): number[] {
  let scaled = amounts.map((amount, s) => clamp(amount, ranges[s]));
  for (let round = 0; round <= amounts.length; round++) {
    const missing = total - scaled.reduce((sum, amount) => sum + amount, 0);
    const isFree = (amount: number, s: number) =>
      missing > 0 ? amount < ranges[s].max : amount > ranges[s].min;
    const free = scaled.reduce((sum, amount, s) => (isFree(amount, s) ? sum + amount : sum), 0);
    if (free === 0 || Math.abs(missing) <= 1e-13 * total) break;
    const factor = Math.max(
      0,
      (total - scaled.reduce((sum, amount, s) => (isFree(amount, s) ? sum : sum + amount), 0)) / free,
    );
    scaled = scaled.map((amount, s) => (isFree(amount, s) ? clamp(amount * factor, ranges[s]) : amount));
  }
  return scaled;
}
