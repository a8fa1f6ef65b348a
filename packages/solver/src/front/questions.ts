import type { Plant } from '../methods/exact/catalog/branch.js';

import { downOfLoss } from '../methods/exact/criteria.js';
import { prove } from '../methods/exact/prove.js';
import { withAllowance, withLimits, withObjective } from '../methods/exact/variants.js';
import type { Model } from '../model/model.js';
import { Search } from '../search/search.js';
import type { Stopper } from '../search/stopping.js';
import { AVAILABILITY, type Archive, type Placed } from './outcomes.js';

/**
 * The best solution on one axis among those within `most` on every axis, or null if there is none. It is
 * added to the archive. With `work`, the best found in that much work, proved or not.
 */
export type Ask = (axis: number, most: number[], work?: number) => Placed | null;

export function askerFor(model: Model, archive: Archive, stopper: Stopper, plant?: Plant): Ask {
  const { axes } = archive;
  return (axis, most, work) => {
    const limits = model.goal.limits.map((limit, r) => Math.min(limit, most[axes.indexOf(r)] ?? Infinity));
    const maxLoss = most[axes.indexOf(AVAILABILITY)] ?? Infinity;
    const allowed = maxLoss === Infinity ? Infinity : downOfLoss(maxLoss);
    const question = withAllowance(withLimits(withObjective(model, axes[axis]), limits), (own) =>
      Math.min(own, allowed),
    );
    const search = new Search(question, stopper);
    if (work === undefined) prove(search, plant);
    else stopper.attempt(work, () => prove(search, plant));
    return search.best ? archive.add(search.best) : null;
  };
}
