import { z } from 'zod';
import { isCatalogModel } from '../../model/model.js';
import { PROBLEM_KINDS } from '../../problem/schema.js';
import { Search } from '../../search/search.js';
import { untilStopped } from '../../search/stopping.js';
import type { Method } from '../method.js';
import { plantOf } from './catalog/plant.js';
import { simpleBound } from './catalog/totals.js';
import { prove } from './prove.js';
import { faultInCounts, reasonFor } from './reason.js';
import { withoutMixing } from './variants.js';

/** A few seconds. */
const UNMIXED_WORK = 4e8;

/** Plans without mixing are far fewer, and their best is a good start that mixing can only improve on. */
function startUnmixed(search: Search): void {
  const { model, stopper } = search;
  if (model.kind !== 'expansion' || !model.subsystems.some((subsystem) => subsystem.mixing)) return;
  search.raiseBound(simpleBound(model));
  const unmixed = new Search(withoutMixing(model), stopper);
  unmixed.onBest = (solution) => search.offer(solution);
  stopper.attempt(UNMIXED_WORK, () =>
    prove(unmixed, { ...plantOf(unmixed.model, stopper, 1), isBoundUnused: true }),
  );
}

export const exact: Method = {
  id: 'exact',
  title: 'Exact',
  description: 'Branch and bound. Proves that no better design exists, or says how far from a proof it got.',
  kinds: PROBLEM_KINDS,
  serves: 'every problem',
  seeded: false,
  parameters: z.strictObject({}),
  run(search) {
    const { model } = search;
    search.reason = isCatalogModel(model)
      ? (model.subsystems.map(faultInCounts).find(Boolean) ?? null)
      : null;
    if (search.reason) return search.raiseBound(Infinity);
    startUnmixed(search);
    prove(search);
    // The proof stands even if there is no time left to explain it.
    if (search.bound === Infinity) untilStopped(() => (search.reason = reasonFor(model, search.stopper)));
  },
};
