import type { Chances } from '../model/unit.js';

/** `required` units run and the rest wait cold; `hazard` is λt of one running unit. */
export function standbyChances(units: number, required: number, hazard: number, switchOver: number): Chances {
  const spares = units - required;
  const mean = required * hazard;
  if (spares < 0) return { up: 0, down: 1 };
  if (mean === 0) return { up: 1, down: 0 };
  let [up, down] = [0, 0];
  let logChance = -mean;
  for (let failures = 0; failures <= spares; failures++) {
    const logSwitched = failures === 0 ? 0 : failures * Math.log(switchOver);
    up += Math.exp(logChance + logSwitched);
    down -= Math.exp(logChance) * Math.expm1(logSwitched);
    logChance += Math.log(mean / (failures + 1));
  }
  if (up < 0.5) return { up, down: 1 - up };
  // The chance of more failures than spares is summed, not subtracted, so that it keeps its digits.
  for (let failures = spares + 1, term = Math.exp(logChance); term > down * 1e-18;) {
    down += term;
    term *= mean / ++failures;
  }
  return { up: 1 - down, down };
}
