import { dot, isAvailability, maxLossAt, ROUNDING } from '../criteria.js';
import { limitsAt, ratesOf, rowsFor, type Row } from '../rows.js';
import { evenMultipliers, isHeldDown, limitsOf, multipliersFor } from '../selection/multipliers.js';
import { leastOf, pricesOf, sum } from '../selection/table.js';
import { expectedGap } from '../widening.js';
import type { Branch, Quest } from './branch.js';
import { LevelShape } from './load.js';
import { isAdmitted, tableOf, type Prices, type Source } from './option.js';

const MOST_ROUNDS = 40;

export function shapesAt({ criteria, context }: Quest, branch: Branch, height: number): LevelShape[] {
  return branch.loads.map((load, t) => {
    context.stopper.spend(10 * load.weights.length);
    return new LevelShape(load, maxLossAt(criteria, t, height, branch.used));
  });
}

function pricesFrom(rows: Row[], multipliers: number[], shapes: LevelShape[]): Prices {
  const rates = ratesOf(rows, multipliers);
  const resources = rates.length - shapes.length;
  return { resources: rates.slice(0, resources), strains: rates.slice(resources), shapes };
}

/** One round of column generation: the rows' prices over the known options, and the sources' answers. */
export interface Round {
  prices: Prices;
  /** The least price of each open subsystem. */
  floors: number[];
  /** How far the prices of a solution up to this height can lie above the floors, in all. */
  slackAt(height: number): number;
}

/**
 * Prices the rows over the known options, then asks each source for a cheaper one, until that gains little.
 * False when the answers leave no solution up to `height`.
 */
export function generateColumns(
  quest: Quest,
  branch: Branch,
  height: number,
  ask: (source: Source, prices: Prices) => number,
  onRound: (round: Round) => void,
): boolean {
  const { stopper } = quest.context;
  const sources = branch.open.map((s) => quest.sources[s]);
  const shapes = shapesAt(quest, branch, height);
  const rows = rowsFor(quest.criteria, branch.used, shapes);
  // With few options known, the full penalty would drive the multipliers, and so the listings, to extremes.
  const limits = { ...limitsOf(rows, height), penalty: isAvailability(quest.criteria.objective) ? 100 : 1 };
  if (limits.most.some((limit) => limit < 0)) return false;
  const gap = expectedGap(sources.length);

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const lists = sources.map((source) => source.known.filter((option) => isAdmitted(shapes, option)));
    const table = tableOf(lists, rows, (t, profile) => shapes[t].strainOf(profile), stopper);
    const isPriced = lists.every((list) => list.length > 0);
    const multipliers = isPriced
      ? multipliersFor(table, limits, stopper, gap / 200)
      : evenMultipliers(limits.most);
    const prices = pricesFrom(rows, multipliers, shapes);
    const floors: number[] = [];
    for (const source of sources) {
      floors.push(ask(source, prices));
      if (floors[floors.length - 1] === Infinity) return false;
    }
    const floor = sum(floors);
    const slackAt = (level: number): number =>
      dot(multipliers, limitsAt(rows, level)) * (1 + ROUNDING) - floor;
    if (slackAt(height) < 0) return false;
    onRound({ prices, floors, slackAt });
    const gain = sum(table.groups.map((group) => leastOf(pricesOf(group, multipliers)))) - floor;
    if (!isPriced) continue;
    if (isHeldDown(limits, multipliers)) limits.penalty *= 10;
    else if (gain <= 0.1 * Math.min(slackAt(height), floor * gap) + floor * ROUNDING) break;
  }
  return true;
}
