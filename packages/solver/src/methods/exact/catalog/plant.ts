import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import type { Stopper } from '../../../search/stopping.js';
import { lossOfDown, MOST_LOSS, ROUNDING } from '../criteria.js';
import { countUpTo, indexes, sum } from '../selection/table.js';
import type { Plant } from './branch.js';
import { DesignSource } from './design-source.js';
import { LevelShape, loadAfter, loadOf } from './load.js';
import type { Context, Source } from './option.js';
import { PlanSource } from './plan-source.js';

/** Numbers that all sources together may keep between calls: about 150 MB, less what the problem itself takes. */
const SOURCE_MEMORY = { most: 1.5e7, least: 1e6, perVersion: 80, perSubsystemAndPeriod: 400 };

/** No purchases over this many periods give the subsystem more capacity. */
function reachOf({ versions, maxBought }: Subsystem, periods: number): number {
  let [installed, largest, everything] = [0, 0, 0];
  for (const unit of versions) {
    installed += unit.installed * unit.capacity;
    everything += unit.maxUnits * unit.capacity;
    if (unit.maxUnits > 0) largest = Math.max(largest, unit.capacity);
  }
  return installed + periods * Math.min(everything, Math.max(0, maxBought) * largest);
}

function twinsOf({ subsystems, problem }: CatalogModel, stopper: Stopper): number[] {
  const firsts = new Map<string, number[]>();
  const textOf = (s: number): string => {
    stopper.spend(50 * subsystems[s].versions.length);
    return JSON.stringify({ ...problem.subsystems[s], name: '' });
  };
  return subsystems.map(({ versions, maxBought }, s) => {
    const sketch = `${maxBought} ${versions.reduce((total, unit) => total + unit.up + unit.capacity + (unit.uses[0] ?? 0), 0)}`;
    const alike = firsts.get(sketch) ?? [];
    const twin = alike.slice(-4).find((other) => textOf(other) === textOf(s));
    if (twin === undefined) firsts.set(sketch, [...alike.slice(-4), s]);
    return twin ?? s;
  });
}

/** `alsoRelevant` names resources that later searches will cap or minimise, beyond those of the goal. */
export function plantOf(
  model: CatalogModel,
  stopper: Stopper,
  keep: number,
  alsoRelevant: number[] = [],
): Plant {
  const { goal, subsystems } = model;
  const relevant = indexes(goal.resources.length).filter(
    (r) =>
      r === goal.cost || goal.limits[r] < Infinity || goal.resourceWeights[r] > 0 || alsoRelevant.includes(r),
  );

  // Levels out of every design's reach are lost from the start, which keeps them from blunting the bounds.
  const loads = model.periods.map(({ demand }, t) => {
    stopper.spend(subsystems.reduce((total, { versions }) => total + versions.length, demand.levels.length));
    const reach = Math.min(...subsystems.map((subsystem) => reachOf(subsystem, t + 1)));
    const met = countUpTo(demand.levels, reach);
    const load = loadOf(demand.weights);
    if (met === demand.levels.length) return load;
    return loadAfter(load, [...(met > 0 ? [0, 0, 0] : []), met, 1, MOST_LOSS]);
  });
  const tails = loads.map((load) => load.tails);
  const taken =
    SOURCE_MEMORY.perVersion * sum(subsystems.map(({ versions }) => versions.length)) +
    SOURCE_MEMORY.perSubsystemAndPeriod * subsystems.length * model.periods.length;
  const spareMemory = Math.max(SOURCE_MEMORY.least, SOURCE_MEMORY.most - taken);
  const context: Context = { goal, stopper, tails, relevant, keep, spareMemory };
  const shapes = loads.map(
    (load, t) => new LevelShape(load, lossOfDown(model.periods[t].allowedUnavailability) * (1 + ROUNDING)),
  );
  const sourceOf = (subsystem: Subsystem): Source =>
    model.kind === 'expansion'
      ? new PlanSource(model, subsystem, context)
      : new DesignSource(model, subsystem, context, shapes);
  const twins = twinsOf(model, stopper);
  const sources: Source[] = [];
  subsystems.forEach((subsystem, s) => sources.push(twins[s] < s ? sources[twins[s]] : sourceOf(subsystem)));
  const root = {
    fixed: subsystems.map(() => undefined),
    open: indexes(subsystems.length),
    used: goal.resources.map(() => 0),
    loads,
  };
  return { model, context, sources, twins, root };
}
