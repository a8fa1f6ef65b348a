import type { AllocationModel, Solution } from '../../../model/model.js';
import type { Search } from '../../../search/search.js';
import { criteriaOf } from '../criteria.js';
import { rank } from '../ranking.js';
import { sum } from '../selection/table.js';
import { searchCounts } from './counts.js';
import { curvesOf, type Curve } from './curves.js';

/** The search closes the gap to this share, well within the 1e-6 that `optimal` allows. */
const PRECISION = 1e-8;

export function solveAllocation(search: Search<AllocationModel>): void {
  const { model, stopper } = search;
  search.raiseBound(0);
  const texts = model.subsystems.map((stage) => JSON.stringify({ ...stage, name: '' }));
  const firsts = new Map(texts.map((text, s) => [text, s] as const).reverse());
  const twins = texts.map((text, s) => firsts.get(text) ?? s);
  const curves: Curve[][] = [];
  const largest = twins.map((twin, s) => {
    curves.push(twin < s ? curves[twin] : curvesOf(model, s));
    stopper.spend(50 * curves[s].length);
    const last = curves[s][curves[s].length - 1];
    return last.fixedUses.with(0, last.at(0).cost);
  });
  const largestTotals = model.goal.limits.map((limit, r) =>
    Math.min(limit, sum(largest.map((uses) => uses[r])), 1e200),
  );

  let unsettled = Infinity;
  rank(
    search,
    {
      criteria: criteriaOf(
        model.goal,
        [model.allowedUnavailability],
        largestTotals.map(() => 0),
      ),
      largestTotals,
      precision: PRECISION,
    },
    (criteria, standing) =>
      searchCounts({
        curves,
        twins,
        stopper,
        criteria,
        incumbent: {
          get cutoff() {
            return standing.cutoff;
          },
          offer: (choices) => standing.offer(choices as Solution<AllocationModel>),
          raiseBound: (height) => standing.raiseBound(Math.min(height, unsettled)),
        },
        giveUp: (height) => (unsettled = Math.min(unsettled, height)),
      }),
    () => {
      if (!search.best && unsettled === Infinity) search.raiseBound(Infinity);
    },
  );
}
