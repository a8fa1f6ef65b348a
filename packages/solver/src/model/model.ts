import type { Problem } from '../problem/schema.js';
import {
  compileRateModel,
  compileReliabilityModel,
  type RateChoice,
  type RateModel,
  type ReliabilityChoice,
  type ReliabilityModel,
} from './allocation-model.js';
import { compileCatalogModel, type CatalogModel, type Schedule } from './catalog-model.js';

export type AllocationModel = ReliabilityModel | RateModel;
export type Model = CatalogModel | AllocationModel;

/** What a method hands in for a model. */
export type Solution<M extends Model = Model> = M extends CatalogModel
  ? Schedule
  : M extends ReliabilityModel
    ? ReliabilityChoice[]
    : RateChoice[];

export function compileModel(problem: Problem): Model {
  if (problem.kind === 'reliability-allocation') return compileReliabilityModel(problem);
  if (problem.kind === 'rate-allocation') return compileRateModel(problem);
  return compileCatalogModel(problem);
}

export function isCatalogModel(model: Model): model is CatalogModel {
  return model.kind === 'redundancy' || model.kind === 'expansion';
}

/** A copy that is only read. Most of a long plan buys nothing, so those purchases share one row. */
export function copyOf<M extends Model>(model: M, solution: Solution<M>): Solution<M> {
  if (!isCatalogModel(model)) return (solution as object[]).map((choice) => ({ ...choice })) as Solution<M>;
  const nothing: number[][] = [];
  return (solution as Schedule).map((period) =>
    period.map((bought, s) => (bought.some(Boolean) ? bought.slice() : (nothing[s] ??= bought.slice()))),
  ) as Solution<M>;
}
