import type { CatalogModel } from '../../../model/catalog-model.js';
import type { Search } from '../../../search/search.js';
import { criteriaOf } from '../criteria.js';
import { rank } from '../ranking.js';
import type { Plant } from './branch.js';
import { explore } from './explore.js';
import { plantOf } from './plant.js';
import { grainsOf, simpleBound, totalRanges } from './totals.js';

/** `plant` may come from a model with another goal, as long as it counts every resource of this one as relevant. */
export function solveCatalog(search: Search<CatalogModel>, plant?: Plant): void {
  const { model } = search;
  const ranges = totalRanges(model);
  search.raiseBound(simpleBound(model, ranges));
  const ready = plant ?? plantOf(model, search.stopper, search.keep);
  const allowed = model.periods.map((period) => period.allowedUnavailability);
  rank(
    search,
    {
      criteria: criteriaOf(model.goal, allowed, grainsOf(model)),
      largestTotals: ranges.map((range, r) => Math.min(range.max, model.goal.limits[r])),
    },
    (criteria, incumbent) => explore({ ...ready, model, criteria, incumbent }),
    () => search.raiseBound(Infinity),
  );
}
