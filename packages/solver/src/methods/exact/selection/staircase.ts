import type { Stopper } from '../../../search/stopping.js';
import { countUpTo, indexes, leastOf } from './table.js';

/** The least `y` that can be had for each budget `x`: xs ascend, ys descend. */
export interface Staircase {
  xs: number[];
  ys: number[];
}

/** A group's options as points. */
export interface Points {
  xs: ArrayLike<number>;
  ys: ArrayLike<number>;
}

export function leastWithin({ xs, ys }: Staircase, budget: number): number {
  const count = countUpTo(xs, budget);
  return count === 0 ? Infinity : ys[count - 1];
}

/** Points are kept only while x ≤ mostX and rate·x + y ≤ mostPrice. */
interface Window {
  mostX: number;
  rate: number;
  mostPrice: number;
}

/** The lower envelope of `a` and of `b` moved by (dx, dy). */
function envelope(a: Staircase, b: Staircase, dx: number, dy: number, window: Window): Staircase {
  const xs: number[] = [];
  const ys: number[] = [];
  const { mostX, rate, mostPrice } = window;
  let lastX = -1;
  let lastY = Infinity;
  for (let i = 0, j = 0; i < a.xs.length || j < b.xs.length;) {
    let x = j < b.xs.length ? b.xs[j] + dx : Infinity;
    let y: number;
    if (i < a.xs.length && a.xs[i] <= x) {
      x = a.xs[i];
      y = a.ys[i++];
    } else {
      y = b.ys[j++] + dy;
    }
    if (x > mostX) break;
    if (y >= lastY || rate * x + y > mostPrice) continue;
    lastY = y;
    if (x <= lastX * (1 + 1e-14)) {
      ys[ys.length - 1] = y;
    } else {
      xs.push((lastX = x));
      ys.push(y);
    }
  }
  return { xs, ys };
}

/** Joins close steps in the searcher's favour, so that the result is still a lower bound. */
function thinned(stairs: Staircase, most: number): Staircase {
  const count = stairs.xs.length;
  if (count <= most) return stairs;
  const width = (2 * (stairs.xs[count - 1] - stairs.xs[0])) / most;
  const longest = Math.ceil((2 * count) / most);
  const xs: number[] = [];
  const ys: number[] = [];
  for (let first = 0, last = 0; first < count; first = ++last) {
    while (last + 1 < count && last + 1 - first < longest && stairs.xs[last + 1] - stairs.xs[first] <= width)
      last++;
    xs.push(stairs.xs[first]);
    ys.push(stairs.ys[last]);
  }
  return { xs, ys };
}

export interface StaircaseLimits {
  /** The budget of all groups together. */
  mostX: number;
  /** Sums whose rate·x + y is more than `slack` above the least are of no use. */
  rate: number;
  slack: number;
  steps: number;
}

/** `result[d]` bounds the sums of one point from each of the groups d, d + 1, …; it is built for d ≥ `from`. */
export function suffixStaircases(
  groups: Points[],
  from: number,
  limits: StaircaseLimits,
  stopper: Stopper,
): Staircase[] {
  const { rate, slack, steps } = limits;
  const result = new Array<Staircase>(groups.length + 1);
  result[groups.length] = { xs: [0], ys: [0] };
  const leastBefore = [0];
  for (const group of groups) leastBefore.push(leastBefore[leastBefore.length - 1] + leastOf(group.xs));
  let leastPrice = 0;
  for (let d = groups.length - 1; d >= from; d--) {
    const { xs, ys } = groups[d];
    const order = indexes(xs.length).sort((a, b) => xs[a] - xs[b] || ys[a] - ys[b]);
    leastPrice += order.reduce((least, o) => Math.min(least, rate * xs[o] + ys[o]), Infinity);
    const window = { mostX: limits.mostX - leastBefore[d], rate, mostPrice: leastPrice + slack };
    let stairs: Staircase = { xs: [], ys: [] };
    let lastY = Infinity;
    for (const o of order) {
      if (ys[o] >= lastY) continue;
      lastY = ys[o];
      stopper.spend(10 + stairs.xs.length + result[d + 1].xs.length);
      stairs = envelope(stairs, result[d + 1], xs[o], ys[o], window);
    }
    result[d] = thinned(stairs, steps);
  }
  return result;
}
