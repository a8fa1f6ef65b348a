import type { Stopper } from '../../../search/stopping.js';
import { dot, isAvailability, maxLossAt, MOST_LOSS, type Criteria, type Incumbent } from '../criteria.js';
import { limitsAt, lossShape, lowestHeight, ratesOf, rowsFor, type Row } from '../rows.js';
import { combine } from '../selection/combine.js';
import { slackOf } from '../selection/layers.js';
import { goodChoice } from '../selection/local-search.js';
import { bestMultipliers, limitsOf, multipliersFor } from '../selection/multipliers.js';
import { leastOf, pricesOf, sum, type Table } from '../selection/table.js';
import { expectedGap, Widening } from '../widening.js';
import type { Choice, Curve } from './curves.js';
import { POINT_WORK, searchFrontier } from './frontier.js';

export interface Stages {
  /** By stage, then count. */
  curves: Curve[][];
  /** For each stage, the first one identical to it. */
  twins: number[];
  stopper: Stopper;
}

export interface CountSearch extends Stages {
  criteria: Criteria;
  incumbent: Incumbent<Choice[]>;
  giveUp(height: number): void;
}

/** Solutions whose total loss lies in a range. A weighted objective is near enough linear within one. */
interface Slab {
  least: number;
  most: number;
}

/** The choice of counts as a linear problem: each row stands for one exchange rate between loss and cost. */
interface Relaxation {
  height: number;
  bound: number;
  rate: number;
  rows: Pick<Row, 'isObjective' | 'most'>[];
  table: Table;
}

/** Tangent rows are laid at these multiples of the best exchange rate. */
const TANGENTS = [1, 0.9, 1.1, 0.7, 1.4, 0.3, 3];
/** Stands in for an overflowed total, so that sums stay numbers. */
const HUGE = 1e200;

/** The totals, then the loss, of a curve's cheapest point at some rates. */
function featuresAt(curve: Curve, rates: number[], stopper: Stopper): number[] {
  stopper.spend(POINT_WORK);
  const { cost, loss } = curve.at(exchangeRateOf(rates));
  return [...curve.fixedUses.with(0, cost), loss].map((value) => Math.min(value, HUGE));
}

function exchangeRateOf(rates: number[]): number {
  const lossRate = rates[rates.length - 1];
  return lossRate > 0 ? rates[0] / lossRate : Infinity;
}

function cheapestFeatures(curves: Curve[], rates: number[], stopper: Stopper): number[] {
  let best = featuresAt(curves[0], rates, stopper);
  for (const curve of curves.slice(1)) {
    // The fixed uses rise with the count, so no later curve can do better either.
    if (dot(curve.fixedUses, rates) >= dot(rates, best)) break;
    const features = featuresAt(curve, rates, stopper);
    if (dot(rates, features) < dot(rates, best)) best = features;
  }
  return best;
}

function byStage<Value>({ curves, twins }: Stages, compute: (curves: Curve[]) => Value): Value[] {
  const values: Value[] = [];
  curves.forEach((each, s) => values.push(twins[s] < s ? values[twins[s]] : compute(each)));
  return values;
}

function relax(search: CountSearch, slab: Slab, height: number): Relaxation | null {
  const { stopper } = search;
  const criteria = { ...search.criteria, maxLosses: [Math.min(search.criteria.maxLosses[0], slab.most)] };
  const nothing = search.curves[0][0].fixedUses.map(() => 0);
  const mostLoss = maxLossAt(criteria, 0, height, nothing);
  if (mostLoss < slab.least) return null;
  const rows = rowsFor(criteria, nothing, [lossShape(0, slab.least, mostLoss)]);
  const limits = limitsOf(rows, height);
  if (limits.most.some((limit) => limit < 0)) return null;
  const totalsAt = (multipliers: number[]): number[] => {
    const rates = ratesOf(rows, multipliers);
    const features = byStage(search, (curves) => cheapestFeatures(curves, rates, stopper));
    return rows.map((row) => sum(features.map((each) => dot(row.weights, each))));
  };
  const multipliers = bestMultipliers(limits, totalsAt, stopper, expectedGap(search.curves.length) / 100);
  const floor = dot(multipliers, totalsAt(multipliers));
  const slackAt = (level: number): number => slackOf(limitsAt(rows, level), multipliers, floor);
  if (slackAt(height) < 0) return null;

  // Rows on cost or loss are blended into tangents; rows on what the counts settle are exact as they are.
  const isContinuous = rows.map(({ weights }) => weights[0] > 0 || weights[nothing.length] > 0);
  const tangents = TANGENTS.map((factor) =>
    rows.map((row, k) => (isContinuous[k] ? multipliers[k] * (row.isObjective ? 1 : factor) : 0)),
  ).filter(
    (blend, at, all) => blend.some(Boolean) && (at === 0 || blend.some((share, k) => share !== all[0][k])),
  );
  const blends = [...tangents, ...rows.map((_, only) => rows.map((_, k) => (k === only ? 1 : 0)))];
  const blendRates = blends.map((blend) => ratesOf(rows, blend));
  const groups = byStage(search, (curves) =>
    Float64Array.from(
      curves.flatMap((curve) => blendRates.map((rates) => dot(rates, featuresAt(curve, rates, stopper)))),
    ),
  );
  const rate = exchangeRateOf(ratesOf(rows, multipliers));
  return {
    height,
    bound: lowestHeight(slackAt, height),
    rate: rate > 0 && rate < Infinity ? rate : 1,
    rows: blends.map((blend) => ({ isObjective: false, most: (level) => dot(blend, limitsAt(rows, level)) })),
    table: { rows: blends.length, groups },
  };
}

function slabsOf({ objective, caps }: Criteria): Slab[] {
  const isWeighted = [objective, ...caps].some(
    (measure) => measure.unavailability > 0 && !isAvailability(measure),
  );
  if (!isWeighted) return [{ least: 0, most: Infinity }];
  const edges = [0, 1e-3, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 3, 5, 10, Infinity];
  return edges.slice(1).map((most, at) => ({ least: edges[at], most }));
}

/** Searches the counts that the relaxation allows up to a height, or with `isGuess` just one promising choice. */
function searchUpTo(
  search: CountSearch,
  relaxation: Relaxation,
  height: number,
  tried: Set<string>,
  isGuess: boolean,
): void {
  const { incumbent, stopper, criteria, giveUp } = search;
  const { table, rows, rate } = relaxation;
  const visit = (choice: number[]): void => {
    const key = choice.join();
    if (tried.has(key)) return;
    if (tried.size * key.length < 2e7) tried.add(key);
    const curves = choice.map((count, s) => search.curves[s][count]);
    const offer = (choices: Choice[]): void => incumbent.offer(choices);
    searchFrontier({ curves, criteria, rate, cutoff: () => incumbent.cutoff, offer, giveUp }, stopper);
  };
  const most = (): number[] => limitsAt(rows, Math.min(height, incumbent.cutoff));
  // The first row is the main tangent: the least of it within the other rows is what is sought.
  const limits = { most: most(), isObjective: rows.map((_, k) => k === 0) };
  const multipliers = multipliersFor(table, limits, stopper, 1e-8);
  if (!isGuess) return combine({ table, multipliers, twins: search.twins, most, visit }, stopper);
  const choice = goodChoice(table, limits, multipliers, stopper);
  visit(
    choice ??
      table.groups
        .map((group) => pricesOf(group, multipliers))
        .map((prices) => prices.indexOf(leastOf(prices))),
  );
}

/** Returns once no choice of counts can reach the incumbent's cutoff. */
export function searchCounts(search: CountSearch): void {
  const { incumbent, stopper } = search;
  const tried = new Set<string>();
  const slabs = slabsOf(search.criteria).map((slab, _, all) => {
    let relaxation: Relaxation | null = null;
    // The first designs settle the scale of the objective, on which good multipliers depend.
    for (let last = Infinity; incumbent.cutoff >= 0 && incumbent.cutoff < last / 2;) {
      last = incumbent.cutoff;
      relaxation = relax(
        search,
        slab,
        Math.min(last, isAvailability(search.criteria.objective) ? MOST_LOSS - 1 : Infinity),
      );
      if (relaxation && all.length === 1) incumbent.raiseBound(relaxation.bound);
      if (relaxation) searchUpTo(search, relaxation, relaxation.height, tried, true);
    }
    const widening = new Widening(stopper, search.curves.length);
    widening.rebase(relaxation?.bound ?? 0);
    const isHopeless = !relaxation && incumbent.cutoff < MOST_LOSS - 1;
    return {
      slab,
      relaxation,
      widening,
      cleared: relaxation ? relaxation.bound || -1 : isHopeless ? Infinity : -1,
    };
  });
  for (;;) {
    const lowest = slabs.reduce((a, b) => (b.cleared < a.cleared ? b : a));
    incumbent.raiseBound(Math.min(lowest.cleared, incumbent.cutoff));
    if (lowest.cleared >= incumbent.cutoff || incumbent.cutoff < 0) return;
    const height = lowest.relaxation
      ? lowest.widening.next(lowest.cleared, incumbent.cutoff)
      : incumbent.cutoff;
    if (!lowest.relaxation || lowest.relaxation.height < height)
      lowest.relaxation = relax(search, lowest.slab, height);
    if (lowest.relaxation) searchUpTo(search, lowest.relaxation, height, tried, false);
    lowest.cleared = height;
  }
}
