import { reliabilityLoss } from '../evaluation/allocation.js';
import type { ReliabilityChoice, ReliabilityModel } from '../model/allocation-model.js';
import { Random } from '../search/random.js';
import { apportion } from './allocation-search/apportion.js';
import {
  crossUnits,
  drawUnits,
  evolutionParameters,
  evolve,
  perCount,
  unitShedder,
} from './allocation-search/evolution.js';
import { clamp, rate, reliabilityRange } from './allocation-search/rating.js';
import type { Method } from './method.js';

// These operators work on each stage's loss, −ln of its availability: the losses add up to the target's.

/** Random shares of `total`: the gaps between sorted uniform numbers. */
export function drawLosses(count: number, total: number, random: Random): number[] {
  const cuts = [0, ...Array.from({ length: count - 1 }, () => random.uniform()).sort((a, b) => a - b), 1];
  return cuts.slice(1).map((cut, s) => total * (cut - cuts[s]));
}

/** The availabilities' weighted geometric mean, which keeps their product. */
export function crossLosses(first: number[], second: number[], share: number): number[] {
  return first.map((loss, s) => share * loss + (1 - share) * second[s]);
}

/** Gives one stage a new loss, and balances it in another. */
export function mutateLosses(losses: number[], random: Random): number[] {
  if (losses.length < 2) return losses;
  const one = random.integer(0, losses.length - 1);
  const other = (one + random.integer(1, losses.length - 1)) % losses.length;
  const both = losses[one] + losses[other];
  const loss = random.between(0, both);
  return losses.with(one, loss).with(other, both - loss);
}

/** Gives a function from counts and losses to the design whose losses add up to `total`, as its ranges allow. */
function placer(
  model: ReliabilityModel,
  total: number,
): (counts: number[], losses: number[]) => ReliabilityChoice[] {
  const ranges = model.subsystems.map(reliabilityRange);
  const lossRange = perCount((s, units) => ({
    min: reliabilityLoss({ units, availability: ranges[s].max }),
    max: reliabilityLoss({ units, availability: ranges[s].min }),
  }));
  return (counts, losses) => {
    const lossRanges = counts.map((units, s) => lossRange(s, units));
    return apportion(losses, lossRanges, total).map((loss, s) => {
      const availability = -Math.expm1(Math.log(-Math.expm1(-loss)) / counts[s]);
      return { units: counts[s], availability: clamp(availability || 0, ranges[s]) };
    });
  };
}

export const boundaryEvolution: Method<ReliabilityModel, typeof evolutionParameters> = {
  id: 'boundary-evolution',
  title: 'Boundary evolution',
  description: 'Ratle, Ait-Kadi and Rebaiaia: evolution among the designs that meet the target exactly.',
  kinds: ['reliability-allocation'],
  serves: 'reliability-allocation problems that minimise cost',
  accepts: (problem) => problem.objective === 'cost',
  seeded: true,
  parameters: evolutionParameters,
  run(search, settings, seed) {
    const { model } = search;
    const { subsystems, problem } = model;
    if (!problem.target) {
      // Without a target there is no boundary, and the least of everything is the cheapest.
      rate(
        search,
        subsystems.map(({ minUnits, availability }) => ({ units: minUnits, availability: availability.min })),
      );
      return;
    }
    const random = new Random(seed);
    // Half of the target's tolerance is kept as a margin against rounding.
    const total = -Math.log(problem.target - Math.min(5e-13, problem.target / 2));
    const [shedUnits, place] = [unitShedder(model, random), placer(model, total)];
    const settle = (counts: number[], losses: number[]) => {
      shedUnits(counts);
      return place(counts, losses);
    };
    const draw = () =>
      settle(
        subsystems.map((stage) => drawUnits(stage, random)),
        drawLosses(subsystems.length, total, random),
      );
    const breed = (first: ReliabilityChoice[], second: ReliabilityChoice[], mutates: boolean) => {
      const counts = crossUnits(first, second, random);
      const losses = crossLosses(first.map(reliabilityLoss), second.map(reliabilityLoss), random.uniform());
      if (mutates && random.chance(0.5)) return settle(counts, mutateLosses(losses, random));
      const s = random.integer(0, counts.length - 1);
      if (mutates) counts[s] = drawUnits(subsystems[s], random, counts[s]);
      return settle(counts, losses);
    };
    evolve(search, settings, { draw, breed }, random);
  },
};
