import type { CatalogModel, Schedule } from '../../../model/catalog-model.js';
import type { Criteria, Incumbent } from '../criteria.js';
import { loadAfter, type Load } from './load.js';
import { countsOf, type Context, type Option, type Source } from './option.js';
import { joinInSeries } from './profile.js';

/** A problem's subsystems with their sources. It outlives one search, so later ones reuse what it has listed. */
export interface Plant {
  model: CatalogModel;
  context: Context;
  sources: Source[];
  /** For each subsystem, the first one that differs from it by name alone. */
  twins: number[];
  root: Branch;
  /** Set for a search that is run for its solutions alone. */
  isBoundUnused?: boolean;
}

/** One search of a plant. */
export interface Quest extends Plant {
  criteria: Criteria;
  incumbent: Incumbent<Schedule>;
  /** The options of the last solution that lowered the cutoff. */
  best?: Option[];
}

/** The designs that share the options of some subsystems. */
export interface Branch {
  /** By subsystem; undefined for the open ones. */
  fixed: (Option | undefined)[];
  open: number[];
  used: number[];
  loads: Load[];
}

/** `branch` with `options[i]` fixed for `subsystems[i]`. */
export function branchWith(branch: Branch, subsystems: number[], options: Option[]): Branch {
  const fixed = fixedWith(branch, subsystems, options);
  return {
    fixed,
    open: branch.open.filter((s) => !fixed[s]),
    used: branch.used.map((amount, r) => options.reduce((total, option) => total + option.uses[r], amount)),
    loads: branch.loads.map((load, t) =>
      loadAfter(load, options.map((option) => option.profiles[t]).reduce(joinInSeries)),
    ),
  };
}

function fixedWith(branch: Branch, subsystems: number[], options: Option[]): Branch['fixed'] {
  const fixed = branch.fixed.slice();
  subsystems.forEach((s, i) => (fixed[s] = options[i]));
  return fixed;
}

/** Offers the solution that takes `options[i]` for the branch's i-th open subsystem. */
export function offer(quest: Quest, branch: Branch, options: Option[]): void {
  const { cutoff } = quest.incumbent;
  const all = fixedWith(branch, branch.open, options) as Option[];
  quest.incumbent.offer(scheduleOf(quest.model, all));
  if (quest.incumbent.cutoff < cutoff) quest.best = all;
}

export function scheduleOf(model: CatalogModel, options: Option[]): Schedule {
  const nothing: number[][] = [];
  return model.periods.map((_, t) =>
    model.subsystems.map(({ versions }, s) => {
      const { owned } = options[s];
      if (owned[t] === owned[t - 1]) return (nothing[s] ??= countsOf([], versions.length));
      const counts = countsOf(owned[t], versions.length);
      const before = owned[t - 1] ?? [];
      for (let at = 0; at < before.length; at += 2) counts[before[at]] -= before[at + 1];
      return counts;
    }),
  );
}
