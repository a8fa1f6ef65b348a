import type { CatalogModel } from '../../model/catalog-model.js';
import { allowedUnavailability, type Goal } from '../../model/goal.js';
import { isCatalogModel, type Model } from '../../model/model.js';

// Models that ask a related question of the same system, without compiling it again.

/** Minimises one resource, or with `resource` -1 maximises availability. */
export function withObjective<M extends Model>(model: M, resource: number): M {
  const goal: Goal = {
    ...model.goal,
    maximisesAvailability: resource < 0,
    unavailabilityWeight: resource < 0 ? 1 : 0,
    resourceWeights: model.goal.resources.map((_, r) => (r === resource ? 1 : 0)),
  };
  return { ...model, goal };
}

export function withLimits<M extends Model>(model: M, limits: number[]): M {
  return { ...model, goal: { ...model.goal, limits } };
}

export function withAllowance<M extends Model>(
  model: M,
  change: (allowedUnavailability: number) => number,
): M {
  if (!isCatalogModel(model)) return { ...model, allowedUnavailability: change(model.allowedUnavailability) };
  const periods = model.periods.map((period) => ({
    ...period,
    allowedUnavailability: change(period.allowedUnavailability),
  }));
  return { ...model, periods };
}

export const withoutTargets = <M extends Model>(model: M): M =>
  withAllowance(model, () => allowedUnavailability(undefined));

export function withoutMixing(model: CatalogModel): CatalogModel {
  return { ...model, subsystems: model.subsystems.map((subsystem) => ({ ...subsystem, mixing: false })) };
}
