import { downOfLoss, lossOfDown } from '../criteria.js';
import { chord, lossShape, type Shape } from '../rows.js';
import { DOWN, LOSS, STEP, weigh, type Profile } from './profile.js';

/** One period's demand as the open subsystems see it, after those already fixed have had their failures. */
export interface Load {
  /** Each level's share of the time, times the chance that the fixed subsystems meet it. */
  weights: Float64Array;
  tails: Float64Array;
  /** The unavailability of the fixed subsystems, and their loss at the lowest level. */
  down: number;
  loss: number;
}

export const isSingleLevel = (load: Load): boolean => load.weights.length === 1;

function tailsOf(weights: Float64Array): Float64Array {
  const tails = new Float64Array(weights.length + 1);
  for (let l = weights.length - 1; l >= 0; l--) tails[l] = tails[l + 1] + weights[l];
  return tails;
}

export function loadOf(shares: number[]): Load {
  const weights = Float64Array.from(shares);
  return { weights, tails: tailsOf(weights), down: 0, loss: 0 };
}

export function loadAfter(load: Load, fixed: Profile): Load {
  const weights = load.weights.slice();
  for (let at = 0; at < fixed.length; at += STEP) {
    const up = Math.exp(-fixed[at + LOSS]);
    for (let l = fixed[at], end = fixed[at + STEP] ?? weights.length; l < end; l++) weights[l] *= up;
  }
  return {
    weights,
    tails: tailsOf(weights),
    down: load.down + weigh(fixed, DOWN, load.tails),
    loss: load.loss + fixed[LOSS],
  };
}

/** The unavailability that the open subsystems may still add. */
export const roomIn = (load: Load, maxLoss: number): number =>
  maxLoss === Infinity ? Infinity : downOfLoss(maxLoss) - load.down;

/** What a profile costs in availability on its own: its loss with one level, else its unavailability. */
export const burdenOf = (load: Load, profile: Profile): number =>
  isSingleLevel(load) ? profile[LOSS] : weigh(profile, DOWN, load.tails);

/** Known ranges of the open subsystems' total loss, by level. */
export interface LossBox {
  least: Float64Array;
  most: Float64Array;
}

export function openBox({ weights }: Load): LossBox {
  return { least: new Float64Array(weights.length), most: new Float64Array(weights.length).fill(Infinity) };
}

/** A `Shape` that also measures profiles. */
export class LevelShape implements Shape {
  readonly offset: number;
  readonly slope: number;
  private readonly tails: Float64Array;
  private readonly room: number;

  /** Valid for solutions within `maxLoss` whose losses lie in `box`. */
  constructor(
    readonly load: Load,
    readonly maxLoss: number,
    box?: LossBox,
  ) {
    this.room = roomIn(load, maxLoss);
    if (isSingleLevel(load)) {
      const least = box?.least[0] ?? 0;
      const most = Math.max(least, Math.min(box?.most[0] ?? Infinity, maxLoss - load.loss));
      ({ offset: this.offset, slope: this.slope } = lossShape(load.loss, least, most));
      this.tails = Float64Array.of(1, 0);
      return;
    }
    let offset = load.down;
    let room = this.room;
    const slopes = load.weights.map((weight, l) => {
      if (weight === 0) return 0;
      // Loss rises with the level, so a loss here is paid at every level above too.
      const least = box?.least[l] ?? 0;
      const most = Math.min(box?.most[l] ?? Infinity, lossOfDown(room / load.tails[l]));
      const line = chord(least, Math.max(least, most));
      room -= weight * downOfLoss(least) * (1 - 1e-9);
      offset += weight * line.offset;
      return weight * line.slope;
    });
    this.offset = offset;
    this.slope = 1;
    this.tails = tailsOf(slopes);
  }

  allowance(maxLoss: number): number {
    if (isSingleLevel(this.load)) return maxLoss - this.load.loss;
    return maxLoss === Infinity ? Infinity : downOfLoss(maxLoss) - this.offset;
  }

  strainOf(profile: Profile): number {
    return weigh(profile, LOSS, this.tails);
  }

  /** False for a profile that misses the target even with flawless company. */
  admits(profile: Profile): boolean {
    const { load } = this;
    if (profile[LOSS] + load.loss > this.maxLoss) return false;
    return isSingleLevel(load) || weigh(profile, DOWN, load.tails) <= this.room;
  }
}
