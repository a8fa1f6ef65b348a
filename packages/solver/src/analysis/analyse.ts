import { z } from 'zod';
import type { DesignInput } from '../evaluate.js';
import { assess } from '../evaluation/assess.js';
import { chancesAgainst, meanShortfall } from '../evaluation/distribution.js';
import { CAPACITY_SCALE } from '../model/demand.js';
import { isCatalogModel } from '../model/model.js';
import { tidy } from '../result/describe.js';
import { parseOptions, stopFields } from '../search/options.js';
import { Stopper, untilStopped, type StopOptions } from '../search/stopping.js';
import { capacitySteps, levelFigures } from './capacity.js';
import { lifetimeOf } from './lifetime.js';
import { PeriodView } from './period-view.js';
import { subjectOf, type Subject } from './subject.js';
import type { Analysis, LimitAnalysis, PeriodAnalysis } from './types.js';
import { weakPoints } from './weak-points.js';

const HOURS_PER_YEAR = 8760;
const REACHED = 1e-6;

function analysePeriod(view: PeriodView, totals: number[]): PeriodAnalysis {
  const { kind, multiState } = view.subject.model;
  const { year, target, demand } = view.period;
  const { up, down } = chancesAgainst(view.delivery, demand);
  const lifetime = lifetimeOf(view);
  return {
    year: kind === 'expansion' ? year : null,
    availability: up,
    unavailability: down,
    target: target ?? null,
    targetSlack: target === undefined ? null : 1 - target - down,
    downtimeHoursPerYear: lifetime ? null : down * HOURS_PER_YEAR,
    lossOfLoad: multiState ? down * demand.duration : null,
    unservedDemand: multiState
      ? (meanShortfall(view.delivery, demand) * demand.duration) / CAPACITY_SCALE
      : null,
    capacity: multiState ? capacitySteps(view) : null,
    levels: multiState ? levelFigures(view) : null,
    subsystems: weakPoints(view, totals),
    lifetime,
  };
}

function analyseLimits({ original }: Subject, totals: number[], periods: PeriodAnalysis[]): LimitAnalysis[] {
  const { goal, problem } = original.model;
  const versions = periods.flatMap((period) => period.subsystems).flatMap((subsystem) => subsystem.versions);
  return Object.entries(problem.limits ?? {}).map(([resource, limit]) => {
    const used = tidy(totals[goal.resources.indexOf(resource)]);
    const slack = tidy(limit) === used ? 0 : +(limit - used).toPrecision(12);
    const isContinuous = resource === 'cost' && !isCatalogModel(original.model);
    const steps = versions
      .map(({ oneMore }) => oneMore.totalsChange[resource])
      .filter((amount) => amount > 0);
    const isFull =
      !isContinuous && steps.length > 0 && steps.every((amount) => amount > slack * (1 + REACHED));
    return { resource, limit, used, slack, binds: slack <= REACHED * limit || isFull };
  });
}

/** Where a design or plan is weak, and how much output it loses. Throws `InvalidInputError` for bad input. */
export function analyse(problem: unknown, input: DesignInput, options: StopOptions = {}): Analysis {
  const stopper = new Stopper(options);
  parseOptions(z.object(stopFields), options);
  const subject = subjectOf(problem, input);
  const { totals } = assess(subject.original.model, subject.original.solution);
  const periods: PeriodAnalysis[] = [];
  const stopReason = untilStopped(() =>
    subject.model.periods.forEach((_, t) =>
      periods.push(analysePeriod(new PeriodView(subject, t, stopper), totals)),
    ),
  );
  return { periods, limits: analyseLimits(subject, totals, periods), stopReason };
}
