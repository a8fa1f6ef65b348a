import { z } from 'zod';
import type { CatalogModel } from '../model/catalog-model.js';
import { Random } from '../search/random.js';
import { Breeder } from './catalog-search/breeding.js';
import { findFirstDesign } from './catalog-search/first-design.js';
import { Judge } from './catalog-search/judge.js';
import { SteadyPopulation } from './catalog-search/steady-population.js';
import type { Method } from './method.js';
import { count, MOST_STEPS, penalty, populationSize, share } from './parameters.js';

const RESTART_SIZE = 100;

const parameters = z.strictObject({
  population: populationSize.default(500),
  offspring: count(1, MOST_STEPS, 'Children bred in one cycle').default(2000),
  cycles: count(1, MOST_STEPS, 'Cycles; each fills the population up with random designs').default(200),
  patience: count(
    1,
    MOST_STEPS,
    'Cycles without a better design before the population is drawn afresh',
  ).default(3),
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
    findFirstDesign(judge, seed);
    const random = new Random(seed);
    const breeder = new Breeder(judge.choices, random);
    const emptyPopulation = (): SteadyPopulation =>
      new SteadyPopulation(settings.penalty, ({ hash }) => hash);
    let [population, size] = [emptyPopulation(), settings.population];
    for (let cycle = 0, idle = 0; cycle < settings.cycles; cycle++) {
      if (idle === settings.patience) {
        // A smaller population settles sooner, so the remaining cycles try more starts.
        [population, size] = [emptyPopulation(), Math.min(size, RESTART_SIZE)];
      }
      const { members } = population;
      const [leader] = members;
      population.replenish(size, () => judge.assess(judge.choices.draw(random)));
      for (let bred = 0; bred < settings.offspring && members.length > 1; bred++) {
        const child = breeder.cross(random.pick(members).choices, random.pick(members).choices);
        if (random.chance(settings.mutationRate)) breeder.mutate(child);
        population.cull(judge.assess(child));
      }
      idle = members[0] === leader ? idle + 1 : 0;
    }
  },
};
