import type { Schedule } from '../model/catalog-model.js';
import type { Outcome } from '../model/goal.js';
import { isCatalogModel, type AllocationModel, type Model, type Solution } from '../model/model.js';
import { assessAllocation } from './allocation.js';
import { assessSchedule } from './schedule.js';

/** The one evaluation that every reported figure comes from, whichever method found the solution. */
export function assess<M extends Model>(
  model: M,
  solution: Solution<M>,
  onStep?: (size: number) => void,
): Outcome {
  return isCatalogModel(model)
    ? assessSchedule(model, solution as Schedule, onStep)
    : assessAllocation(model, solution as Solution<AllocationModel>);
}
