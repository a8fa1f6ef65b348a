import { reliabilityCost, reliabilityLoss, reliabilityUses } from '../../evaluation/allocation.js';
import type { ReliabilityChoice, ReliabilityModel, ReliabilityStage } from '../../model/allocation-model.js';
import type { Search } from '../../search/search.js';
import {
  compareRated,
  fewestUnits,
  rate,
  reliabilityRange,
  type Rated,
} from '../allocation-search/rating.js';

/** Counts with the reliabilities that suit them, and the loss that one unit of cost is worth there. */
interface Balanced extends Rated<ReliabilityChoice> {
  price: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** How many of the most promising moves are tried in full before giving up. */
const MOVES_TRIED = 30;

/** The reliability at which a stage's loss and its priced cost are least together, by golden section. */
function bestAt(model: ReliabilityModel, stage: ReliabilityStage, units: number, price: number) {
  const { min, max } = reliabilityRange(stage);
  const at = (logHazard: number) => {
    const choice = { units, availability: Math.min(max, Math.max(min, Math.exp(-Math.exp(logHazard)))) };
    return { choice, value: reliabilityLoss(choice) + price * reliabilityCost(model, stage, choice) };
  };
  let [low, high] = [max, min].map((availability) => Math.log(-Math.log(availability)));
  let [left, right] = [at(high - GOLDEN * (high - low)), at(low + GOLDEN * (high - low))];
  while (high - low > 1e-6) {
    if (left.value < right.value) {
      high = low + GOLDEN * (high - low);
      [left, right] = [at(high - GOLDEN * (high - low)), left];
    } else {
      low = high - GOLDEN * (high - low);
      [left, right] = [right, at(low + GOLDEN * (high - low))];
    }
  }
  return [left, at(low - 1e-6), at(high + 1e-6)].reduce((best, next) =>
    next.value < best.value ? next : best,
  );
}

/** Spends on reliability until every stage has the same payoff, and the budget or the target is just met. */
function balance(search: Search<ReliabilityModel>, counts: number[]): Balanced {
  const { model } = search;
  const { goal } = model;
  let best: Balanced | undefined;
  for (let [low, high] = [-120, 120]; high - low > 1e-7;) {
    const price = Math.exp((low + high) / 2);
    const design = model.subsystems.map((stage, s) => {
      search.stopper.spend(500);
      return bestAt(model, stage, counts[s], price).choice;
    });
    const rated = { ...rate(search, design), price };
    const { totals, availability, unavailability } = rated.outcome;
    const isWorthMore = price * goal.unavailabilityWeight * availability >= goal.resourceWeights[goal.cost];
    const spendsMore =
      totals[goal.cost] <= goal.limits[goal.cost] &&
      (unavailability > model.allowedUnavailability || isWorthMore);
    if (spendsMore) high = (low + high) / 2;
    else low = (low + high) / 2;
    if (!best || compareRated(rated, best) <= 0) best = rated;
  }
  return best as Balanced;
}

interface Step {
  stage: number;
  change: number;
  /** What the step saves at the current price, and what it adds to each resource but cost. */
  gain: number;
  uses: number[];
}

function stepsFrom(search: Search<ReliabilityModel>, { design, price }: Balanced, change: number): Step[] {
  const { model } = search;
  return model.subsystems.flatMap((stage, s) => {
    const units = design[s].units + change;
    if (units < fewestUnits(stage) || units > stage.maxUnits) return [];
    search.stopper.spend(1000);
    const [now, next] = [design[s].units, units].map((count) => bestAt(model, stage, count, price));
    const before = reliabilityUses(model, stage, now.choice);
    const uses = reliabilityUses(model, stage, next.choice).map((amount, r) =>
      r === model.goal.cost ? 0 : amount - before[r],
    );
    return { stage: s, change, gain: now.value - next.value, uses };
  });
}

/** Aggarwal's heuristic: adds a unit where the payoff is greatest, and cancels moves that break a limit. */
export function greedyAllocation(search: Search<ReliabilityModel>, exchange: boolean): void {
  const { goal, subsystems } = search.model;
  if (subsystems.some(({ maxUnits }) => maxUnits === 0)) {
    rate(
      search,
      subsystems.map((stage) => ({ units: fewestUnits(stage), availability: stage.availability.min })),
    );
    return;
  }
  let current = balance(search, subsystems.map(fewestUnits));
  const fits = (move: Step[]) =>
    goal.limits.every(
      (limit, r) =>
        r === goal.cost || move.reduce((sum, { uses }) => sum + uses[r], current.outcome.totals[r]) <= limit,
    );
  const tryEach = (moves: Step[][]): boolean =>
    moves.slice(0, MOVES_TRIED).some((move) => {
      const counts = current.design.map(({ units }) => units);
      for (const { stage, change } of move) counts[stage] += change;
      const next = balance(search, counts);
      const isBetter = compareRated(next, current, 1e-7) < 0;
      if (isBetter) current = next;
      return isBetter;
    });
  const payoffOf = ({ gain, uses }: Step) =>
    gain /
    uses.reduce(
      (sum, amount, r) =>
        sum +
        Math.abs(amount) *
          (1 / (goal.limits[r] || 1) + goal.resourceWeights[r] / (current.outcome.score || 1)),
      1e-12,
    );
  const gainOf = (move: Step[]) => move.reduce((sum, { gain }) => sum + gain, 0);

  for (let improved = true; improved;) {
    const adds = stepsFrom(search, current, 1).sort((a, b) => payoffOf(b) - payoffOf(a));
    const single = adds.map((step) => [step]).filter(fits);
    // A long system takes several steps at once, since balancing it is the slow part.
    const several = single.slice(0, subsystems.length >> 3).flat();
    improved = tryEach(several.length > 1 && fits(several) ? [several, ...single] : single);
    if (improved || !exchange) continue;
    const drops = stepsFrom(search, current, -1)
      .sort((a, b) => payoffOf(b) - payoffOf(a))
      .slice(0, MOVES_TRIED);
    const pairs = adds
      .slice(0, MOVES_TRIED)
      .flatMap((add) => drops.flatMap((drop) => (drop.stage === add.stage ? [] : [[add, drop]])));
    improved = tryEach(
      [...drops.map((drop) => [drop]), ...pairs].filter(fits).sort((a, b) => gainOf(b) - gainOf(a)),
    );
  }
}
