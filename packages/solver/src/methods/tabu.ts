import { z } from 'zod';
import type { CatalogModel } from '../model/catalog-model.js';
import { Random } from '../search/random.js';
import type { Choice } from './catalog-search/choices.js';
import { findFirstDesign } from './catalog-search/first-design.js';
import { fitnessOf, Judge } from './catalog-search/judge.js';
import { isUnmixed } from './catalog-search/serving.js';
import { SubspaceSearch } from './catalog-search/subspace-search.js';
import type { Method } from './method.js';
import { count, MOST_STEPS, neighbours, patience, penalty } from './parameters.js';

const parameters = z.strictObject({
  patience: patience.default(100),
  subspaces: count(
    1,
    MOST_STEPS,
    'Subspaces without a better design after which the search ends (mngi)',
  ).default(150),
  neighbours: neighbours.default(2000),
  penalty: penalty.default(5),
});

/** A sweep through the addresses starts again, from a random design, after this many subspaces in which it got no better. */
const SWEEP_PATIENCE = 3;

export const tabu: Method<CatalogModel, typeof parameters> = {
  id: 'tabu',
  title: 'Tabu search',
  description:
    'Ouzineb: tabu search in one subspace after another, each holding the designs whose genes have one sum.',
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
    const subspace = new SubspaceSearch(judge, random, settings);
    const longestStride = Math.ceil(choices.codings.reduce((sum, { sold }) => sum + sold.length, 0) / 12);

    let start: Choice[] | null = choices.codings.map((coding, s) => choices.of(s, coding.fewest(0)));
    let [record, sweepRecord, sweepIdle] = [Infinity, Infinity, 0];
    for (let idle = 0; idle < settings.subspaces; idle++) {
      if (!start || sweepIdle++ >= SWEEP_PATIENCE) [start, sweepRecord] = [choices.draw(random), Infinity];
      const best = subspace.run(start);
      const fitness = fitnessOf(best, settings.penalty);
      if (fitness < sweepRecord) [sweepRecord, sweepIdle] = [fitness, 0];
      if (fitness < record - 1e-12) [record, idle] = [fitness, -1];
      start = subspace.shift(best.choices, random.integer(1, longestStride));
    }
  },
};
