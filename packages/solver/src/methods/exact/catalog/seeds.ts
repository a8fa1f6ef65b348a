import { ceilingOf } from '../../../evaluation/schedule.js';
import { addUses, deliveryOf, isAllowedPurchase } from '../../../evaluation/subsystem.js';
import type { Distribution } from '../../../evaluation/distribution.js';
import type { CatalogModel, Subsystem } from '../../../model/catalog-model.js';
import { indexes } from '../selection/table.js';
import type { Context, Option, Owned } from './option.js';
import { DOWN, profileOf, weigh } from './profile.js';

/** About how much work all the seeds of a problem may take. */
const SEED_WORK = 6_000;
const MOST_GRADES = 9;

/** The versions that give most for what they use, by several tastes in turn. */
export function promisingVersions(
  subsystem: Subsystem,
  ceiling: number,
  { relevant }: Context,
  count: number,
): number[] {
  const { versions } = subsystem;
  const sold = indexes(versions.length).filter((v) => versions[v].maxUnits > 0);
  const means = relevant.map((r) => versions.reduce((total, unit) => total + unit.uses[r], 0) || 1);
  const sizes = versions.map(({ uses }) =>
    relevant.reduce((total, r, i) => total + uses[r] / means[i], 1e-12),
  );
  const merits = versions.map(
    ({ capacity, down }) => Math.min(capacity, ceiling) * Math.sqrt(-Math.log(down + 1e-9)) || 0,
  );
  const tastes = [
    (v: number): number => merits[v] / sizes[v],
    (v: number): number => merits[v],
    ...relevant.map((r) => (v: number) => merits[v] / (versions[v].uses[r] + 1e-12)),
    (v: number): number => -sizes[v],
  ];
  const chosen = new Set<number>();
  for (let turn = 0; chosen.size < Math.min(count, sold.length); turn++) {
    const taste = tastes[turn % tastes.length];
    let best = -1;
    for (const v of sold) if (!chosen.has(v) && (best < 0 || taste(v) > taste(best))) best = v;
    chosen.add(best);
  }
  return [...chosen];
}

/**
 * Options to start from, found without a search: one version, bought as late as will keep the subsystem's
 * unavailability under a grade, for ever finer grades.
 */
export function seedsFor(model: CatalogModel, subsystem: Subsystem, context: Context): Option[] {
  const { goal, stopper } = context;
  const { periods } = model;
  const ceiling = ceilingOf(model);
  const share = SEED_WORK / (model.subsystems.length * periods.length);
  const seeds: Option[] = [];
  for (const v of promisingVersions(subsystem, ceiling, context, Math.max(2, Math.min(12, share / 2)))) {
    const step = Math.min(subsystem.versions[v].maxUnits, subsystem.maxBought);
    const counts = subsystem.versions.map(() => 0);
    const deliveries: Distribution[] = [];
    const deliveryAt = (count: number): Distribution => {
      counts[v] = count;
      return (deliveries[count] ??= deliveryOf(subsystem, counts, ceiling, stopper.spend));
    };
    const holdings: Owned[] = [];
    const profiles = new Map<number, number[]>();
    const profileAt = (t: number, count: number): number[] => {
      const key = count * periods.length + t;
      // The copy sheds the spare room of a grown array, which a million profiles add up to.
      if (!profiles.has(key))
        profiles.set(key, profileOf(deliveryAt(count), periods[t].demand.levels).slice());
      return profiles.get(key) ?? [];
    };
    const downAt = (t: number, count: number): number => {
      stopper.spend(40);
      return weigh(profileAt(t, count), DOWN, context.tails[t]);
    };
    const needed = periods.map(() => subsystem.minBought);
    let grade = 2;
    for (let round = 0; round < MOST_GRADES && subsystem.minBought <= step; round++) {
      let worst = 0;
      periods.forEach((_, t) => {
        needed[t] = Math.max(needed[t], t > 0 ? needed[t - 1] : 0);
        while (needed[t] < step * (t + 1) && downAt(t, needed[t]) > grade) needed[t]++;
        if (needed[t] < step * (t + 1)) worst = Math.max(worst, downAt(t, needed[t]));
      });
      for (let t = periods.length - 1; t > 0; t--) needed[t - 1] = Math.max(needed[t - 1], needed[t] - step);
      const uses = goal.resources.map(() => 0);
      const isAllowed = periods.every(({ presentFactor }, t) => {
        counts[v] = needed[t] - (t > 0 ? needed[t - 1] : 0);
        addUses(uses, goal, subsystem, counts, presentFactor);
        return isAllowedPurchase(subsystem, counts);
      });
      if (isAllowed) {
        const owned = needed.map((count) => (holdings[count] ??= count > 0 ? [v, count] : []));
        seeds.push({ uses, owned, profiles: needed.map((count, t) => profileAt(t, count)) });
      }
      if (worst === 0) break;
      grade = worst / (round < 4 ? 3 : 10 ** (round - 3));
    }
  }
  return seeds;
}
