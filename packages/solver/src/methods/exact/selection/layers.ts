import type { Stopper } from '../../../search/stopping.js';
import { dot, ROUNDING } from '../criteria.js';
import { THRESHOLDS } from '../thresholds.js';
import { suffixStaircases, type Staircase } from './staircase.js';
import { indexes, leastOf, pricesOf, sum, type Table } from './table.js';

/** One group, as the depth-first search meets it: options in order of reduced price. */
export interface Layer {
  group: number;
  /** Each option's index in the table. */
  options: number[];
  reduced: Float64Array;
  values: Float64Array;
  leastPrice: number;
}

/** How far the total price may lie above its least: the room for reduced prices. */
export function slackOf(most: number[], multipliers: number[], leastPrice: number): number {
  return dot(multipliers, most) * (1 + ROUNDING) - leastPrice;
}

/** For each group, the options that neither their price nor any single row rules out. */
export function viableOptions(
  table: Table,
  most: number[],
  multipliers: number[],
): { layers: Layer[]; slack: number } {
  const { rows, groups } = table;
  const prices = groups.map((group) => pricesOf(group, multipliers));
  const leastPrices = prices.map((each) => leastOf(each));
  const slack = slackOf(most, multipliers, sum(leastPrices));
  const least = groups.map((group) => most.map((_, k) => leastOf(group, k, rows)));
  const room = most.map((limit, k) => limit * (1 + ROUNDING) - sum(least.map((each) => each[k])));
  const layers = groups.map((group, g): Layer => {
    const price = prices[g];
    const options: number[] = [];
    for (let o = 0; o < price.length; o++) {
      let fits = price[o] - leastPrices[g] <= slack;
      for (let k = 0; k < rows && fits; k++) fits = group[o * rows + k] - least[g][k] <= room[k];
      if (fits) options.push(o);
    }
    options.sort((a, b) => price[a] - price[b]);
    const values = new Float64Array(options.length * rows);
    const reduced = new Float64Array(options.length);
    options.forEach((o, at) => {
      reduced[at] = price[o] - leastPrices[g];
      for (let k = 0; k < rows; k++) values[at * rows + k] = group[o * rows + k];
    });
    return { group: g, options, reduced, values, leastPrice: leastPrices[g] };
  });
  return { layers, slack };
}

/** Groups with the least real choice go first, which keeps the top of the tree narrow. Twins stay together. */
export function inSearchOrder(layers: Layer[], slack: number, twins: number[] | undefined): Layer[] {
  const choice = layers.map(({ reduced }) =>
    reduced.reduce((total, price) => total + (price > 0 ? Math.exp((-3 * price) / slack) : 1), 0),
  );
  const kinOf = (layer: Layer): number => twins?.[layer.group] ?? layer.group;
  return layers.toSorted((a, b) => choice[kinOf(a)] - choice[kinOf(b)] || kinOf(a) - kinOf(b));
}

/** For one row kept exact: the least price of all other rows that the layers from each depth on can reach. */
export interface RowBound {
  row: number;
  stairs: Staircase[];
}

const MOST_ROW_BOUNDS = 6;
const STEPS_IN_ALL = 3_000_000;

export function rowBounds(
  layers: Layer[],
  from: number,
  most: number[],
  multipliers: number[],
  slack: number,
  stopper: Stopper,
): RowBound[] {
  const rows = most.length;
  const canBind = (k: number): boolean =>
    sum(
      layers.map(({ values }) =>
        values.reduce((top, value, at) => (at % rows === k && value > top ? value : top), 0),
      ),
    ) > most[k];
  const priced = indexes(rows).filter((k) => multipliers[k] > 0 && most[k] < Infinity);
  // With two priced rows, one's staircase is the other's turned on its side.
  const chosen = [
    ...(priced.length === 2 ? priced.slice(0, 1) : priced),
    ...indexes(rows).filter((k) => multipliers[k] === 0 && canBind(k)),
  ].slice(0, MOST_ROW_BOUNDS);
  const steps = Math.min(
    THRESHOLDS.staircaseSteps,
    Math.ceil(STEPS_IN_ALL / ((layers.length - from + 1) * chosen.length)),
  );
  return chosen.map((row) => {
    const alone = multipliers.map((_, k) => (k === row ? 1 : 0));
    const others = multipliers.with(row, 0);
    const points = layers.map(({ values }) => ({
      xs: pricesOf(values, alone),
      ys: pricesOf(values, others),
    }));
    const limits = { mostX: most[row] * (1 + ROUNDING), rate: multipliers[row], slack, steps };
    return { row, stairs: suffixStaircases(points, from, limits, stopper) };
  });
}
