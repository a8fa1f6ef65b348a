import { assess } from '../evaluation/assess.js';
import { meanShortfall } from '../evaluation/distribution.js';
import { worstOf, type ScheduleOutcome } from '../evaluation/schedule.js';
import { addUses } from '../evaluation/subsystem.js';
import type { CatalogModel, Schedule } from '../model/catalog-model.js';
import { CAPACITY_SCALE } from '../model/demand.js';
import { scoreOf, type Goal, type Outcome } from '../model/goal.js';
import { isCatalogModel, type AllocationModel, type Model, type Solution } from '../model/model.js';
import type { Candidate, Figures, PeriodFigures, Purchase } from './types.js';

/** Takes the noise of binary sums off a total: 15.870000000000001 becomes 15.87. */
export const tidy = (amount: number): number => +amount.toPrecision(15);

export const objectiveOf = (goal: Goal, outcome: Outcome): number =>
  goal.maximisesAvailability
    ? outcome.availability
    : tidy(scoreOf(goal, outcome.unavailability, outcome.totals));

function figuresOf(goal: Goal, outcome: Outcome): Figures {
  return {
    objective: objectiveOf(goal, outcome),
    availability: outcome.availability,
    unavailability: outcome.unavailability,
    totals: Object.fromEntries(goal.resources.map((name, r) => [name, tidy(outcome.totals[r])])),
  };
}

function purchasesOf(model: CatalogModel, bought: number[][]): Purchase[] {
  return model.subsystems.map(({ versions }, s) => {
    const entries: [string, number][] = [];
    bought[s].forEach((count, v) => count > 0 && entries.push([versions[v].name, count]));
    return Object.fromEntries(entries);
  });
}

function describeSchedule(model: CatalogModel, schedule: Schedule, outcome: ScheduleOutcome): Candidate {
  const { goal } = model;
  const periods = model.periods.map(({ year, demand, target, presentFactor }, t): PeriodFigures => {
    const { up, down, delivery } = outcome.periods[t];
    const totals = goal.resources.map(() => 0);
    model.subsystems.forEach((subsystem, s) => addUses(totals, goal, subsystem, schedule[t][s]));
    const cost = totals[goal.cost] ?? 0;
    return {
      year,
      purchases: purchasesOf(model, schedule[t]),
      cost: tidy(cost),
      presentCost: tidy(cost * presentFactor),
      target: target ?? null,
      availability: up,
      unavailability: down,
      lossOfLoad: down * demand.duration,
      unservedDemand: (meanShortfall(delivery, demand) * demand.duration) / CAPACITY_SCALE,
    };
  });
  const { lossOfLoad, unservedDemand } = periods[outcome.periods.indexOf(worstOf(outcome.periods))];
  const figures = { ...figuresOf(goal, outcome), ...(model.multiState && { lossOfLoad, unservedDemand }) };
  return model.kind === 'expansion'
    ? { ...figures, design: null, plan: periods.map((period) => period.purchases), periods }
    : { ...figures, design: periods[0].purchases, plan: null };
}

/** A solution in the words of the problem document. Pass its outcome if that is known. */
export function describeSolution<M extends Model>(
  model: M,
  solution: Solution<M>,
  outcome = assess(model, solution),
): Candidate {
  if (isCatalogModel(model)) return describeSchedule(model, solution as Schedule, outcome as ScheduleOutcome);
  const design = solution as Solution<AllocationModel>;
  return { ...figuresOf(model.goal, outcome), design, plan: null };
}
