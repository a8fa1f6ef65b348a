export { evaluate, type DesignInput } from './evaluate.js';
export { checkFrontOptions, front, type FrontOptions } from './front/front.js';
export { checkSolveOptions, solve, type SolveOptions } from './solve.js';
export { SOLVER_VERSION } from './version.js';

export {
  describeIssues,
  formatPath,
  InvalidInputError,
  reportInto,
  type Fault,
  type Path,
  type Report,
} from './problem/faults.js';
export { measureOf, type Measure } from './problem/measure.js';
export { resourcesOf } from './problem/resources.js';
export * from './problem/schema.js';
export { SIZE_LIMITS } from './problem/size-limits.js';
export { parseProblem, validateProblem, type Validation } from './problem/validate.js';
export { checkVersion, RESERVED_RESOURCE_NAMES } from './problem/version-rules.js';

export type { RateChoice, ReliabilityChoice } from './model/allocation-model.js';
export { discountFactor } from './model/catalog-model.js';
export { chancesOf, usesOf } from './model/unit.js';

export type { Method } from './methods/method.js';
export { methods, methodsFor } from './methods/registry.js';
export type { StopOptions } from './search/stopping.js';

export * from './tuning/analysis.js';
export * from './tuning/plan.js';
export { tune, type TuneOptions, type TuningProgress } from './tuning/tune.js';
export { costDataSchema, FIT_LIMITS, type CostData } from './fit/cost-data.js';
export * from './fit/fit-cost-model.js';

export { analyse } from './analysis/analyse.js';
export { sensitivity, type SensitivityOptions } from './analysis/sensitivity.js';
export { simulate, type SimulationOptions } from './analysis/simulate.js';
export type * from './analysis/types.js';
export { uncertainty, type UncertaintyOptions } from './analysis/uncertainty.js';
export { IMPORTANCE_DEFINITIONS } from './analysis/weak-points.js';

export * from './result/format.js';
export type * from './result/types.js';
