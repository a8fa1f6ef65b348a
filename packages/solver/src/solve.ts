import { z } from 'zod';
import type { Method } from './methods/method.js';
import { chooseMethod } from './methods/registry.js';
import { compileModel, isCatalogModel } from './model/model.js';
import { refuse } from './problem/faults.js';
import { wholeNumber } from './problem/fields.js';
import type { Problem } from './problem/schema.js';
import { SIZE_LIMITS } from './problem/size-limits.js';
import { assertProblem } from './problem/validate.js';
import { describeSolution } from './result/describe.js';
import type { Progress, Result, Status } from './result/types.js';
import { parseOptions, seedSchema, stopFields } from './search/options.js';
import { Search } from './search/search.js';
import { Stopper, untilStopped, type StopOptions } from './search/stopping.js';
import { SOLVER_VERSION } from './version.js';

export interface SolveOptions extends StopOptions {
  /** An id from `methods`. Default: `exact`. */
  method?: string;
  /** Default: 1. */
  seed?: number;
  parameters?: Record<string, unknown>;
  /** How many of the best distinct designs to list, the best included. For `redundancy` with `exact`. */
  alternatives?: number;
  onProgress?: (progress: Progress) => void;
}

interface Settings {
  method: Method;
  parameters: Record<string, unknown>;
  seed: number;
  alternatives: number | undefined;
}

const optionsSchema = z.object({
  ...stopFields,
  seed: seedSchema.nullish(),
  alternatives: wholeNumber(1, SIZE_LIMITS.alternatives).nullish(),
});

/** Checks the options against a problem without solving it, and fills in defaults. Throws `InvalidInputError`. */
export function checkSolveOptions(problem: Problem, options: SolveOptions): Settings {
  const { seed, alternatives } = parseOptions(optionsSchema, options);
  const method = chooseMethod(options.method ?? 'exact', problem);
  const parameters = parseOptions(method.parameters, options.parameters ?? {}, 'parameters');
  if (alternatives && alternatives > 1 && (method.id !== 'exact' || problem.kind !== 'redundancy')) {
    refuse(['alternatives'], 'alternatives are listed only for redundancy problems, by the exact method');
  }
  return { method, parameters, seed: seed ?? 1, alternatives: alternatives ?? undefined };
}

function statusOf(search: Search, gap: number | null): Status {
  if (!search.best) return search.bound === Infinity ? 'infeasible' : 'unknown';
  return gap !== null && gap <= (isCatalogModel(search.model) ? 1e-9 : 1e-6) ? 'optimal' : 'feasible';
}

const NO_DESIGN = { availability: null, unavailability: null, design: null, plan: null };

/** Finds the best design for a problem document. Throws `InvalidInputError` for bad input. */
export function solve(problem: unknown, options: SolveOptions = {}): Result {
  const stopper = new Stopper(options);
  assertProblem(problem);
  const { method, parameters, seed, alternatives } = checkSolveOptions(problem, options);
  const model = compileModel(problem);
  const search = new Search(model, stopper, alternatives, options.onProgress);
  const stopReason = untilStopped(() => method.run(search, parameters, seed));

  const candidates = search.kept.map((found) => describeSolution(model, found.solution, found.outcome));
  const { objective, bound, gap, evaluations, elapsedMs } = search.progress();
  search.report(true);
  return {
    status: statusOf(search, gap),
    stopReason,
    reason: search.best ? null : search.reason,
    ...(candidates.at(0) ?? { ...NO_DESIGN, totals: {} }),
    objective,
    bound,
    gap,
    ...(alternatives && {
      alternatives: candidates,
      alternativesProved: stopReason === 'finished' && search.bound !== null,
    }),
    history: search.history,
    method: method.id,
    parameters,
    seed: method.seeded ? seed : (options.seed ?? null),
    evaluations,
    elapsedMs,
    solverVersion: SOLVER_VERSION,
  };
}
