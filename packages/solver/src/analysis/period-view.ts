import { forEachLevel, inSeries, type Distribution } from '../evaluation/distribution.js';
import { boughtUpTo } from '../evaluation/schedule.js';
import { deliveryOf } from '../evaluation/subsystem.js';
import type { Period } from '../model/catalog-model.js';
import { peakOf } from '../model/demand.js';
import type { Chances } from '../model/unit.js';
import type { Stopper } from '../search/stopping.js';
import type { Subject } from './subject.js';

/** The system's chances with one subsystem's delivery replaced. `added` is the part of `down` that it causes. */
export type Replace = (delivery: Distribution) => Chances & { added: number };

/** The system as it stands in one period. */
export class PeriodView {
  readonly period: Period;
  readonly ceiling: number;
  /** Units bought so far, as [subsystem][version]. */
  readonly bought: number[][];
  readonly deliveries: Distribution[];
  private readonly before: Distribution[];
  private readonly after: Distribution[];

  constructor(
    readonly subject: Subject,
    readonly index: number,
    readonly stopper: Stopper,
  ) {
    const { model, schedule } = subject;
    this.period = model.periods[index];
    this.ceiling = peakOf(this.period.demand);
    this.bought = boughtUpTo(schedule, index);
    this.deliveries = model.subsystems.map((each, s) =>
      deliveryOf(each, this.bought[s], this.ceiling, stopper.spend),
    );
    const running = (parts: Distribution[]): Distribution[] => {
      const sums: Distribution[] = [{ capacities: [this.ceiling], masses: [1] }];
      for (const part of parts) {
        sums.push(inSeries([sums[sums.length - 1], part]));
        stopper.spend(sums[sums.length - 1].masses.length);
      }
      return sums;
    };
    this.before = running(this.deliveries);
    this.after = running(this.deliveries.toReversed()).reverse();
  }

  get delivery(): Distribution {
    return this.after[0];
  }

  replacing(s: number): Replace {
    const { levels, weights } = this.period.demand;
    const left = new Float64Array(levels.length);
    let othersDown = 0;
    forEachLevel(inSeries([this.before[s], this.after[s + 1]]), levels, (l, up, down) => {
      left[l] = weights[l] * up;
      othersDown += weights[l] * down;
    });
    return (delivery) => {
      let [up, added] = [0, 0];
      this.stopper.spend(levels.length);
      forEachLevel(delivery, levels, (l, met, missed) => {
        up += left[l] * met;
        added += left[l] * missed;
      });
      const down = othersDown + added;
      return down < 0.5 ? { up: 1 - down, down, added } : { up, down: 1 - up, added };
    };
  }
}
