import { chancesAgainst, inSeries } from '../evaluation/distribution.js';
import { deliveryOf } from '../evaluation/subsystem.js';
import { chancesOf, type Chances } from '../model/unit.js';
import type { Version } from '../problem/schema.js';
import type { PeriodView } from './period-view.js';
import type { Lifetime } from './types.js';

const CURVE_POINTS = 61;
const END_OF_TIME = 1e280;
const MOST_HAZARD = 1e6;

function versionsHeld({ subject, bought }: PeriodView): Version[] {
  return subject.model.problem.subsystems.flatMap(({ versions }, s) =>
    versions.filter((version, v) => (version.installed ?? 0) + bought[s][v] > 0),
  );
}

function chancesAt(view: PeriodView, time: number): Chances {
  const { model } = view.subject;
  const deliveries = model.subsystems.map((subsystem, s) => {
    view.stopper.spend(20 * subsystem.versions.length);
    const versions = subsystem.versions.map((unit, v) => {
      const stated = model.problem.subsystems[s].versions[v];
      if (unit.installed + view.bought[s][v] === 0) return unit;
      return {
        ...unit,
        ...chancesOf(stated, time),
        hazard: Math.min(MOST_HAZARD, (stated.failureRate ?? 0) * time),
      };
    });
    return deliveryOf({ ...subsystem, versions }, view.bought[s], view.ceiling, view.stopper.spend);
  });
  return chancesAgainst(inSeries(deliveries), view.period.demand);
}

/** The time by which reliability has fallen to `level`, to within a percent. */
function timeOf(reliabilityAt: (time: number) => number, level: number): number {
  let [early, late] = [1 / END_OF_TIME, END_OF_TIME];
  while (late > 1.01 * early) {
    const middle = Math.sqrt(early) * Math.sqrt(late);
    if (reliabilityAt(middle) > level) early = middle;
    else late = middle;
  }
  return late;
}

/** ∫ R(t) dt by the trapezoid rule over ln t, where it converges very fast; the step halves until it has. */
function meanLife(reliabilityAt: (time: number) => number, median: number): number {
  const sweep = (first: number, step: number): number => {
    let sum = 0;
    for (const direction of [1, -1]) {
      for (let x = direction > 0 ? first : first - step; Math.abs(x) < 600; x += direction * step) {
        const term = Math.exp(x) * reliabilityAt(median * Math.exp(x));
        sum += term;
        if (term <= 1e-12 * sum) break;
      }
    }
    return sum * step;
  };
  let mean = sweep(0, 0.5);
  for (let step = 0.5; step > 1e-3; step /= 2) {
    const refined = (mean + sweep(step / 2, step)) / 2;
    const hasSettled = Math.abs(refined - mean) < 1e-8 * mean;
    mean = refined;
    if (hasSettled) break;
  }
  return mean * median;
}

export function lifetimeOf(view: PeriodView): Lifetime | null {
  const held = versionsHeld(view);
  if (held.length === 0 || !held.every((version) => version.failureRate !== undefined || version.weibull))
    return null;
  const missionTime = view.subject.model.problem.missionTime ?? 0;
  const reliabilityAt = (time: number): number => chancesAt(view, time).up;
  const [first, last] = [reliabilityAt(0), reliabilityAt(END_OF_TIME)];
  const falls = first > last;
  const end = Math.max(1.2 * missionTime, falls ? timeOf(reliabilityAt, last + (first - last) * 0.02) : 1);
  const times = Array.from({ length: CURVE_POINTS }, (_, at) => (end * at) / (CURVE_POINTS - 1));
  return {
    missionTime,
    meanTimeToFailure:
      last > 0 ? Infinity : falls ? meanLife(reliabilityAt, timeOf(reliabilityAt, first / 2)) : 0,
    curve: [...new Set([...times, missionTime])]
      .sort((a, b) => a - b)
      .map((time) => {
        const { up, down } = chancesAt(view, time);
        return { time, reliability: up, unreliability: down };
      }),
  };
}
