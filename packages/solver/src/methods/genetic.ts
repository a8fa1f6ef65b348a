import { z } from 'zod';
import type { CatalogModel } from '../model/catalog-model.js';
import { Random } from '../search/random.js';
import { crossFragment } from './catalog-search/breeding.js';
import type { Choice, Choices } from './catalog-search/choices.js';
import { findFirstDesign } from './catalog-search/first-design.js';
import { fitnessOf, Judge, type Design } from './catalog-search/judge.js';
import { isUnmixed } from './catalog-search/serving.js';
import type { Method } from './method.js';
import {
  count,
  crossoverRate,
  generations,
  MOST_STEPS,
  penalty,
  populationSize,
  share,
} from './parameters.js';

const parameters = z.strictObject({
  population: populationSize.default(100),
  generations: generations.default(500),
  crossoverRate: crossoverRate.default(0.8),
  mutationRate: share(
    'Chance that a gene mutates; with more than five subsystems, the same number of genes do',
  ).default(0.2),
  patience: count(
    1,
    MOST_STEPS,
    'Generations without a better parent before a fresh population is drawn',
  ).default(15),
  penalty: penalty.default(5),
});

/** The genes of the paper's systems, for which its mutation rate was set. */
const PAPER_GENES = 10;

/** Chaaban's chromosome: the count of each subsystem, then the version of each. */
export function chromosomeOf(design: readonly Choice[]): number[] {
  return [0, 1].flatMap((gene) => design.map(({ genes }) => genes[gene] ?? 0));
}

function decode(chromosome: number[], choices: Choices, random: Random): Choice[] {
  return choices.codings.map((coding, s) => {
    const genes = [chromosome[s], chromosome[choices.codings.length + s]].slice(0, coding.width);
    coding.legalise(genes, random);
    return choices.of(s, genes);
  });
}

function mutate(chromosome: number[], rate: number, { codings }: Choices, random: Random): void {
  chromosome.forEach((value, at) => {
    if (!random.chance(rate)) return;
    const coding = codings[at % codings.length];
    if (at >= codings.length) chromosome[at] = random.integer(0, Math.max(0, coding.sold.length - 1));
    else if (random.chance(0.3)) chromosome[at] = coding.draw(random)[0] ?? 0;
    else chromosome[at] = Math.max(0, value + (random.chance(0.5) ? 1 : -1));
  });
}

export const genetic: Method<CatalogModel, typeof parameters> = {
  id: 'genetic',
  title: 'Genetic algorithm',
  description:
    'Chaaban, Schwarz and Börcsök: the two best designs breed each new generation of counts and versions.',
  kinds: ['redundancy'],
  serves: 'redundancy problems without mixing',
  accepts: isUnmixed,
  seeded: true,
  parameters,
  run(search, settings, seed) {
    const judge = Judge.of(search);
    if (!judge) return;
    findFirstDesign(judge, seed);
    const { choices } = judge;
    const random = new Random(seed);
    const length = 2 * choices.codings.length;
    const rate = settings.mutationRate * Math.min(1, PAPER_GENES / length);
    const fitness = (design: Design) => fitnessOf(design, settings.penalty);
    const draw = () => judge.assess(choices.draw(random));

    let population: Design[] = [];
    let [record, idle] = [Infinity, settings.patience];
    for (let generation = 0; generation < settings.generations; generation++) {
      if (idle >= settings.patience)
        [population, record] = [Array.from({ length: settings.population }, draw), Infinity];
      const [first, ...others] = population.sort((a, b) => fitness(a) - fitness(b));
      const second = others.find(({ hash }) => hash !== first.hash) ?? first;
      idle = fitness(first) < record ? 0 : idle + 1;
      record = Math.min(record, fitness(first));

      const parents = [chromosomeOf(first.choices), chromosomeOf(second.choices)];
      population = [first, second];
      do {
        const cut = random.chance(settings.crossoverRate) ? random.integer(1, length - 1) : 0;
        for (const [head, tail] of [parents, parents.toReversed()]) {
          const child = crossFragment(head, tail, 0, cut);
          mutate(child, rate, choices, random);
          population.push(judge.assess(decode(child, choices, random)));
        }
      } while (population.length < settings.population);
    }
  },
};
