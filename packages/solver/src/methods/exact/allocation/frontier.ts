import type { Stopper } from '../../../search/stopping.js';
import { dot, downOfLoss, isAvailability, MOST_LOSS, type Criteria, type Measure } from '../criteria.js';
import type { Choice, Curve } from './curves.js';

/** Work that finding one point of a curve takes. */
export const POINT_WORK = 300;

interface Spot {
  cost: number;
  loss: number;
}

/** The best point of a whole system, for fixed counts, at one exchange rate between loss and cost. */
interface SystemPoint extends Spot {
  rate: number;
  choices: Choice[];
}

export interface FrontierTask {
  curves: Curve[];
  criteria: Criteria;
  /** A rate near the best one, to start from. */
  rate: number;
  /** Points above this height are of no interest. */
  cutoff(): number;
  offer(choices: Choice[]): void;
  /** Called for a stretch that cannot be split further, with a height that nothing on it is below. */
  giveUp(height: number): void;
}

/** Where the tangents at two points meet. The convex curve between them lies above both. */
function apexOf(dear: SystemPoint, cheap: SystemPoint): Spot {
  const span = dear.cost - cheap.cost;
  const lead =
    cheap.rate === Infinity ? 0 : (cheap.loss - dear.loss - dear.rate * span) / (cheap.rate - dear.rate);
  const cost = cheap.cost + (lead > 0 ? Math.min(lead, span) : 0);
  const loss = dear.rate === 0 ? dear.loss : dear.loss + dear.rate * (dear.cost - cost);
  return { cost, loss: loss < cheap.loss ? loss : cheap.loss };
}

/** Finds the lowest point on the cost and loss curve of fixed counts, by splitting it between tangents. */
export function searchFrontier(task: FrontierTask, stopper: Stopper): void {
  const { curves, criteria } = task;
  const fixed = curves[0].fixedUses.map((_, r) =>
    curves.reduce((total, curve) => total + curve.fixedUses[r], 0),
  );
  const valueOf = (measure: Measure, { cost, loss }: Spot): number =>
    isAvailability(measure)
      ? Math.min(MOST_LOSS, loss)
      : measure.unavailability * downOfLoss(loss) + dot(measure.resources, fixed.with(0, cost));
  const isWithin = (spot: Spot): boolean =>
    spot.loss <= criteria.maxLosses[0] && criteria.caps.every((cap) => valueOf(cap, spot) <= cap.most);
  const costCaps = criteria.caps.filter((cap) => cap.resources[0] > 0);
  const mostCost = Math.min(
    ...costCaps.map((cap) => (cap.most - dot(cap.resources, fixed)) / cap.resources[0]),
  );
  const [mostLoss] = criteria.maxLosses;

  const pointAt = (rate: number): SystemPoint => {
    stopper.countEvaluation(POINT_WORK * curves.length);
    const point: SystemPoint = { rate, cost: 0, loss: 0, choices: [] };
    for (const curve of curves) {
      const { cost, loss, choice } = curve.at(rate);
      point.cost += cost;
      point.loss += loss;
      point.choices.push(choice);
    }
    if (isWithin(point) && valueOf(criteria.objective, point) <= task.cutoff()) task.offer(point.choices);
    return point;
  };

  /** The objective is concave, so on the part of a segment within the caps it is least at an end. */
  const lowestOn = (dear: Spot, cheap: Spot): number => {
    if (cheap.cost > mostCost || dear.loss > mostLoss) return Infinity;
    const slope = (cheap.loss - dear.loss) / (dear.cost - cheap.cost);
    const from =
      dear.cost > mostCost
        ? {
            cost: mostCost,
            loss: dear.cost === Infinity ? dear.loss : dear.loss + slope * (dear.cost - mostCost),
          }
        : dear;
    if (from.loss > mostLoss) return Infinity;
    const to =
      cheap.loss > mostLoss ? { cost: cheap.cost + (cheap.loss - mostLoss) / slope, loss: mostLoss } : cheap;
    return Math.min(valueOf(criteria.objective, from), valueOf(criteria.objective, to));
  };
  const lowestBetween = (dear: SystemPoint, cheap: SystemPoint): number => {
    const apex = apexOf(dear, cheap);
    const corner = { cost: cheap.cost, loss: dear.loss };
    if (!isWithin(corner)) return Infinity;
    const lowest = Math.min(lowestOn(dear, apex), lowestOn(apex, cheap));
    return Number.isNaN(lowest) ? valueOf(criteria.objective, corner) : lowest;
  };

  const start = pointAt(task.rate);
  const open = [
    { dear: pointAt(0), cheap: start, stride: 0.05, lowest: 0 },
    { dear: start, cheap: pointAt(Infinity), stride: 0.05, lowest: 0 },
  ];
  for (const stretch of open) stretch.lowest = lowestBetween(stretch.dear, stretch.cheap);
  for (;;) {
    const stretch = open.sort((a, b) => b.lowest - a.lowest).pop();
    if (!stretch || stretch.lowest > task.cutoff()) return;
    const { dear, cheap, stride, lowest } = stretch;
    const rate =
      dear.rate === 0
        ? cheap.rate / Math.exp(stride)
        : dear.rate * (cheap.rate === Infinity ? Math.exp(stride) : Math.sqrt(cheap.rate / dear.rate));
    if (!(rate > dear.rate * (1 + 1e-12) && rate < cheap.rate)) {
      task.giveUp(lowest);
      continue;
    }
    const middle = pointAt(rate);
    for (const [left, right] of [
      [dear, middle],
      [middle, cheap],
    ]) {
      if (left.cost === right.cost) continue;
      open.push({
        dear: left,
        cheap: right,
        stride: Math.min(3 * stride, 20),
        lowest: lowestBetween(left, right),
      });
    }
  }
}
