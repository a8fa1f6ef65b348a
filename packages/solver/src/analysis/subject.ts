import { assessStage } from '../evaluation/allocation.js';
import { readSolution } from '../evaluation/read-solution.js';
import { compileCatalogModel, type CatalogModel, type Schedule } from '../model/catalog-model.js';
import {
  compileModel,
  isCatalogModel,
  type AllocationModel,
  type Model,
  type Solution,
} from '../model/model.js';
import type { RedundancyProblem, Version } from '../problem/schema.js';
import { parseProblem } from '../problem/validate.js';

/** A design under analysis. Allocation designs are restated as catalog ones, so that one analysis serves all. */
export interface Subject {
  model: CatalogModel;
  schedule: Schedule;
  original: { model: Model; solution: Solution };
}

function restated(model: AllocationModel, design: Solution<AllocationModel>): RedundancyProblem {
  const missionTime = model.kind === 'reliability-allocation' ? model.missionTime : undefined;
  const subsystems = design.map((choice, s) => {
    const { name, minUnits, maxUnits } = model.subsystems[s];
    // The cost model of reliability allocation already takes lifetimes as exponential.
    const failure: Partial<Version> =
      'availability' in choice
        ? { failureRate: Math.min(800, -Math.log(choice.availability)) / (missionTime ?? 1) }
        : { mtbf: 1 / choice.failureRate, mttr: 1 / choice.repairRate };
    const { uses } = assessStage(model, s, choice);
    const perUnit = model.goal.resources.map((resource, r) => [resource, uses[r] / (choice.units || 1)]);
    return {
      name,
      minUnits,
      maxUnits,
      versions: [{ name: 'unit', ...failure, uses: Object.fromEntries(perUnit) }],
    };
  });
  const { format, name, objective, weights, target, limits } = model.problem;
  return { format, kind: 'redundancy', name, objective, weights, target, limits, missionTime, subsystems };
}

export function subjectOf(document: unknown, input: unknown): Subject {
  const model = compileModel(parseProblem(document));
  if (isCatalogModel(model)) {
    const schedule = readSolution(model, input);
    return { model, schedule, original: { model, solution: schedule } };
  }
  const design = readSolution(model, input);
  return {
    model: compileCatalogModel(restated(model, design)),
    schedule: [design.map((choice) => [choice.units])],
    original: { model, solution: design },
  };
}
