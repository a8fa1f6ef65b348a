import { compareAmounts, TIE_TOLERANCE, type Outcome } from '../../model/goal.js';
import type { Model, Solution } from '../../model/model.js';
import type { Search } from '../../search/search.js';
import {
  heightOf,
  isAvailability,
  MOST_LOSS,
  resourceMeasure,
  scoreAt,
  type Criteria,
  type Incumbent,
  type Measure,
} from './criteria.js';
import { THRESHOLDS } from './thresholds.js';

/** A search that returns once nothing up to the incumbent's cutoff is left to offer. */
export type Prover<M extends Model> = (criteria: Criteria, incumbent: Incumbent<Solution<M>>) => void;

export interface Ranking {
  criteria: Criteria;
  /** No solution has larger totals. */
  largestTotals: number[];
  /** For a continuous problem, the share by which a solution must be better. It never takes in ties. */
  precision?: number;
}

/** The share by which a solution must be better once ties are left out. */
const STRICTNESS = 1e-11;

/** Feeds one measure's search into the `Search`. It takes in ties for as long as they are few. */
class Standing<M extends Model> implements Incumbent<Solution<M>> {
  cutoff = 0;
  takesTies = true;
  private height = Infinity;
  private ties = 0;

  constructor(
    private readonly search: Search<M>,
    private readonly measure: Measure,
    private readonly ranking: Ranking,
    private readonly isObjective: boolean,
  ) {
    const worst: Outcome = {
      availability: 0,
      unavailability: 1,
      totals: ranking.largestTotals,
      score: 0,
      feasible: true,
    };
    this.cutoff = heightOf(measure, worst) * (1 + 1e-9);
    this.update();
  }

  offer(solution: Solution<M>): void {
    const outcome = this.search.offer(solution);
    if (outcome.feasible && compareAmounts(heightOf(this.measure, outcome), this.height) === 0) this.ties++;
    this.update();
  }

  raiseBound(height: number): void {
    if (this.isObjective) this.search.raiseBound(scoreAt(this.measure, height));
  }

  private update(): void {
    const { rival } = this.search;
    if (!rival) return;
    const height = heightOf(this.measure, rival);
    if (compareAmounts(height, this.height) !== 0) [this.height, this.ties] = [height, 0];
    const isExtreme = height === 0 || (isAvailability(this.measure) && height >= MOST_LOSS);
    this.takesTies = !isExtreme && !this.ranking.precision && this.ties < THRESHOLDS.ties;
    const cutoff =
      height * (this.takesTies ? 1 + 2 * TIE_TOLERANCE : 1 - (this.ranking.precision ?? STRICTNESS));
    this.cutoff = Math.min(this.cutoff, height === 0 ? -1 : cutoff);
  }
}

function withCap(criteria: Criteria, height: number, next: Measure): Criteria {
  const { objective, caps, maxLosses } = criteria;
  const most = height * (1 + TIE_TOLERANCE / 4);
  if (!isAvailability(objective))
    return { ...criteria, objective: next, caps: [...caps, { ...objective, most }] };
  const maxLoss = height >= MOST_LOSS ? Infinity : most;
  return { ...criteria, objective: next, maxLosses: maxLosses.map((each) => Math.min(each, maxLoss)) };
}

/**
 * Finds the best solutions by objective, then availability, then cost. Usually the first search sees all
 * ties; where there are many, each further measure gets a search of its own.
 */
export function rank<M extends Model>(
  search: Search<M>,
  ranking: Ranking,
  prove: Prover<M>,
  onProved: () => void,
): void {
  const { goal } = search.model;
  let { criteria } = ranking;
  const availability = { unavailability: 1, resources: goal.resources.map(() => 0) };
  const isCost =
    goal.unavailabilityWeight === 0 &&
    goal.resourceWeights.every((weight, r) => weight === 0 || r === goal.cost);
  const tieBreakers = [
    ...(isAvailability(criteria.objective) ? [] : [availability]),
    ...(goal.cost < 0 || isCost ? [] : [resourceMeasure(goal, goal.cost)]),
  ];
  for (let stage = 0; ; stage++) {
    const standing = new Standing(search, criteria.objective, ranking, stage === 0);
    prove(criteria, standing);
    if (stage === 0) onProved();
    if (!search.rival || standing.takesTies || stage === tieBreakers.length) return;
    // A continuous objective has no ties worth the name, unless the counts alone settle it.
    const isContinuous = criteria.objective.unavailability > 0 || criteria.objective.resources[goal.cost] > 0;
    if (ranking.precision && isContinuous) return;
    criteria = withCap(criteria, heightOf(criteria.objective, search.rival), tieBreakers[stage]);
  }
}
