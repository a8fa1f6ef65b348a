import type { Interval } from './types.js';

/** The normal distribution's two-sided bounds, by confidence. */
export const DEVIATIONS = {
  0.9: 1.6448536269514722,
  0.95: 1.959963984540054,
  0.99: 2.5758293035489004,
  0.999: 3.2905267314919255,
};

export type Confidence = keyof typeof DEVIATIONS;

/** Wilson's score interval for a share, which stays sound when nearly all trials fall one way. */
export function wilsonInterval(successes: number, trials: number, confidence: Confidence): Interval {
  if (trials === 0) return { low: 0, high: 1 };
  const squared = DEVIATIONS[confidence] ** 2;
  const centre = (successes + squared / 2) / (trials + squared);
  const half =
    Math.sqrt(squared * ((successes * (trials - successes)) / trials + squared / 4)) / (trials + squared);
  return { low: successes === 0 ? 0 : centre - half, high: successes === trials ? 1 : centre + half };
}
