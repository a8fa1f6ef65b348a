import { z } from 'zod';
import type { Range, RateChoice, RateModel, RateStage } from '../model/allocation-model.js';
import { Random } from '../search/random.js';
import { drawUnits, tournament } from './allocation-search/evolution.js';
import { clamp, fewestUnits, rate, type Rated } from './allocation-search/rating.js';
import type { Method } from './method.js';
import { amount, crossoverRate, generations, populationSize, share, tournamentSize } from './parameters.js';

const parameters = z.strictObject({
  population: populationSize.default(60),
  generations: generations.default(200),
  crossoverRate: crossoverRate.default(0.5),
  mutationRate: share('Chance, for each gene, that it sets off a mutation of its design').default(0.02),
  mutatedShare: share("Share of a child's subsystems that a mutation changes").default(0.2),
  mutationStep: amount(0.001, 1, 'Typical share by which a mutation changes a rate').default(0.05),
  tournament: tournamentSize.default(2),
  immigration: share(
    'Share of the population that is replaced after a quarter of the generations without progress',
  ).default(0.5),
  targetPenalty: amount(0.001, 1e6, 'Weight of a missed target, relative to the objective (δ1)').default(1),
  limitPenalty: amount(0.001, 1e6, 'Weight of a broken cost limit, relative to the objective (δ2)').default(
    100,
  ),
});

type Settings = z.output<typeof parameters>;

/** One-point crossover, at the same place in the rows of counts, failure rates and repair rates. */
export function crossAt<Gene>(first: readonly Gene[], second: readonly Gene[], cut: number): Gene[][] {
  return [
    [...first.slice(0, cut), ...second.slice(cut)],
    [...second.slice(0, cut), ...first.slice(cut)],
  ];
}

/** Evenly over the orders of magnitude, since a range of rates often spans several. */
const drawRate = (range: Range, random: Random) =>
  clamp(range.min * (range.max / range.min) ** random.uniform(), range);

const drawStage = (stage: RateStage, random: Random): RateChoice => ({
  units: drawUnits(stage, random),
  failureRate: drawRate(stage.failureRate, random),
  repairRate: drawRate(stage.repairRate, random),
});

/** A unit more or fewer; half the time with the failure rate at which the subsystem is as available as before. */
function recount(
  stage: RateStage,
  { units, failureRate, repairRate }: RateChoice,
  random: Random,
): RateChoice {
  const count = clamp(units + random.pick([-1, 1]), { min: fewestUnits(stage), max: stage.maxUnits });
  if (random.chance(0.5)) return { units: count, failureRate, repairRate };
  const odds = (1 + repairRate / failureRate) ** (units / count) - 1;
  return {
    units: count,
    failureRate: clamp(repairRate / odds || failureRate, stage.failureRate),
    repairRate,
  };
}

function mutate(model: RateModel, design: RateChoice[], settings: Settings, random: Random): RateChoice[] {
  const child = [...design];
  // Mostly small steps, and now and then a long one.
  const step = settings.mutationStep / random.uniform();
  const shake = (value: number, range: Range) => clamp(value * Math.exp(step * random.normal()), range);
  // On a limit, one subsystem can gain only if another gives way.
  for (let n = Math.round(settings.mutatedShare * design.length) + random.integer(0, 1) || 2; n > 0; n--) {
    const s = random.integer(0, design.length - 1);
    const stage = model.subsystems[s];
    const { units, failureRate, repairRate } = random.chance(0.5)
      ? recount(stage, child[s], random)
      : child[s];
    child[s] = {
      units,
      failureRate: shake(failureRate, stage.failureRate),
      repairRate: shake(repairRate, stage.repairRate),
    };
  }
  return child;
}

export const penaltyGenetic: Method<RateModel, typeof parameters> = {
  id: 'penalty-genetic',
  title: 'Penalty genetic algorithm',
  description:
    'Elegbede and Adjallah: a genetic algorithm with an exterior penalty, tournaments and immigration.',
  kinds: ['rate-allocation'],
  serves: 'rate-allocation problems',
  seeded: true,
  parameters,
  run(search, settings, seed) {
    const { model } = search;
    const random = new Random(seed);
    const fitness = ({ outcome, shortfall, excess }: Rated<RateChoice>) =>
      Math.log(outcome.score + 1e-300) + settings.targetPenalty * shortfall + settings.limitPenalty * excess;
    const member = (design: RateChoice[]) => ({ design, fitness: fitness(rate(search, design)) });
    const draw = () => member(model.subsystems.map((stage) => drawStage(stage, random)));

    const mutationChance = 1 - (1 - settings.mutationRate) ** (3 * model.subsystems.length);
    let population = Array.from({ length: settings.population }, draw);
    let [record, improvedAt] = [Infinity, 0];
    for (let generation = 0; generation < settings.generations; generation++) {
      const parents = population.sort((a, b) => a.fitness - b.fitness || 0);
      if (parents[0].fitness < record) [record, improvedAt] = [parents[0].fitness, generation];
      population = [parents[0]];
      while (population.length < settings.population) {
        const pair = [0, 1].map(() => tournament(parents, settings.tournament, random));
        const crosses = random.chance(settings.crossoverRate);
        const mutates = random.chance(mutationChance);
        const cut = crosses ? random.integer(1, model.subsystems.length) : 0;
        const children = crossAt(pair[0].design, pair[1].design, cut);
        if (mutates)
          population.push(...children.map((child) => member(mutate(model, child, settings, random))));
        else population.push(...(crosses ? children.map(member) : pair));
      }
      population.length = settings.population;
      if (generation - improvedAt > settings.generations >> 2) {
        population = population.map((old, at) =>
          at > 0 && random.chance(settings.immigration) ? draw() : old,
        );
        improvedAt = generation;
      }
    }
  },
};
