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
