import type { CatalogModel } from '../../model/catalog-model.js';
import { isCatalogModel, type AllocationModel, type Model } from '../../model/model.js';
import type { Search } from '../../search/search.js';
import { solveAllocation } from './allocation/solve-allocation.js';
import type { Plant } from './catalog/branch.js';
import { solveCatalog } from './catalog/solve-catalog.js';

/** Runs the exact search that fits the model. `plant` lets related catalog searches share their listings. */
export function prove<M extends Model>(search: Search<M>, plant?: Plant): void {
  const general = search as unknown as Search;
  if (isCatalogModel(search.model)) solveCatalog(general as Search<CatalogModel>, plant);
  else solveAllocation(general as Search<AllocationModel>);
}
