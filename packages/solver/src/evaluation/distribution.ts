import type { Demand } from '../model/demand.js';
import type { Chances, Unit } from '../model/unit.js';
import { InvalidInputError } from '../problem/faults.js';

/**
 * The generating function of a capacity: distinct values, ascending, with their probabilities.
 * Values above a ceiling (the peak demand) are counted as the ceiling, which keeps it short.
 */
export interface Distribution {
  capacities: number[];
  masses: number[];
}

export const MOST_CAPACITIES = 1_000_000;

export class TooManyCapacitiesError extends InvalidInputError {
  constructor() {
    const count = MOST_CAPACITIES.toLocaleString('en-US');
    const message = `a subsystem can deliver more than ${count} different amounts: round the capacities to fewer digits`;
    super([{ path: ['subsystems'], message }]);
  }
}

export const NOTHING: Distribution = { capacities: [0], masses: [1] };

/** `a` × `aShare` + (`b` moved up by `shift`) × `bShare`. */
function blend(
  a: Distribution,
  aShare: number,
  b: Distribution,
  bShare: number,
  shift: number,
  ceiling: number,
): Distribution {
  const capacities: number[] = [];
  const masses: number[] = [];
  const aLength = aShare > 0 ? a.masses.length : 0;
  const bLength = bShare > 0 ? b.masses.length : 0;
  let last = -1;
  for (let i = 0, j = 0; i < aLength || j < bLength;) {
    let capacity = j < bLength ? Math.min(ceiling, b.capacities[j] + shift) : Infinity;
    let mass: number;
    if (i < aLength && a.capacities[i] <= capacity) {
      capacity = a.capacities[i];
      mass = a.masses[i++] * aShare;
    } else {
      mass = b.masses[j++] * bShare;
    }
    if (capacity === last) {
      masses[masses.length - 1] += mass;
    } else if (mass > 0) {
      capacities.push((last = capacity));
      masses.push(mass);
    }
  }
  if (masses.length > MOST_CAPACITIES) throw new TooManyCapacitiesError();
  return { capacities, masses };
}

/** Adds one independent unit in parallel. */
export function withUnit(base: Distribution, unit: Unit, ceiling: number): Distribution {
  if (!unit.states) return blend(base, unit.down, base, unit.up, unit.capacity, ceiling);
  let sum: Distribution = { capacities: [], masses: [] };
  for (const state of unit.states) sum = blend(sum, 1, base, state.probability, state.capacity, ceiling);
  return sum;
}

/** Adds `count` units of one version, which share a common cause of failure when there are two or more. */
export function withUnits(
  base: Distribution,
  unit: Unit,
  count: number,
  commonCause: number,
  ceiling: number,
  onStep?: (size: number) => void,
): Distribution {
  const shared = count > 1 ? commonCause * unit.down : 0;
  const each = shared > 0 ? { ...unit, up: unit.up + shared, down: (1 - commonCause) * unit.down } : unit;
  let sum = base;
  for (let n = 0; n < count; n++) {
    sum = withUnit(sum, each, ceiling);
    onStep?.(sum.masses.length);
  }
  return shared > 0 ? blend(base, shared, sum, 1 - shared, 0, ceiling) : sum;
}

/** `tails[i]` is the chance of `capacities[i]` or more. */
export function tailsOf({ masses }: Distribution): Float64Array {
  const tails = new Float64Array(masses.length + 1);
  for (let i = masses.length - 1; i >= 0; i--) tails[i] = tails[i + 1] + masses[i];
  return tails;
}

function leastOfTwo(a: Distribution, b: Distribution): Distribution {
  const [aTails, bTails] = [tailsOf(a), tailsOf(b)];
  const capacities: number[] = [];
  const masses: number[] = [];
  for (let i = 0, j = 0; i < a.masses.length && j < b.masses.length;) {
    const capacity = Math.min(a.capacities[i], b.capacities[j]);
    let mass = 0;
    if (a.capacities[i] === capacity) mass += a.masses[i++] * bTails[j];
    if (b.capacities[j] === capacity) mass += b.masses[j++] * aTails[i];
    capacities.push(capacity);
    masses.push(mass);
  }
  return { capacities, masses };
}

/** The capacity of independent parts in series: the least of them. */
export function inSeries(parts: Distribution[]): Distribution {
  if (parts.length === 1) return parts[0];
  const half = parts.length >> 1;
  return leastOfTwo(inSeries(parts.slice(0, half)), inSeries(parts.slice(half)));
}

/** Calls `visit` with the chances of meeting and of missing each of the ascending levels. */
export function forEachLevel(
  distribution: Distribution,
  levels: ArrayLike<number>,
  visit: (index: number, up: number, down: number) => void,
): void {
  const { capacities, masses } = distribution;
  let tails: Float64Array | undefined;
  let down = 0;
  for (let l = 0, i = 0; l < levels.length; l++) {
    while (i < masses.length && capacities[i] < levels[l]) down += masses[i++];
    if (down < 0.5) {
      visit(l, 1 - down, down);
    } else {
      const up = (tails ??= tailsOf(distribution))[i];
      visit(l, up, 1 - up);
    }
  }
}

/** The duration-weighted chances of meeting and of missing a demand. */
export function chancesAgainst(distribution: Distribution, demand: Demand): Chances {
  let [up, down] = [0, 0];
  forEachLevel(distribution, demand.levels, (l, met, missed) => {
    up += demand.weights[l] * met;
    down += demand.weights[l] * missed;
  });
  return down < 0.5 ? { up: 1 - down, down } : { up, down: 1 - up };
}

/** The duration-weighted mean of what is missing from the demand, in scaled units. */
export function meanShortfall({ capacities, masses }: Distribution, demand: Demand): number {
  let [mean, shortfall, below, reached, i] = [0, 0, 0, 0, 0];
  demand.levels.forEach((level, l) => {
    for (; i < masses.length && capacities[i] < level; i++) {
      shortfall += below * (capacities[i] - reached);
      reached = capacities[i];
      below += masses[i];
    }
    mean += demand.weights[l] * (shortfall + below * (level - reached));
  });
  return mean;
}
