import { z } from 'zod';
import type { DesignInput } from '../evaluate.js';
import { assessSchedule, worstOf } from '../evaluation/schedule.js';
import { addUses, deliveryOf } from '../evaluation/subsystem.js';
import { compileCatalogModel, compileSubsystem, type Subsystem } from '../model/catalog-model.js';
import type { Chances } from '../model/unit.js';
import { between } from '../problem/fields.js';
import { tidy } from '../result/describe.js';
import { parseOptions, stopFields } from '../search/options.js';
import { Stopper, untilStopped, type StopOptions } from '../search/stopping.js';
import { problemInputs, subsystemInputs, type Input } from './inputs.js';
import { PeriodView } from './period-view.js';
import { subjectOf } from './subject.js';
import type { Sensitivity, SensitivityBar, SensitivityEnd } from './types.js';

export interface SensitivityOptions extends StopOptions {
  /** Each input is lowered and raised by this share of its value. Default: 0.1. */
  range?: number;
}

const optionsSchema = z.object({ ...stopFields, range: between(0.0001, 0.99).nullish() });

interface Effect {
  periods: Chances[];
  cost: number;
}

/** How the figures of a fixed design move as each input is varied alone. Throws `InvalidInputError`. */
export function sensitivity(
  problem: unknown,
  input: DesignInput,
  options: SensitivityOptions = {},
): Sensitivity {
  const stopper = new Stopper(options);
  const range = parseOptions(optionsSchema, options).range ?? 0.1;
  const subject = subjectOf(problem, input);
  const { model, schedule } = subject;
  const { goal } = model;
  const base = assessSchedule(model, schedule);
  const costIn = (totals: number[]): number => totals[goal.cost] ?? 0;
  const shown = (cost: number): number | null => (goal.cost < 0 ? null : tidy(cost));

  const bars: SensitivityBar[] = [];
  const addBar = <Owner>(
    { label, path, value, most = Infinity, times }: Input<Owner>,
    effectOf: (owner: Owner) => Effect,
  ): void => {
    const endAt = (factor: number): SensitivityEnd => {
      const { periods, cost } = effectOf(times(factor));
      const { up, down } = worstOf(periods);
      const meetsTarget = periods.every((period, t) => period.down <= model.periods[t].allowedUnavailability);
      return {
        value: tidy(value * factor),
        availability: up,
        unavailability: down,
        cost: shown(cost),
        meetsTarget,
      };
    };
    bars.push({ label, path, value, low: endAt(1 - range), high: endAt(Math.min(1 + range, most / value)) });
  };
  const costOf = (subsystem: Subsystem, s: number): number => {
    const totals = goal.resources.map(() => 0);
    model.periods.forEach((period, t) =>
      addUses(totals, goal, subsystem, schedule[t][s], period.presentFactor),
    );
    return costIn(totals);
  };

  const stopReason = untilStopped(() => {
    for (const each of problemInputs(model.problem)) {
      addBar(each, (changed) => {
        const { periods, totals } = assessSchedule(compileCatalogModel(changed), schedule, stopper.spend);
        return { periods, cost: costIn(totals) };
      });
    }
    const views = model.periods.map((_, t) => new PeriodView(subject, t, stopper));
    model.problem.subsystems.forEach((stated, s) => {
      const replacers = views.map((view) => view.replacing(s));
      const isHeld = model.subsystems[s].versions.map(
        (unit, v) => unit.installed + views[views.length - 1].bought[s][v] > 0,
      );
      for (const each of subsystemInputs(
        stated,
        isHeld,
        model.multiState,
        model !== subject.original.model,
      )) {
        addBar({ ...each, path: ['subsystems', s, ...each.path] }, (changed) => {
          stopper.spend(30 * changed.versions.length);
          const subsystem = compileSubsystem(changed, model.problem, goal);
          return {
            periods: views.map((view, t) =>
              replacers[t](deliveryOf(subsystem, view.bought[s], view.ceiling, stopper.spend)),
            ),
            cost: costIn(base.totals) + (costOf(subsystem, s) - costOf(model.subsystems[s], s)),
          };
        });
      }
    });
  });

  const swing = (bar: SensitivityBar): number => Math.abs(bar.high.unavailability - bar.low.unavailability);
  const costSwing = (bar: SensitivityBar): number => Math.abs((bar.high.cost ?? 0) - (bar.low.cost ?? 0));
  return {
    range,
    availability: base.availability,
    unavailability: base.unavailability,
    cost: shown(costIn(base.totals)),
    bars: bars.sort((a, b) => swing(b) - swing(a) || costSwing(b) - costSwing(a)),
    stopReason,
  };
}
