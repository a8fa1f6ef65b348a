import { downOfLoss, lossOfDown } from '../methods/exact/criteria.js';
import { AVAILABILITY } from './outcomes.js';
import type { Ask } from './questions.js';

/** Outcomes closer than this share on an axis count as the same there. */
const DISTINCT = 1e-11;

/** The largest coordinate that is better than `value` and can be told from it; negative if there is none. */
function justBelow(value: number, axis: number): number {
  if (value === 0) return -1;
  if (value === Infinity) return value;
  return axis === AVAILABILITY ? lossOfDown(downOfLoss(value) * (1 - DISTINCT)) : value * (1 - DISTINCT);
}

/**
 * Finds every undominated outcome. What the points so far do not dominate is a union of boxes, each given by
 * its far corner (the local upper bounds of Klamroth, Lacour and Vanderpooten). A box is asked for its best
 * point until it is proved empty.
 */
export function findWholeFront(ask: Ask, axes: number[]): void {
  // Minimising a resource lets the tie-break on availability deliver an undominated point at once.
  const lead = axes.findIndex((axis) => axis !== AVAILABILITY);
  let corners = [axes.map(() => Infinity)];
  /** Nothing lies below these corners. */
  let empty: number[][] = [];
  const isInside = (corner: number[], other: number[]): boolean =>
    corner.every((value, at) => value <= other[at]);
  for (let corner = corners.at(0); corner; corner = corners.at(0)) {
    const most = corner.map((value, at) => justBelow(value, axes[at]));
    const point = most.some((value) => value < 0) ? undefined : ask(lead, most)?.coordinates;
    const cleared = point ? corner.with(lead, point[lead]) : corner;
    empty = [...empty.filter((other) => !isInside(other, cleared)), cleared];
    if (point) {
      const isHit = (each: number[]): boolean =>
        each === corner || each.every((value, at) => point[at] < value);
      const kept = corners.filter((each) => !isHit(each));
      const split = corners.filter(isHit).flatMap((each) => each.map((_, at) => each.with(at, point[at])));
      const isNeeded = (each: number[], at: number): boolean =>
        !kept.some((other) => isInside(each, other)) &&
        !split.some(
          (other, index) => index !== at && isInside(each, other) && (index < at || !isInside(other, each)),
        ) &&
        !empty.some((other) => isInside(each, other));
      corners = [...kept, ...split.filter(isNeeded)];
    }
    corners = corners.filter((each) => !isInside(each, cleared));
  }
}
