import { scoreOf } from '../../model/goal.js';
import type { Choice, Choices } from './choices.js';
import { fitnessOf, swapped, type Design, type Judge } from './judge.js';

/** So large that a descent restores feasibility first, and never gives it up. */
export const STRICT_PENALTY = 1e4;
/** How many of the best gains and of the best savings are tried in pairs. */
const PAIRED = 70;

/** A choice of one period with a unit fewer or more, or with units of one version traded for another's. */
export function exchangesOf(choices: Choices, choice: Choice): Choice[] {
  if (choice.exchanges) return choice.exchanges;
  const coding = choices.codings[choice.subsystem];
  const counts = coding.counts(choice.genes);
  const capacities = coding.sold.map((v) => coding.subsystem.versions[v].capacity);
  const found = new Set<Choice>();
  const trade = (out: number, taken: number, into: number, put: number) => {
    const next = counts.with(out, counts[out] - taken);
    next[into] += put;
    const genes = next[into] <= coding.most[into] ? coding.encode(next) : null;
    if (genes && coding.isLegal(genes)) found.add(choices.of(choice.subsystem, genes));
  };
  counts.forEach((count, rank) => {
    trade(rank, 0, rank, Math.max(1, coding.subsystem.minBought - coding.units(choice.genes)));
    if (count === 0) return;
    trade(rank, 1, rank, 0);
    for (const taken of new Set(coding.mixes ? [1, Math.min(2, count), count] : [count])) {
      capacities.forEach((capacity, other) => {
        if (other === rank) return;
        const equal = Math.min(
          coding.most[other],
          Math.ceil((taken * capacities[rank]) / (capacity || Infinity)),
        );
        for (let put = Math.max(1, equal - 1); put <= equal + 1; put++) trade(rank, taken, other, put);
      });
    }
  });
  found.delete(choice);
  return (choice.exchanges = [...found]);
}

/** One figure for what a change of resources costs: its share of each limit, and of the objective. */
export function priceOf(judge: Judge, from: Choice, to: Choice, score: number): number {
  const { resourceWeights } = judge.search.model.goal;
  let price = 0;
  for (let r = 0; r < resourceWeights.length; r++) {
    price += (to.uses[r] - from.uses[r]) * (1 / judge.limitScales[r] + resourceWeights[r] / (score || 1));
  }
  return price;
}

interface Move {
  choice: Choice;
  /** The lower, the more promising. */
  rank: number;
}

const mostPromising = (moves: Move[]): Choice[] =>
  moves
    .sort((a, b) => a.rank - b.rank)
    .slice(0, PAIRED)
    .map(({ choice }) => choice);

/** The best design that an exchange in one subsystem and one in another give together, if it is better. */
function bestPair(judge: Judge, design: Design, gains: Choice[], savings: Choice[]): Choice[] | null {
  let best: Choice[] | null = null;
  let record = fitnessOf(design, STRICT_PENALTY) - 1e-11;
  for (const gain of gains) {
    for (const saving of savings) {
      if (gain.subsystem === saving.subsystem) continue;
      const fitness = judge.trial(gain, saving, STRICT_PENALTY, record);
      if (fitness < record) [best, record] = [swapped(design.choices, gain, saving), fitness];
    }
  }
  return best;
}

/**
 * Makes exchanges, singly and in pairs, for as long as one improves the design. The subsystem `held` is
 * left as it is until nothing else helps, so that a change made to it is not at once undone.
 */
export function descend(judge: Judge, start: readonly Choice[], held = -1): Design {
  let design = judge.assess(start);
  for (;;) {
    const { unavailability } = judge;
    const score = scoreOf(judge.search.model.goal, unavailability, judge.totals);
    const [gains, savings]: Move[][] = [[], []];
    const before = design;
    for (let s = 0; s < start.length; s++) {
      if (s === held) continue;
      const current = design.choices[s];
      let [best, record] = [current, fitnessOf(design, STRICT_PENALTY) - 1e-11];
      for (const choice of exchangesOf(judge.choices, current)) {
        const fitness = judge.trial(choice, null, STRICT_PENALTY);
        if (fitness < record) [best, record] = [choice, fitness];
        const [loss, price] = [judge.unavailability - unavailability, priceOf(judge, current, choice, score)];
        if (loss < 0) gains.push({ choice, rank: price / -loss });
        else if (choice.uses.some((amount, r) => amount < current.uses[r]))
          savings.push({ choice, rank: price / (loss || 1e-300) });
      }
      if (best !== current) design = judge.assess(swapped(design.choices, best, null));
    }
    if (design === before) {
      const paired = bestPair(judge, design, mostPromising(gains), mostPromising(savings));
      if (paired) design = judge.assess(paired);
    }
    // Rounding can make a trial look better than it is.
    if (fitnessOf(design, STRICT_PENALTY) < fitnessOf(before, STRICT_PENALTY)) judge.assess(design.choices);
    else return held < 0 ? design : descend(judge, design.choices);
  }
}
