import { z } from 'zod';
import type { CatalogModel } from '../model/catalog-model.js';
import { Random } from '../search/random.js';
import { Breeder } from './catalog-search/breeding.js';
import { findFirstDesign } from './catalog-search/first-design.js';
import { Judge } from './catalog-search/judge.js';
import { SteadyPopulation } from './catalog-search/steady-population.js';
import { addressOf, SubspaceSearch } from './catalog-search/subspace-search.js';
import type { Method } from './method.js';
import { count, MOST_STEPS, neighbours, patience, penalty, populationSize, share } from './parameters.js';

const parameters = z.strictObject({
  population: populationSize.default(50),
  offspring: count(1, MOST_STEPS, 'Children bred in one cycle').default(50),
  cycles: count(1, MOST_STEPS, 'Cycles; each fills the population up with random designs').default(10),
  patience: patience.default(20),
  revisit: z.boolean().describe('Whether a subspace may be searched again in a later cycle').default(true),
  shiftRate: share('Share of the children that are the best design, moved to a nearby subspace').default(0.5),
  neighbours: neighbours.default(2000),
  penalty: penalty.default(5),
});

export const tabuGenetic: Method<CatalogModel, typeof parameters> = {
  id: 'tabu-genetic',
  title: 'Tabu-genetic search',
  description:
    "Ouzineb's SP/TG: a genetic algorithm picks the subspaces, and tabu search finds the best design in each.",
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
    const subspace = new SubspaceSearch(judge, random, settings);
    const population = new SteadyPopulation(settings.penalty, ({ choices }) => addressOf(choices));
    const { members } = population;
    const longestStride = 1 + (search.model.subsystems.length >> 2);
    const explored = new Set<number>();
    for (let cycle = 0; cycle < settings.cycles; cycle++) {
      if (settings.revisit) explored.clear();
      population.replenish(settings.population, () => judge.assess(judge.choices.draw(random)));
      for (let bred = 0; bred < settings.offspring && (bred === 0 || members.length > 1); bred++) {
        const stride = random.integer(-longestStride, longestStride);
        const shifted = random.chance(settings.shiftRate) ? subspace.shift(members[0].choices, stride) : null;
        const child = shifted ?? breeder.cross(random.pick(members).choices, random.pick(members).choices);
        const address = addressOf(child);
        population.cull(explored.has(address) ? judge.assess(child) : subspace.run(child));
        explored.add(address);
      }
    }
  },
};
