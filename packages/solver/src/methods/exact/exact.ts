import { z } from 'zod';
import { PROBLEM_KINDS } from '../../problem/schema.js';
import type { CatalogModel } from '../../model/catalog-model.js';
import type { Search } from '../../search/search.js';
import { solveCatalog } from './catalog/solve-catalog.js';
import type { Method } from '../method.js';

export const exact: Method = {
  id: 'exact',
  title: 'Exact',
  description: 'Branch and bound. Proves that no better design exists, or says how far from a proof it got.',
  kinds: PROBLEM_KINDS,
  serves: 'every problem',
  seeded: false,
  parameters: z.strictObject({}),
  run(search) {
    solveCatalog(search as Search<CatalogModel>);
  },
};
