import { TARGET_TOLERANCE } from '../model/goal.js';

export interface AvailabilityContext {
  /** Pass it where it is known: it holds digits that the availability cannot. */
  unavailability?: number | null;
  target?: number | null;
}

const LEAST_DECIMALS = 6;
const MOST_DECIMALS = 14;

/** Six decimals, and more where six would round to 1 or 0, or to the other side of the target. */
export function formatAvailability(availability: number, context: AvailabilityContext = {}): string {
  const unavailability = context.unavailability ?? 1 - availability;
  const target = context.target ?? 0;
  if (unavailability <= 0) return '1';
  if (unavailability < 1e-12) return `1 − ${formatUnavailability(unavailability)}`;
  if (availability > 0 && availability < 1e-4) return formatUnavailability(availability);
  const meets = (value: number): boolean => value >= target - TARGET_TOLERANCE;
  let decimals = Math.max(LEAST_DECIMALS, Math.ceil(-Math.log10(unavailability)) + 1);
  while (decimals < MOST_DECIMALS && meets(+availability.toFixed(decimals)) !== meets(availability))
    decimals++;
  return availability.toFixed(decimals).replace(/(\.\d{6}\d*?)0+$/, '$1');
}

/** Four significant digits, as a power of ten below 0.0001. */
export function formatUnavailability(unavailability: number): string {
  if (unavailability === 0) return '0';
  if (unavailability > 0.999) return formatAvailability(unavailability);
  return unavailability < 1e-4
    ? unavailability.toExponential(3).replace(/\.?0+e/, 'e')
    : unavailability.toPrecision(4);
}

/** Whole amounts as they are; others with three decimals, two from 10,000 on, or four significant digits. */
export function formatAmount(amount: number): string {
  if (!Number.isFinite(amount)) return Number.isNaN(amount) ? '–' : amount > 0 ? '∞' : '−∞';
  const size = Math.abs(amount);
  if (size > 0 && (size < 1e-4 || size >= 1e18)) return amount.toExponential(3).replace(/\.?0+e/, 'e');
  if (size > 0 && size < 0.1) return String(+amount.toPrecision(4));
  const decimals = Math.abs(amount - Math.round(amount)) <= 1e-12 * size ? 0 : size < 1e4 ? 3 : 2;
  return (amount + 0).toLocaleString('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

/** An amount that is above a limit, with more digits where the usual ones would hide that. */
export function formatExcess(amount: number, limit: number): string {
  const usual = formatAmount(amount);
  return Number(usual.replaceAll(',', '')) > limit ? usual : String(+amount.toPrecision(12));
}
