import {
  dot,
  grainOf,
  isAvailability,
  maxLossAt,
  ROUNDING,
  type Criteria,
  type Measure,
} from './criteria.js';

/**
 * A linear stand-in for one period's unavailability. Each choice has a *strain* in that period, strains add
 * up, and unavailability ≥ offset + slope × total strain for every solution that is looked for.
 */
export interface Shape {
  offset: number;
  slope: number;
  /** The most total strain that a solution within this loss can have. */
  allowance(maxLoss: number): number;
}

/** weights · (resource totals, then the strain of each period) ≤ most(height) holds up to that height. */
export interface Row {
  weights: number[];
  isObjective: boolean;
  most(height: number): number;
}

/** The line under the concave 1 − e^−loss that meets it at both ends of a range. */
export function chord(least: number, most: number): { offset: number; slope: number } {
  const width = most - least;
  const slope = width === Infinity ? 0 : Math.exp(-least) * (width > 0 ? -Math.expm1(-width) / width : 1);
  return { offset: -Math.expm1(-least) - slope * least, slope };
}

/** With one demand level the strain is the loss itself, and a target is exactly linear in it. */
export function lossShape(fixedLoss: number, least: number, most: number): Shape {
  const { offset, slope } = chord(fixedLoss + least, fixedLoss + most);
  return { offset: offset + slope * fixedLoss, slope, allowance: (maxLoss) => maxLoss - fixedLoss };
}

/** The linear relaxation of `criteria` for the choices still open, when those made use `used`. */
export function rowsFor(criteria: Criteria, used: number[], shapes: Shape[]): Row[] {
  const rows: Row[] = [];
  const strains = (period: number, weight: number): number[] =>
    shapes.map((_, t) => (t === period ? weight : 0));
  const addMeasure = (measure: Measure, isObjective: boolean, mostAt: (height: number) => number): void => {
    const grain = grainOf(criteria, measure);
    const spent = dot(measure.resources, used);
    const room = (height: number): number => {
      const most = mostAt(height) * (1 + ROUNDING);
      return (grain > 0 ? Math.floor(most / grain) * grain * (1 + ROUNDING) : most) - spent;
    };
    for (const [t, { offset, slope }] of (measure.unavailability > 0
      ? shapes
      : shapes.slice(0, 1)
    ).entries()) {
      rows.push({
        weights: [...measure.resources, ...strains(t, measure.unavailability * slope)],
        isObjective,
        most: (height) => room(height) - measure.unavailability * offset,
      });
    }
  };
  const maximisesAvailability = isAvailability(criteria.objective);
  if (!maximisesAvailability) addMeasure(criteria.objective, true, (height) => height);
  for (const cap of criteria.caps) addMeasure(cap, false, () => cap.most);
  shapes.forEach((shape, t) => {
    if (!maximisesAvailability && criteria.maxLosses[t] === Infinity) return;
    const fixed = shape.allowance(criteria.maxLosses[t] * (1 + ROUNDING));
    rows.push({
      weights: [...used.map(() => 0), ...strains(t, 1)],
      isObjective: maximisesAvailability,
      most: (height) =>
        maximisesAvailability ? shape.allowance(maxLossAt(criteria, t, height, used)) : fixed,
    });
  });
  return rows;
}

export const limitsAt = (rows: Pick<Row, 'most'>[], height: number): number[] =>
  rows.map((row) => row.most(height));

/** What one unit of each resource and strain costs when the rows are priced at `multipliers`. */
export function ratesOf(rows: Row[], multipliers: number[]): number[] {
  return rows[0].weights.map((_, f) =>
    rows.reduce((sum, row, k) => sum + multipliers[k] * row.weights[f], 0),
  );
}

/** A height below which `slackAt`, which rises with the height, is negative: so no solution is lower. */
export function lowestHeight(slackAt: (height: number) => number, height: number): number {
  if (slackAt(0) >= 0) return 0;
  let [below, above] = [0, height];
  for (let step = 0; step < 44; step++) {
    const middle = (below + above) / 2;
    if (slackAt(middle) < 0) below = middle;
    else above = middle;
  }
  return below;
}
