import type { CatalogProblem, CatalogSubsystem, Discount } from '../problem/schema.js';
import { BINARY_DEMAND, compileDemand, type Demand } from './demand.js';
import { allowedUnavailability, compileGoal, type Goal } from './goal.js';
import { compileUnit, type Unit } from './unit.js';

export interface Subsystem {
  name: string;
  versions: Unit[];
  /** Fewest and most units in one purchase, installed units taken off. `maxBought` can be negative. */
  minBought: number;
  maxBought: number;
  mixing: boolean;
  /** k of k-out-of-n; null with a demand curve. */
  required: number | null;
  discounts: Discount[];
  commonCause: number;
  /** The chance that a switch-over succeeds; null when spares are active. */
  standbySwitch: number | null;
}

export interface Period {
  year: number;
  /** Turns a cost in this period into present value. */
  presentFactor: number;
  demand: Demand;
  target: number | undefined;
  allowedUnavailability: number;
}

/** A `redundancy` problem is an `expansion` problem with one period. */
export interface CatalogModel {
  kind: CatalogProblem['kind'];
  problem: CatalogProblem;
  goal: Goal;
  multiState: boolean;
  subsystems: Subsystem[];
  periods: Period[];
}

/** Units bought, as [period][subsystem][version]. */
export type Schedule = number[][][];

export function compileSubsystem(
  subsystem: CatalogSubsystem,
  problem: CatalogProblem,
  goal: Goal,
): Subsystem {
  const multiState = problem.kind === 'expansion' || problem.demand !== undefined;
  const installed = subsystem.versions.reduce((sum, version) => sum + (version.installed ?? 0), 0);
  const [minBought, maxBought] =
    'maxUnits' in subsystem
      ? [Math.max(0, (subsystem.minUnits ?? 1) - installed), subsystem.maxUnits - installed]
      : [0, subsystem.maxUnitsPerPeriod];
  const context = {
    resources: goal.resources,
    missionTime: problem.missionTime ?? 0,
    multiState,
    maxUnits: Math.max(0, maxBought),
  };
  const versions = subsystem.versions.map((version) => compileUnit(version, context));
  if (subsystem.standby && installed > 0) {
    // Standby holds one version at a time, and the installed one has settled which.
    for (const version of versions) if (version.installed === 0) version.maxUnits = 0;
  }
  return {
    name: subsystem.name,
    versions,
    minBought,
    maxBought,
    mixing: !subsystem.standby && (subsystem.mixing ?? problem.mixing ?? true),
    required: multiState ? null : (subsystem.required ?? 1),
    discounts: subsystem.discounts ?? [],
    commonCause: subsystem.commonCause ?? 0,
    standbySwitch: subsystem.standby?.switch ?? null,
  };
}

function compilePeriods(problem: CatalogProblem): Period[] {
  const [periods, interestRate] =
    problem.kind === 'expansion'
      ? [problem.periods, problem.interestRate ?? 0]
      : [[{ year: 0, demand: problem.demand, target: undefined }], 0];
  return periods.map(({ year, demand, target = problem.target }) => ({
    year,
    presentFactor: (1 + interestRate) ** -year,
    demand: demand ? compileDemand(demand) : BINARY_DEMAND,
    target,
    allowedUnavailability: allowedUnavailability(target),
  }));
}

export function compileCatalogModel(problem: CatalogProblem): CatalogModel {
  const goal = compileGoal(problem);
  const periods = compilePeriods(problem);
  return {
    kind: problem.kind,
    problem,
    goal,
    multiState: periods[0].demand !== BINARY_DEMAND,
    subsystems: problem.subsystems.map((subsystem) => compileSubsystem(subsystem, problem, goal)),
    periods,
  };
}

/** What the cost of each unit is multiplied by when `count` of one version are bought at once. */
export function discountFactor(discounts: Discount[], count: number): number {
  let factor = 1;
  for (const step of discounts) if (count >= step.fromUnits) factor = step.factor;
  return factor;
}
