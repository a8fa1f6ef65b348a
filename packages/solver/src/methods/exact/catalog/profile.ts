import { tailsOf, type Distribution } from '../../../evaluation/distribution.js';
import { MOST_LOSS } from '../criteria.js';
import { countUpTo } from '../selection/table.js';

/**
 * How something fails across the ascending demand levels, as steps of three numbers: the first level of the
 * step, the chance of missing it, and the loss. Its length follows the capacities, not the number of levels.
 */
export type Profile = number[];

export const STEP = 3;
export const DOWN = 1;
export const LOSS = 2;

export const FLAWLESS: Profile = [0, 0, 0];

export function profileOf(delivery: Distribution, levels: number[]): Profile {
  const { capacities, masses } = delivery;
  const profile: Profile = [];
  let tails: Float64Array | undefined;
  let down = 0;
  for (let level = 0, i = 0; level < levels.length;) {
    while (i < masses.length && capacities[i] < levels[level]) down += masses[i++];
    if (down < 0.5) {
      profile.push(level, down, -Math.log1p(-down));
    } else {
      const up = (tails ??= tailsOf(delivery))[i];
      profile.push(level, 1 - up, Math.min(MOST_LOSS, -Math.log(up)));
    }
    level = i < masses.length ? countUpTo(levels, capacities[i]) : levels.length;
  }
  return profile;
}

/** The sum over levels of weight × chance or loss, where `tails[l]` is the weight of the levels from l on. */
export function weigh(profile: Profile, field: typeof DOWN | typeof LOSS, tails: Float64Array): number {
  let total = profile[field] * tails[0];
  for (let at = STEP; at < profile.length; at += STEP) {
    total += (profile[at + field] - profile[at - STEP + field]) * tails[profile[at]];
  }
  return total;
}

export function lossAt(profile: Profile, level: number): number {
  let at = 0;
  while (at + STEP < profile.length && profile[at + STEP] <= level) at += STEP;
  return profile[at + LOSS];
}

const nextStart = (profile: Profile, at: number): number =>
  at + STEP < profile.length ? profile[at + STEP] : Infinity;

export function joinInSeries(a: Profile, b: Profile): Profile {
  const joined: Profile = [];
  for (let i = 0, j = 0, level = 0; level < Infinity;) {
    joined.push(level, a[i + DOWN] + b[j + DOWN] * (1 - a[i + DOWN]), a[i + LOSS] + b[j + LOSS]);
    const [nextA, nextB] = [nextStart(a, i), nextStart(b, j)];
    level = Math.min(nextA, nextB);
    if (nextA === level) i += STEP;
    if (nextB === level) j += STEP;
  }
  return joined;
}

/** The most by which `a` misses a level less often than `b`; or -1 if `a` is nowhere worse. */
export function largestLead(a: Profile, b: Profile): number {
  let lead = 0;
  let isWorseSomewhere = false;
  for (let i = 0, j = 0, level = 0; level < Infinity;) {
    lead = Math.max(lead, b[j + DOWN] - a[i + DOWN]);
    if (a[i + LOSS] > b[j + LOSS] * (1 + 1e-14)) isWorseSomewhere = true;
    const [nextA, nextB] = [nextStart(a, i), nextStart(b, j)];
    level = Math.min(nextA, nextB);
    if (nextA === level) i += STEP;
    if (nextB === level) j += STEP;
  }
  return isWorseSomewhere ? lead : -1;
}
