// Plays a system out at random, straight from the document. To be a check on the analytic evaluation, it
// uses nothing from model/ or evaluation/; a lint rule holds that.
import type { CatalogSubsystem, DemandLevel, Problem, Version } from '../problem/schema.js';
import type { Design, Plan, Purchase } from '../result/types.js';

/** A uniform number in [0, 1). */
export type Draw = () => number;

/** Whether the system met its demand in one random trial. */
export type Trial = () => boolean;

const inMillionths = (amount: number): number => Math.round(amount * 1e6);

const waitFor = (rate: number, draw: Draw): number => -Math.log(1 - draw()) / rate;

function fails(version: Version, missionTime: number, draw: Draw): boolean {
  const { availability, mtbf, mttr = 0, failureRate, weibull, parts } = version;
  if (mtbf !== undefined) return draw() * (mtbf + mttr) < mttr;
  if (failureRate !== undefined) return waitFor(failureRate, draw) < missionTime;
  if (weibull) return weibull.scale * waitFor(1, draw) ** (1 / weibull.shape) < missionTime;
  if (parts) return parts.some((part) => draw() >= part.availability);
  return draw() >= (availability ?? 1);
}

/** The capacity that the units of one version deliver; without demand, how many work. */
function deliveredBy(
  version: Version,
  count: number,
  commonCause: number,
  missionTime: number,
  hasDemand: boolean,
  draw: Draw,
): number {
  const shared = count > 1 ? commonCause : 0;
  if (shared > 0 && draw() < shared && fails(version, missionTime, draw)) return 0;
  const { states } = version;
  let delivered = 0;
  for (let unit = 0; unit < count; unit++) {
    if (states) {
      let left = draw();
      const state = states.find(({ probability }) => (left -= probability) < 0) ?? states[states.length - 1];
      delivered += inMillionths(state.capacity);
    } else if (!fails(version, missionTime, draw) || (shared > 0 && draw() < shared)) {
      delivered += hasDemand ? inMillionths(version.capacity ?? 0) : 1;
    }
  }
  return delivered;
}

function survivesOnStandby(
  subsystem: CatalogSubsystem,
  counts: number[],
  missionTime: number,
  draw: Draw,
): boolean {
  const required = subsystem.required ?? 1;
  const v = counts.findIndex((count) => count > 0);
  if (v < 0 || counts[v] < required) return false;
  const rate = subsystem.versions[v].failureRate ?? 0;
  const endings = Array.from({ length: required }, () => waitFor(rate, draw));
  for (let spares = counts[v] - required; ; spares--) {
    const now = Math.min(...endings);
    if (!(now < missionTime)) return true;
    if (spares === 0 || draw() >= (subsystem.standby?.switch ?? 1)) return false;
    endings[endings.indexOf(now)] = now + waitFor(rate, draw);
  }
}

function levelDrawer(demand: DemandLevel[], draw: Draw): () => number {
  let total = 0;
  const ends = demand.map((row) => (total += row.duration));
  return () => {
    const moment = draw() * total;
    let [low, high] = [0, ends.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (moment < ends[middle]) high = middle;
      else low = middle + 1;
    }
    return inMillionths(demand[low].level);
  };
}

function catalogTrial(
  subsystems: CatalogSubsystem[],
  purchases: Plan,
  demand: DemandLevel[] | undefined,
  missionTime: number,
  draw: Draw,
): Trial {
  const countIn = (purchase: Purchase, name: string): number =>
    Object.hasOwn(purchase, name) ? purchase[name] : 0;
  const owned = subsystems.map(({ versions }, s) =>
    versions.map(({ name, installed = 0 }) =>
      purchases.reduce((sum, design) => sum + countIn(design[s], name), installed),
    ),
  );
  const drawLevel = demand && levelDrawer(demand, draw);
  return () => {
    const level = drawLevel?.();
    return subsystems.every((subsystem, s) => {
      if (subsystem.standby) return survivesOnStandby(subsystem, owned[s], missionTime, draw);
      let delivered = 0;
      owned[s].forEach((count, v) => {
        if (count === 0) return;
        delivered += deliveredBy(
          subsystem.versions[v],
          count,
          subsystem.commonCause ?? 0,
          missionTime,
          level !== undefined,
          draw,
        );
      });
      return delivered >= (level ?? subsystem.required ?? 1);
    });
  };
}

/** One trial for a design, or one for each period of a plan. */
export function trialsOf(problem: Problem, design: Design, plan: Plan, draw: Draw): Trial[] {
  if (problem.kind === 'redundancy') {
    return [
      catalogTrial(
        problem.subsystems,
        [design as Purchase[]],
        problem.demand,
        problem.missionTime ?? 0,
        draw,
      ),
    ];
  }
  if (problem.kind === 'expansion') {
    return problem.periods.map(({ demand }, t) =>
      catalogTrial(problem.subsystems, plan.slice(0, t + 1), demand, problem.missionTime ?? 0, draw),
    );
  }
  const anyWorks = ({ units, availability, failureRate, repairRate }: Purchase): boolean => {
    for (let unit = 0; unit < units; unit++) {
      // A repaired unit is up at a random moment as often as a repair would beat a failure.
      if (
        availability === undefined
          ? waitFor(repairRate, draw) < waitFor(failureRate, draw)
          : draw() < availability
      )
        return true;
    }
    return false;
  };
  return [() => (design as Purchase[]).every(anyWorks)];
}
