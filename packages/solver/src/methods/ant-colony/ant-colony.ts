import { z } from 'zod';
import type { CatalogModel } from '../../model/catalog-model.js';
import { scoreOf } from '../../model/goal.js';
import { Random } from '../../search/random.js';
import { descend, STRICT_PENALTY } from '../catalog-search/exchanges.js';
import { fitnessOf, Judge, type Design } from '../catalog-search/judge.js';
import type { Method } from '../method.js';
import { amount, count, MOST_STEPS, share } from '../parameters.js';
import { AdaptivePenalty } from './adaptive-penalty.js';
import { Ant } from './ant.js';
import { appealOf, Trail } from './trails.js';

const parameters = z.strictObject({
  ants: count(1, 2000, 'Ants in the colony').default(100),
  iterations: count(1, MOST_STEPS, 'The most iterations').default(300),
  patience: count(1, MOST_STEPS, 'Iterations without a better design after which the search ends').default(
    100,
  ),
  memory: count(0, 2000, 'Feasible ants that are remembered, and go on laying pheromone (u)').default(20),
  appealWeight: amount(
    0,
    10,
    "Weight of a version's reliability per resource against its pheromone (β)",
  ).default(0.3),
  persistence: share('Share of the pheromone that outlasts an iteration (ρ)').default(0.6),
  deposit: amount(0.001, 1000, 'Pheromone that the best ant lays (Q)').default(1),
  exploitation: share('Chance that an ant takes the most attractive version instead of drawing one').default(
    0.1,
  ),
  controlLevel: count(1, 1000, 'Units in a subsystem beyond which ants add the most frugal version').default(
    3,
  ),
  narrowing: amount(0, 100, 'How fast the near-feasibility thresholds narrow (λ)').default(0.4),
  severity: amount(0.1, 10, 'Exponent of the penalty (γ)').default(2),
  exchange: z.boolean().describe("Improve each iteration's best ant by exchanging units").default(true),
});

/** How many of an iteration's best ants enter the memory. */
const RANKED = 5;

function trailsOf({ choices, search }: Judge, appealWeight: number): Trail[] {
  const { limits, resourceWeights } = search.model.goal;
  const matters = (_: number, r: number) => limits[r] < Infinity || resourceWeights[r] > 0;
  return choices.codings.map(({ sold, subsystem: { versions } }) => {
    const appeal = sold.map((v) => appealOf(versions[v].up, versions[v].uses.filter(matters)));
    return new Trail(appeal, appealWeight);
  });
}

export const antColony: Method<CatalogModel, typeof parameters> = {
  id: 'ant-colony',
  title: 'Ant colony',
  description:
    "Zhao's ACSRAP: ants strengthen the weakest subsystem unit by unit, led by pheromone on the versions.",
  kinds: ['redundancy'],
  serves: 'redundancy problems without a demand curve',
  accepts: (problem) => problem.kind === 'redundancy' && problem.demand === undefined,
  seeded: true,
  parameters,
  run(search, settings, seed) {
    const judge = Judge.of(search);
    if (!judge) return;
    const { goal, periods } = search.model;
    const { codings } = judge.choices;
    const random = new Random(seed);
    const trails = trailsOf(judge, settings.appealWeight);
    const penalty = new AdaptivePenalty(
      [periods[0].allowedUnavailability, ...goal.limits],
      settings.narrowing,
      settings.severity,
    );
    const lay = ({ choices }: Design, amount: number) =>
      choices.forEach(({ genes }, s) => trails[s].lay(codings[s].counts(genes), settings.deposit * amount));
    const improved = new Set<number>();
    let memory: Design[] = [];

    for (
      let iteration = 1, improvedAt = 0;
      iteration <= settings.iterations && iteration - improvedAt <= settings.patience;
      iteration++
    ) {
      const before = search.best;
      const colony = Array.from({ length: settings.ants }, () => {
        const design = judge.assess(new Ant(judge, trails, settings, random).build());
        const { unavailability, totals } = judge;
        return { design, score: scoreOf(goal, unavailability, totals), amounts: [unavailability, ...totals] };
      });
      const ranked = colony
        .map(({ design }) => design)
        .sort((a, b) => fitnessOf(a, STRICT_PENALTY) - fitnessOf(b, STRICT_PENALTY));
      const fresh = settings.exchange && ranked.find(({ hash }) => !improved.has(hash));
      if (fresh) {
        improved.add(fresh.hash);
        ranked.unshift(descend(judge, fresh.choices));
      }
      memory = [...ranked.slice(0, RANKED).filter(({ violation }) => violation === 0), ...memory].slice(
        0,
        settings.memory,
      );

      penalty.update(colony, iteration);
      const scores = colony.map((ant) => penalty.penalised(ant));
      const least = Math.min(...scores);
      colony.forEach(({ design }, a) => lay(design, scores[a] > least ? least / scores[a] : 1));
      for (const design of memory) lay(design, 1);
      for (const trail of trails) trail.evaporate(settings.persistence);
      if (search.best !== before) improvedAt = iteration;
    }
  },
};
