import type { Stopper } from '../../search/stopping.js';

const FASTEST = 3;
const SLOWEST = 1.15;
/** A pass this cheap says nothing about how fast the work grows. */
const TRIVIAL_WORK = 30_000;

/** About how far, as a share, the optimum lies above the Lagrangian bound with this many groups. */
export const expectedGap = (groups: number): number => 0.4 / (groups * groups + 4);

/**
 * Heights for successive passes. A pass looks only for solutions up to its height, and its work grows
 * steeply with the distance from the bound, so the distance is raised to about quadruple the work each time.
 */
export class Widening {
  private base = 0;
  private distance = 0;
  private growth = FASTEST;
  private lastWork = 0;
  private workAtStart = 0;

  constructor(
    private readonly stopper: Stopper,
    private readonly groups: number,
  ) {}

  /** Starts again from a better Lagrangian bound. */
  rebase(bound: number): void {
    if (bound <= this.base + this.distance / 2) return;
    this.base = bound;
    this.distance = 0;
  }

  /** The next height to search up to, when nothing is left up to `cleared`. */
  next(cleared: number, cutoff: number): number {
    const work = this.stopper.work - this.workAtStart;
    this.workAtStart = this.stopper.work;
    if (this.distance === 0) {
      this.distance = this.base > 0 ? this.base * expectedGap(this.groups) : Math.min(cutoff, 1) / 64;
    } else {
      const exponent = Math.log(work / this.lastWork) / Math.log(this.growth);
      const growth = work < TRIVIAL_WORK || !(exponent > 0) ? FASTEST : 4 ** (1 / exponent);
      this.growth = Math.min(FASTEST, Math.max(SLOWEST, growth));
      this.distance *= this.growth;
    }
    this.lastWork = work;
    this.distance = Math.max(this.distance, (cleared - this.base) * SLOWEST);
    const height = this.base + this.distance;
    const isNearCutoff = this.base + this.distance * Math.sqrt(this.growth) >= cutoff;
    return isNearCutoff || !(height > cleared) ? cutoff : height;
  }
}
