import { z } from 'zod';
import type { CatalogModel } from '../model/catalog-model.js';
import { Random } from '../search/random.js';
import { Breeder } from './catalog-search/breeding.js';
import { Judge } from './catalog-search/judge.js';
import { SteadyPopulation } from './catalog-search/steady-population.js';
import type { Method } from './method.js';
import { count, MOST_STEPS, penalty, populationSize, share } from './parameters.js';

const parameters = z.strictObject({
  population: populationSize.default(500),
  offspring: count(1, MOST_STEPS, 'Children bred in one cycle').default(2000),
  cycles: count(1, MOST_STEPS, 'Cycles; each fills the population up with random designs').default(200),
  mutationRate: share('Chance that a child mutates').default(1),
  penalty: penalty.default(5),
});

export const genitor: Method<CatalogModel, typeof parameters> = {
  id: 'genitor',
  title: 'GENITOR',
  description:
    "The steady-state genetic algorithm of Ouzineb's comparisons: each child replaces the worst design.",
  kinds: ['redundancy', 'expansion'],
  serves: 'redundancy and expansion problems',
  seeded: true,
  parameters,
  run(search, settings, seed) {
    const judge = Judge.of(search);
    if (!judge) return;
    const random = new Random(seed);
    const breeder = new Breeder(judge.choices, random);
    const population = new SteadyPopulation(settings.penalty, ({ hash }) => hash);
    const { members } = population;
    for (let cycle = 0; cycle < settings.cycles; cycle++) {
      population.replenish(settings.population, () => judge.assess(judge.choices.draw(random)));
      for (let bred = 0; bred < settings.offspring && members.length > 1; bred++) {
        const child = breeder.cross(random.pick(members).choices, random.pick(members).choices);
        if (random.chance(settings.mutationRate)) breeder.mutate(child);
        population.cull(judge.assess(child));
      }
    }
  },
};
