import type { CatalogModel } from '../../model/catalog-model.js';
import { scoreOf } from '../../model/goal.js';
import type { Search } from '../../search/search.js';
import type { Choice } from '../catalog-search/choices.js';
import { descend, exchangesOf, priceOf, STRICT_PENALTY } from '../catalog-search/exchanges.js';
import { fitnessOf, Judge, SLOPE, swapped, type Design } from '../catalog-search/judge.js';

/** −ln of the subsystem's own availability, which goes on falling while the demand is out of its reach. */
function weaknessOf({ choices }: Judge, choice: Choice): number {
  const losses = choices.lossesOf(choice);
  const down = choices.demands[0].weights.reduce(
    (sum, weight, l) => sum - weight * Math.expm1(-losses[l]),
    0,
  );
  return -Math.log1p(-Math.min(down, 1 - 1e-9)) + SLOPE * choices.meanLossOf(choice);
}

/** Each subsystem's fewest units, of the version that takes least. */
function smallestDesign(judge: Judge): Choice[] {
  const { choices } = judge;
  return choices.codings.map((coding, s) => {
    const first = choices.of(s, coding.fewest(0));
    const candidates = coding.sold.map((_, rank) => choices.of(s, coding.fewest(rank)));
    return candidates.reduce((best, choice) => (priceOf(judge, best, choice, 1) < 0 ? choice : best), first);
  });
}

/** Aggarwal's steps: always the move with the greatest payoff, cancelling those that break a limit. */
function addStepwise(judge: Judge, start: Choice[]): Design {
  const { goal } = judge.search.model;
  let design = judge.assess(start);
  const score = scoreOf(goal, 0, judge.totals);
  const movesOf = (from: Choice) => {
    const weakness = weaknessOf(judge, from);
    return exchangesOf(judge.choices, from)
      .map((to) => ({
        to,
        payoff: (weakness - weaknessOf(judge, to)) / Math.max(priceOf(judge, from, to, score), 1e-12),
      }))
      .filter(({ payoff }) => payoff > 0)
      .sort((a, b) => a.payoff - b.payoff);
  };
  const moves = start.map(movesOf);
  const payoffOf = (s: number) => moves[s].at(-1)?.payoff ?? 0;
  for (;;) {
    judge.search.stopper.spend(moves.length);
    const s = moves.reduce((best, _, other) => (payoffOf(other) > payoffOf(best) ? other : best), 0);
    const move = moves[s].pop();
    if (!move || (design.violation === 0 && goal.unavailabilityWeight === 0)) return design;
    const fitness = judge.trial(move.to, null, STRICT_PENALTY);
    const breaksLimit = goal.limits.some((limit, r) => judge.totals[r] > limit);
    if (breaksLimit || (design.violation === 0 && fitness >= design.objective)) continue;
    design = judge.assess(swapped(design.choices, move.to, null));
    moves[s] = movesOf(move.to);
  }
}

/** Tries each subsystem afresh with each version, and lets the others adapt. */
function rebuild(judge: Judge, start: Design, lastEvaluation: number): Design {
  const { choices } = judge;
  let best = start;
  choices.codings.forEach((coding, s) =>
    coding.sold.forEach((_, rank) => {
      for (const spares of [0, 1]) {
        if (judge.search.stopper.evaluations >= lastEvaluation) return;
        const units = Math.min(
          coding.most[rank],
          Math.max(coding.subsystem.minBought, coding.needed[rank] + spares),
        );
        const genes = coding.encode(coding.sold.map((_, other) => (other === rank ? units : 0)));
        if (!genes || !coding.isLegal(genes)) continue;
        const design = descend(judge, swapped(best.choices, choices.of(s, genes), null), s);
        if (fitnessOf(design, STRICT_PENALTY) < fitnessOf(best, STRICT_PENALTY) - 1e-11) best = design;
      }
    }),
  );
  return best;
}

export function greedyCatalog(search: Search<CatalogModel>, exchange: boolean, rebuildEffort: number): void {
  const judge = Judge.of(search);
  if (!judge) return;
  let design = addStepwise(judge, smallestDesign(judge));
  if (!exchange) return;
  design = descend(judge, design.choices);
  const lastEvaluation = search.stopper.evaluations + rebuildEffort;
  for (let before: Design | undefined; design !== before;) {
    [before, design] = [design, rebuild(judge, design, lastEvaluation)];
  }
}
