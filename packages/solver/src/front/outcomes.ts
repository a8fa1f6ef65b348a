import { MOST_LOSS } from '../methods/exact/criteria.js';
import { TIE_TOLERANCE, type Outcome } from '../model/goal.js';
import { lossOf } from '../model/unit.js';
import type { Found } from '../search/search.js';
import type { Stopper } from '../search/stopping.js';

/** An objective of a front: a resource's index, or this. */
export const AVAILABILITY = -1;

/** An outcome's place on each axis. Lower is better on all of them. */
export function coordinatesOf(outcome: Outcome, axes: number[]): number[] {
  return axes.map((axis) =>
    axis === AVAILABILITY
      ? Math.min(MOST_LOSS, lossOf(outcome.availability, outcome.unavailability))
      : outcome.totals[axis],
  );
}

export interface Placed extends Found {
  coordinates: number[];
}

function isNoWorse(a: number[], b: number[]): boolean {
  for (let axis = 0; axis < a.length; axis++) if (a[axis] > b[axis] * (1 + TIE_TOLERANCE)) return false;
  return true;
}

/** The undominated outcomes seen so far, one solution for each. */
export class Archive {
  points: Placed[] = [];

  constructor(
    readonly axes: number[],
    private readonly stopper: Stopper,
  ) {}

  add(found: Found): Placed {
    const placed = { ...found, coordinates: coordinatesOf(found.outcome, this.axes) };
    if (!this.points.some((point) => isNoWorse(point.coordinates, placed.coordinates))) {
      this.points = this.points.filter((point) => !isNoWorse(placed.coordinates, point.coordinates));
      this.points.push(placed);
    }
    this.stopper.spend(2 * this.points.length);
    return placed;
  }
}
