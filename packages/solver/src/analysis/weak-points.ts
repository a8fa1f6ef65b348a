import { assessStage } from '../evaluation/allocation.js';
import { chancesAgainst, NOTHING, withUnit, type Distribution } from '../evaluation/distribution.js';
import { addUses, deliveryOf, isAllowedPurchase } from '../evaluation/subsystem.js';
import { withinLimits } from '../model/goal.js';
import { isCatalogModel, type AllocationModel, type Solution } from '../model/model.js';
import type { PeriodView } from './period-view.js';
import type { SubsystemAnalysis, UnitChange, VersionAnalysis } from './types.js';

/** U is the system's unavailability; U⁺ is that with one unit of the version out, and U⁻ with it never failing. */
export const IMPORTANCE_DEFINITIONS = {
  birnbaum:
    'The unavailability with one unit of this version out of service, less that with the unit never failing.',
  criticality: 'The share of the unavailability that would go if one unit of this version never failed.',
  riskAchievementWorth:
    'How many times larger the unavailability is while one unit of this version is out of service.',
  riskReductionWorth:
    'How many times smaller the unavailability would be if one unit of this version never failed.',
} as const;

const ratio = (part: number, whole: number): number | null =>
  part === 0 && whole === 0 ? null : part / whole;

/** What the period's purchase for a subsystem uses, with `change` more of one version. */
function usesWith({ subject, index, period }: PeriodView, s: number, v: number, change: number): number[] {
  const { model, solution } = subject.original;
  if (!isCatalogModel(model)) {
    const choice = (solution as Solution<AllocationModel>)[s];
    return assessStage(model, s, { ...choice, units: choice.units + change }).uses;
  }
  const bought = subject.schedule[index][s];
  const uses = model.goal.resources.map(() => 0);
  addUses(uses, model.goal, model.subsystems[s], bought.with(v, bought[v] + change), period.presentFactor);
  return uses;
}

function analyseVersions(view: PeriodView, s: number, totals: number[]): VersionAnalysis[] {
  const { subject, ceiling, stopper } = view;
  const { goal } = subject.model;
  const subsystem = subject.model.subsystems[s];
  const purchase = subject.schedule[view.index][s];
  const replace = view.replacing(s);
  const base = replace(view.deliveries[s]);

  return subsystem.versions.flatMap((unit, v) => {
    const units = unit.installed + view.bought[s][v];
    if (units === 0) return [];
    const deliveryWith = (change: number, required = subsystem.required): Distribution =>
      deliveryOf(
        { ...subsystem, required },
        view.bought[s].with(v, view.bought[s][v] + change),
        ceiling,
        stopper.spend,
      );
    const without = deliveryWith(-1);
    const flawless = { ...unit, states: null, up: 1, down: 0 };
    const out = replace(without);
    const sure = replace(
      subsystem.required === null
        ? withUnit(without, flawless, ceiling)
        : subsystem.required === 1
          ? withUnit(NOTHING, flawless, ceiling)
          : deliveryWith(-1, subsystem.required - 1),
    );
    const changed = (change: number, delivery: Distribution): UnitChange => {
      const { up, down } = replace(delivery);
      const now = usesWith(view, s, v, 0);
      const differences = usesWith(view, s, v, change).map((amount, r) => amount - now[r]);
      return {
        availability: up,
        unavailability: down,
        totalsChange: Object.fromEntries(
          goal.resources.map((name, r) => [name, +differences[r].toPrecision(12)]),
        ),
        allowed: isAllowedPurchase(subsystem, purchase.with(v, purchase[v] + change)),
        meetsTarget: down <= view.period.allowedUnavailability,
        withinLimits: withinLimits(
          goal,
          totals.map((total, r) => total + differences[r]),
        ),
      };
    };
    return {
      name: unit.name,
      units,
      birnbaum: Math.max(0, out.added - sure.added),
      criticality: ratio(Math.max(0, base.added - sure.added), base.down),
      riskAchievementWorth: ratio(out.down, base.down),
      riskReductionWorth: ratio(base.down, sure.down),
      oneMore: changed(1, deliveryWith(1)),
      oneFewer: purchase[v] > 0 ? changed(-1, without) : null,
    };
  });
}

export function weakPoints(view: PeriodView, totals: number[]): SubsystemAnalysis[] {
  const own = view.deliveries.map((delivery) => chancesAgainst(delivery, view.period.demand));
  const allDown = own.reduce((sum, chances) => sum + chances.down, 0);
  return view.subject.model.subsystems.map(({ name }, s) => ({
    name,
    availability: own[s].up,
    unavailability: own[s].down,
    share: allDown > 0 ? own[s].down / allDown : 0,
    versions: analyseVersions(view, s, totals),
  }));
}
