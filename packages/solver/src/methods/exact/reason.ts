import type { Subsystem } from '../../model/catalog-model.js';
import { isCatalogModel, type Model } from '../../model/model.js';
import { formatAvailability, formatExcess } from '../../result/format.js';
import { Search } from '../../search/search.js';
import type { Stopper } from '../../search/stopping.js';
import { prove } from './prove.js';
import { withLimits, withObjective, withoutTargets } from './variants.js';

/** The proof is done; its explanation may take about a second more for each question. */
const WORK = 3e7;

/** Why a subsystem allows no purchase at all, if so. */
export function faultInCounts({ name, versions, minBought, maxBought, mixing }: Subsystem): string | null {
  if (maxBought < 0) return `${name} has more units installed than its maxUnits allows`;
  const forSale = versions.reduce(
    (total, unit) => (mixing ? total + unit.maxUnits : Math.max(total, unit.maxUnits)),
    0,
  );
  return forSale < minBought
    ? `${name} needs ${minBought} more units, but only ${forSale} can be bought`
    : null;
}

function attempt(model: Model, stopper: Stopper): Search & { isProved: boolean } {
  const search = new Search(model, stopper);
  const isProved = stopper.attempt(WORK, () => prove(search));
  return Object.assign(search, { isProved });
}

/** Says why a problem that is proved infeasible is so, as simply as it can. */
export function reasonFor(model: Model, stopper: Stopper): string | null {
  const { resources, limits } = model.goal;
  const hasLimits = limits.some(Number.isFinite);
  const noTargets = withoutTargets(model);
  const { best, isProved } = attempt(withObjective(noTargets, -1), stopper);
  if (best) {
    const where = hasLimits ? 'within these limits' : 'with these subsystems';
    if (!isProved) return `the target cannot be met ${where}`;
    const periods = isCatalogModel(model) && model.periods.length > 1 ? ' in the worst period' : '';
    const value = formatAvailability(best.outcome.availability, {
      ...best.outcome,
      target: model.problem.target,
    });
    return `the best availability${periods} ${where} is ${value}`;
  }
  if (!isProved) return null;
  const unlimited = withLimits(
    noTargets,
    limits.map(() => Infinity),
  );
  for (const [r, name] of resources.entries()) {
    if (limits[r] === Infinity) continue;
    const least = attempt(withObjective(unlimited, r), stopper);
    if (least.best && (least.bound ?? 0) > limits[r]) {
      const limit = model.problem.limits?.[name] ?? 0;
      const amount = formatExcess(least.best.outcome.totals[r], limit);
      return `the least ${name} of any design is ${amount}, above the limit of ${limit}`;
    }
  }
  return 'no design keeps all the limits at once';
}
