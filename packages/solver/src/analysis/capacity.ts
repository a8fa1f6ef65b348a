import {
  forEachLevel,
  inSeries,
  tailsOf,
  TooManyCapacitiesError,
  type Distribution,
} from '../evaluation/distribution.js';
import { deliveryOf } from '../evaluation/subsystem.js';
import { CAPACITY_SCALE } from '../model/demand.js';
import type { PeriodView } from './period-view.js';
import type { CapacityStep, LevelAnalysis } from './types.js';

/** More points than this show nothing more in a chart, so neighbours are joined. */
const MOST_POINTS = 400;

/** Runs of neighbouring indexes, as [first, end); the last index always has a run of its own. */
function runsOf(count: number): [number, number][] {
  const length = Math.max(1, Math.ceil((count - 1) / (MOST_POINTS - 1)));
  const runs: [number, number][] = [];
  for (let first = 0; first < count - 1; first += length)
    runs.push([first, Math.min(count - 1, first + length)]);
  return [...runs, [count - 1, count]];
}

const sumOf = (values: number[], [first, end]: [number, number]): number =>
  values.slice(first, end).reduce((a, b) => a + b);

/** Beyond the peak demand too, unless there are too many different amounts up there. */
function fullDelivery({ subject, bought, stopper, delivery }: PeriodView): Distribution {
  try {
    return inSeries(
      subject.model.subsystems.map((each, s) => deliveryOf(each, bought[s], Infinity, stopper.spend)),
    );
  } catch (error) {
    if (error instanceof TooManyCapacitiesError) return delivery;
    throw error;
  }
}

export function capacitySteps(view: PeriodView): CapacityStep[] {
  const delivery = fullDelivery(view);
  const tails = tailsOf(delivery);
  let below = 0;
  return runsOf(delivery.masses.length).map((run) => {
    const probability = sumOf(delivery.masses, run);
    const atLeast = below < 0.5 ? 1 - below : tails[run[0]];
    const step = { capacity: delivery.capacities[run[0]] / CAPACITY_SCALE, probability, atLeast, below };
    below += probability;
    return step;
  });
}

export function levelFigures({ period, delivery }: PeriodView): LevelAnalysis[] {
  const { levels, weights, duration } = period.demand;
  const runs = runsOf(levels.length);
  const tails = tailsOf({ capacities: levels, masses: weights });
  const figures: LevelAnalysis[] = [];
  forEachLevel(
    delivery,
    runs.map(([first]) => levels[first]),
    (at, availability, unavailability) =>
      figures.push({
        level: levels[runs[at][0]] / CAPACITY_SCALE,
        duration: +(sumOf(weights, runs[at]) * duration).toPrecision(12),
        timeAtLeast: Math.min(1, tails[runs[at][0]]),
        availability,
        unavailability,
      }),
  );
  return figures;
}
