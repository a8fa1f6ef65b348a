import { z } from 'zod';
import { reliabilityUses } from '../../evaluation/allocation.js';
import type { ReliabilityChoice, ReliabilityModel } from '../../model/allocation-model.js';
import type { Random } from '../../search/random.js';
import type { Search } from '../../search/search.js';
import { count, generations, populationSize, share, tournamentSize } from '../parameters.js';
import { compareRated, fewestUnits, rate } from './rating.js';

export const evolutionParameters = z.strictObject({
  population: populationSize
    .describe('Designs in the population; by default 40 for 5 stages, rising to 100 for 25')
    .optional(),
  generations: generations
    .describe('Generations to breed; by default 300 for 5 stages, rising to 1,000 for 25')
    .optional(),
  tournament: tournamentSize
    .describe('Designs that compete to become a parent; by default 3 or 4')
    .optional(),
  survivors: count(0, 2000, 'Best designs that pass to the next generation; by default a tenth').optional(),
  mutationRate: share('Chance that a child mutates').default(0.5),
});

type Design = ReliabilityChoice[];

export interface Operators {
  draw(): Design;
  /** `age` runs from 0 in the first generation to 1 after the last. */
  breed(first: Design, second: Design, mutates: boolean, age: number): Design;
}

/** The best of `size` members drawn at random, from a population that is sorted best first. */
export function tournament<Member>(sorted: readonly Member[], size: number, random: Random): Member {
  let winner = sorted.length - 1;
  for (let n = 0; n < size; n++) winner = Math.min(winner, random.integer(0, sorted.length - 1));
  return sorted[winner];
}

/** The generational scheme that both of Ratle, Ait-Kadi and Rebaiaia's methods share. */
export function evolve(
  search: Search<ReliabilityModel>,
  settings: z.output<typeof evolutionParameters>,
  operators: Operators,
  random: Random,
): void {
  const length = Math.min(1, Math.max(0, (search.model.subsystems.length - 5) / 20));
  const scaled = (small: number, large: number) => Math.round(small + length * (large - small));
  const {
    population: size = scaled(40, 100),
    generations = scaled(300, 1000),
    tournament: rivals = scaled(3, 4),
  } = settings;
  const survivors = Math.min(settings.survivors ?? Math.round(size / 10), size - 1);

  let population = Array.from({ length: size }, () => rate(search, operators.draw()));
  for (let generation = 0; generation < generations; generation++) {
    const parents = population.sort((a, b) => compareRated(a, b));
    const parent = () => tournament(parents, rivals, random).design;
    population = parents.slice(0, survivors);
    while (population.length < size) {
      const mutates = random.chance(settings.mutationRate);
      population.push(rate(search, operators.breed(parent(), parent(), mutates, generation / generations)));
    }
  }
}

/** Beyond this, the e^(m/4) in cost and weight makes a count unlikely to be the best. */
const USUAL_UNITS = 10;

/** A random count; with `near`, half the time one next to it. */
export function drawUnits(
  stage: { minUnits: number; maxUnits: number },
  random: Random,
  near?: number,
): number {
  const [least, most] = [fewestUnits(stage), stage.maxUnits];
  if (near === undefined || random.chance(0.5))
    return random.integer(least, Math.min(most, least + USUAL_UNITS - 1));
  return Math.max(least, Math.min(most, near + (random.chance(0.5) ? 1 : -1)));
}

/** Uniform crossover of the counts. */
export const crossUnits = (first: Design, second: Design, random: Random): number[] =>
  first.map(({ units }, s) => (random.chance(0.5) ? units : second[s].units));

/** Remembers what depends only on a stage and its count. */
export function perCount<Value>(
  compute: (stage: number, units: number) => Value,
): (stage: number, units: number) => Value {
  const known: Value[][] = [];
  return (stage, units) => ((known[stage] ??= [])[units] ??= compute(stage, units));
}

/** Gives a function that takes units from random stages until the weight and the volume are within their limits. */
export function unitShedder(model: ReliabilityModel, random: Random): (counts: number[]) => void {
  const { goal, subsystems } = model;
  const limited = goal.limits.flatMap((limit, r) => (r !== goal.cost && limit < Infinity ? r : []));
  const usesOf = perCount((s, units) => reliabilityUses(model, subsystems[s], { units, availability: 0 }));
  return (counts) => {
    const totals = limited.map((r) => counts.reduce((sum, units, s) => sum + usesOf(s, units)[r], 0));
    const isOver = () => limited.some((r, i) => totals[i] > goal.limits[r]);
    const open = isOver() ? [...counts.keys()].filter((s) => counts[s] > fewestUnits(subsystems[s])) : [];
    while (open.length > 0 && isOver()) {
      const at = random.integer(0, open.length - 1);
      const s = open[at];
      if (--counts[s] === fewestUnits(subsystems[s])) open.splice(at, 1);
      limited.forEach((r, i) => (totals[i] -= usesOf(s, counts[s] + 1)[r] - usesOf(s, counts[s])[r]));
    }
  };
}
