import { z } from 'zod';
import type { ReliabilityModel } from '../../model/allocation-model.js';
import type { CatalogModel } from '../../model/catalog-model.js';
import type { Search } from '../../search/search.js';
import type { Method } from '../method.js';
import { count } from '../parameters.js';
import { greedyAllocation } from './greedy-allocation.js';
import { greedyCatalog } from './greedy-catalog.js';

const parameters = z.strictObject({
  exchange: z
    .boolean()
    .describe('After the last step, trade units within and between subsystems')
    .default(true),
  rebuildEffort: count(
    0,
    1e12,
    'With exchanges and a catalog: evaluations to spend on rebuilding subsystems',
  ).default(2_000_000),
});

export const greedy: Method<CatalogModel | ReliabilityModel, typeof parameters> = {
  id: 'greedy',
  title: 'Greedy',
  description:
    "Aggarwal's stepwise heuristic: adds a unit where it pays most, until nothing more fits or is needed.",
  kinds: ['redundancy', 'reliability-allocation'],
  serves: 'redundancy and reliability-allocation problems',
  seeded: false,
  parameters,
  run(search, { exchange, rebuildEffort }) {
    if (search.model.kind === 'reliability-allocation')
      greedyAllocation(search as Search<ReliabilityModel>, exchange);
    else greedyCatalog(search as Search<CatalogModel>, exchange, rebuildEffort);
  },
};
