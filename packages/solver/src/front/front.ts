import { z } from 'zod';
import { isSingleLevel } from '../methods/exact/catalog/load.js';
import { plantOf } from '../methods/exact/catalog/plant.js';
import { faultInCounts } from '../methods/exact/reason.js';
import { THRESHOLDS } from '../methods/exact/thresholds.js';
import { compileModel, isCatalogModel } from '../model/model.js';
import { quote, refuse } from '../problem/faults.js';
import { wholeNumber } from '../problem/fields.js';
import { resourcesOf } from '../problem/resources.js';
import type { Problem } from '../problem/schema.js';
import { parseProblem } from '../problem/validate.js';
import { describeSolution } from '../result/describe.js';
import type { Front, FrontProgress } from '../result/types.js';
import { parseOptions, stopFields } from '../search/options.js';
import { PROGRESS_INTERVAL_MS } from '../search/search.js';
import { Stopped, Stopper, untilStopped, type StopOptions } from '../search/stopping.js';
import { SOLVER_VERSION } from '../version.js';
import { withAchievement } from './achievement.js';
import { mergedFront } from './merged.js';
import { Archive } from './outcomes.js';
import { askerFor } from './questions.js';
import { sampleFront } from './sampled.js';
import { findWholeFront } from './whole.js';

export interface FrontOptions extends StopOptions {
  /** Two or three of `availability` and the resources. Default: availability and the first resource. */
  objectives?: string[];
  /** How many targets a sampled front tries. Default: 12. */
  samples?: number;
  onProgress?: (progress: FrontProgress) => void;
}

/** The points of one front may hold this many counts in all: 20,000 designs of 100 versions. */
const MOST_COUNTS = 2e6;

const FIRST_SAMPLES = 6;

const optionsSchema = z.object({
  ...stopFields,
  objectives: z.array(z.string()).nullish(),
  samples: wholeNumber(2, 200).nullish(),
});

/** Checks the options against a problem without solving it, and fills in defaults. Throws `InvalidInputError`. */
export function checkFrontOptions(
  problem: Problem,
  options: FrontOptions,
): { objectives: string[]; samples: number } {
  const parsed = parseOptions(optionsSchema, options);
  const known = ['availability', ...resourcesOf(problem)];
  const objectives = parsed.objectives ?? known.slice(0, 2);
  objectives.forEach((name, at) => {
    if (!known.includes(name))
      refuse(['objectives', at], `objective ${quote(name)} must be one of ${known.join(', ')}`);
    if (objectives.indexOf(name) < at) refuse(['objectives', at], `objective ${quote(name)} is named twice`);
  });
  if (objectives.length < 2 || objectives.length > 3) {
    refuse(['objectives'], `a front needs two or three objectives, from ${known.join(', ')}`);
  }
  return { objectives, samples: parsed.samples ?? 12 };
}

/** The undominated trade-offs within a problem's target and limits. Throws `InvalidInputError` for bad input. */
export function front(document: unknown, options: FrontOptions = {}): Front {
  const stopper = new Stopper(options);
  const problem = parseProblem(document);
  const { objectives, samples } = checkFrontOptions(problem, options);
  const model = compileModel(problem);
  const axes = objectives.map((name) => model.goal.resources.indexOf(name));
  const archive = new Archive(axes, stopper);
  const countsPerPoint = isCatalogModel(model)
    ? model.periods.length * model.subsystems.reduce((total, each) => total + each.versions.length, 0)
    : 0;

  let reportedAt = 0;
  stopper.onCheck = () => {
    const { elapsedMs, evaluations } = stopper;
    if (archive.points.length > Math.max(samples * 2, MOST_COUNTS / Math.max(100, countsPerPoint)))
      throw new Stopped('memory limit');
    if (elapsedMs - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = elapsedMs;
    options.onProgress?.({ points: archive.points.length, evaluations, elapsedMs });
  };
  const stopReason = untilStopped(() => {
    if (isCatalogModel(model) && model.subsystems.some(faultInCounts)) return;
    const plant = isCatalogModel(model) ? plantOf(model, stopper, 1, axes) : undefined;
    const ask = askerFor(model, archive, stopper, plant);
    // For a whole front too, a few samples come first: a run that is cut short then spans the whole range.
    sampleFront(ask, axes, model.kind === 'redundancy' ? FIRST_SAMPLES : samples, model.goal.limits);
    if (plant?.model.kind !== 'redundancy') return;
    const canMerge =
      isSingleLevel(plant.root.loads[0]) && plant.context.relevant.every((r) => axes.includes(r));
    const merge = (): void => mergedFront(plant).forEach((found) => archive.add(found));
    if (!canMerge || !stopper.attempt(THRESHOLDS.mergingWork, merge)) findWholeFront(ask, axes);
  });

  const order = [...axes.keys()].sort((a, b) => Number(axes[a] < 0) - Number(axes[b] < 0));
  const points = archive.points.sort((a, b) =>
    order.reduce((sign, at) => sign || a.coordinates[at] - b.coordinates[at], 0),
  );
  return {
    objectives,
    points: withAchievement(
      points.map((point) => describeSolution(model, point.solution, point.outcome)),
      objectives,
    ),
    complete: model.kind === 'redundancy' && stopReason === 'finished',
    stopReason,
    evaluations: stopper.evaluations,
    elapsedMs: stopper.elapsedMs,
    solverVersion: SOLVER_VERSION,
  };
}
