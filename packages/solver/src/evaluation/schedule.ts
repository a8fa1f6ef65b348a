import type { CatalogModel, Schedule } from '../model/catalog-model.js';
import { peakOf } from '../model/demand.js';
import { scoreOf, withinLimits, type Outcome } from '../model/goal.js';
import type { Chances } from '../model/unit.js';
import { chancesAgainst, inSeries, type Distribution } from './distribution.js';
import { addUses, deliveryOf, isAllowedPurchase } from './subsystem.js';

export interface PeriodOutcome extends Chances {
  /** What the system delivers, counted up to the peak demand of all periods. */
  delivery: Distribution;
}

export interface ScheduleOutcome extends Outcome {
  periods: PeriodOutcome[];
}

export const ceilingOf = (model: CatalogModel): number =>
  Math.max(...model.periods.map((period) => peakOf(period.demand)));

/** Units bought up to and including a period, as [subsystem][version]. */
export function boughtUpTo(schedule: Schedule, period: number): number[][] {
  return schedule[0].map((first, s) =>
    first.map((_, v) => schedule.reduce((sum, bought, t) => (t <= period ? sum + bought[s][v] : sum), 0)),
  );
}

export function assessSchedule(
  model: CatalogModel,
  schedule: Schedule,
  onStep?: (size: number) => void,
): ScheduleOutcome {
  const { goal, subsystems } = model;
  const ceiling = ceilingOf(model);
  const totals = goal.resources.map(() => 0);
  const owned = schedule[0].map((bought) => bought.slice());
  const deliveries: Distribution[] = [];
  let feasible = true;
  const periods = model.periods.map((period, t): PeriodOutcome => {
    subsystems.forEach((subsystem, s) => {
      const bought = schedule[t][s];
      feasible &&= isAllowedPurchase(subsystem, bought);
      if (t > 0) {
        if (bought.every((count) => count === 0)) return;
        bought.forEach((count, v) => (owned[s][v] += count));
      }
      addUses(totals, goal, subsystem, bought, period.presentFactor);
      deliveries[s] = deliveryOf(subsystem, owned[s], ceiling, onStep);
    });
    const delivery = inSeries(deliveries);
    const chances = chancesAgainst(delivery, period.demand);
    feasible &&= chances.down <= period.allowedUnavailability;
    return { ...chances, delivery };
  });
  const worst = worstOf(periods);
  return {
    availability: worst.up,
    unavailability: worst.down,
    totals,
    score: scoreOf(goal, worst.down, totals),
    feasible: feasible && withinLimits(goal, totals),
    periods,
  };
}

export const worstOf = <Period extends Chances>(periods: Period[]): Period =>
  periods.reduce((worst, period) => (period.down > worst.down ? period : worst));
