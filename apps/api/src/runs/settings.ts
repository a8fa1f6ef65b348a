import type { Run } from '@redoubt/db';
import { checkSolveOptions, type Problem } from '@redoubt/solver';
import { z } from 'zod';
import { parse, wholeNumber } from '../input.js';
import { checked, type Path } from '../refusal.js';

export const DEFAULT_SECONDS = 60;
export const MAX_SECONDS = 86_400;

export interface LimitsInput {
  timeLimitSeconds?: number | null;
  maxEvaluations?: number | null;
}

export interface SolveInput extends LimitsInput {
  method?: string | null;
  parameters?: unknown;
  seed?: number | null;
  alternatives?: number | null;
}

export type Limits = Pick<Run, 'timeLimitSeconds' | 'maxEvaluations'>;
export type SolveSettings = Pick<Run, 'kind' | 'method' | 'parameters' | 'seed' | 'alternatives'> & Limits;

const SECONDS_RULE = `The time limit must be above 0 and at most ${MAX_SECONDS} seconds.`;

/** Every run has a time limit, so that every run ends. */
export function readLimits(input: LimitsInput): Limits {
  const { timeLimitSeconds, maxEvaluations } = parse(input, {
    timeLimitSeconds: z.number().gt(0, SECONDS_RULE).max(MAX_SECONDS, SECONDS_RULE).nullish(),
    maxEvaluations: wholeNumber('The evaluation limit', 1, 2 ** 31 - 1).nullish(),
  });
  return { timeLimitSeconds: timeLimitSeconds ?? DEFAULT_SECONDS, maxEvaluations: maxEvaluations ?? null };
}

/** Checks what a worker would check, so that a mistake is refused now and not in a failed run. */
export function readSolveSettings(problem: Problem, input: SolveInput, under: Path = []): SolveSettings {
  const options = {
    method: input.method ?? undefined,
    parameters: (input.parameters ?? undefined) as Record<string, unknown> | undefined,
    seed: input.seed ?? undefined,
    alternatives: input.alternatives ?? undefined,
  };
  const { method, parameters, seed, alternatives } = checked(
    () => checkSolveOptions(problem, options),
    under,
  );
  return {
    ...readLimits(input),
    kind: 'SOLVE',
    method: method.id,
    parameters: JSON.stringify(parameters),
    seed: method.seeded ? seed : (input.seed ?? null),
    alternatives: alternatives ?? null,
  };
}
