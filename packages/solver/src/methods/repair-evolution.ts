import { reliabilityCost } from '../evaluation/allocation.js';
import type { Range, ReliabilityChoice, ReliabilityModel } from '../model/allocation-model.js';
import { LIMIT_TOLERANCE } from '../model/goal.js';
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
import { clamp, reliabilityRange } from './allocation-search/rating.js';
import type { Method } from './method.js';
import { amount } from './parameters.js';

const parameters = evolutionParameters.extend({
  cooling: amount(0, 20, 'How fast mutations of the reliabilities shrink over the generations (b)').default(
    2,
  ),
});

/** Gives a function that scales every stage's cost by one factor, through its reliability, to spend the budget. */
export function costRepairer(model: ReliabilityModel): (design: ReliabilityChoice[]) => ReliabilityChoice[] {
  const { goal, subsystems } = model;
  const ranges = subsystems.map(reliabilityRange);
  const budget = goal.limits[goal.cost] / (1 + LIMIT_TOLERANCE);
  const costRange = perCount((s, units) => ({
    min: reliabilityCost(model, subsystems[s], { units, availability: ranges[s].min }),
    max: reliabilityCost(model, subsystems[s], { units, availability: ranges[s].max }),
  }));
  return (design) => {
    if (budget === Infinity) return design.map(({ units }, s) => ({ units, availability: ranges[s].max }));
    const costs = design.map((choice, s) => reliabilityCost(model, subsystems[s], choice));
    const costRanges = design.map(({ units }, s) => costRange(s, units));
    return apportion(costs, costRanges, budget).map((cost, s) => {
      const availability = design[s].availability ** ((costs[s] / cost) ** (1 / subsystems[s].beta));
      return { units: design[s].units, availability: clamp(availability || 0, ranges[s]) };
    });
  };
}

/** Moves a value toward either end of its range, by a normal step that is cut off at three deviations. */
export function shake(value: number, range: Range, strength: number, random: Random): number {
  const end = random.chance(0.5) ? range.max : range.min;
  const deviations = Math.abs(random.normal());
  return clamp(value + (end - value) * (Math.min(deviations, 3) / 3) * strength, range);
}

export const repairEvolution: Method<ReliabilityModel, typeof parameters> = {
  id: 'repair-evolution',
  title: 'Repair evolution',
  description:
    'Ratle, Ait-Kadi and Rebaiaia: evolution in which each child is repaired to lie on the limits.',
  kinds: ['reliability-allocation'],
  serves: 'reliability-allocation problems that maximise availability',
  accepts: (problem) => problem.objective === 'availability',
  seeded: true,
  parameters,
  run(search, settings, seed) {
    const { model } = search;
    const { subsystems } = model;
    const random = new Random(seed);
    const ranges = subsystems.map(reliabilityRange);
    const [shedUnits, repairCost] = [unitShedder(model, random), costRepairer(model)];
    // A stage whose count changes keeps its availability, or few changes of a count would survive.
    const repair = (counts: number[], availabilities: number[], wanted = [...counts]) => {
      shedUnits(wanted);
      const design = wanted.map((units, s) => ({
        units,
        availability:
          units === counts[s]
            ? availabilities[s]
            : clamp(1 - (1 - availabilities[s]) ** (counts[s] / units), ranges[s]),
      }));
      return repairCost(design);
    };
    const draw = () =>
      repair(
        subsystems.map((stage) => drawUnits(stage, random)),
        ranges.map(({ min, max }) => random.between(min, max)),
      );
    const breed = (
      first: ReliabilityChoice[],
      second: ReliabilityChoice[],
      mutates: boolean,
      age: number,
    ) => {
      const counts = crossUnits(first, second, random);
      const blend = first.map(({ availability }, s) => random.between(availability, second[s].availability));
      if (mutates && random.chance(0.5)) {
        const strength = (1 - age) ** settings.cooling;
        return repair(
          counts,
          blend.map((value, s) => shake(value, ranges[s], strength, random)),
        );
      }
      const s = random.integer(0, counts.length - 1);
      return repair(
        counts,
        blend,
        counts.with(s, mutates ? drawUnits(subsystems[s], random, counts[s]) : counts[s]),
      );
    };
    evolve(search, settings, { draw, breed }, random);
  },
};
