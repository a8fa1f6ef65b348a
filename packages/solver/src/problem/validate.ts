import { describeIssues, InvalidInputError, reportInto, type Fault } from './faults.js';
import { fieldsOf } from './loose.js';
import { checkProblem, checkSize } from './problem-rules.js';
import { PROBLEM_KINDS, problemSchema, type Problem } from './schema.js';

export type Validation = { ok: true; problem: Problem } | { ok: false; faults: Fault[] };

/** Finds every fault of a problem document. No defaults are filled in. */
export function validateProblem(document: unknown): Validation {
  const fields = fieldsOf(document);
  const broken: Fault[] = [];
  const report = reportInto(broken, document);
  checkSize(fields, report);
  if (broken.length > 0) return { ok: false, faults: broken };

  const parsed = problemSchema.safeParse(document);
  if (PROBLEM_KINDS.some((kind) => kind === fields.kind)) checkProblem(fields, report);
  if (parsed.success && broken.length === 0) return { ok: true, problem: parsed.data };
  return { ok: false, faults: [...describeIssues(document, parsed.error?.issues ?? []), ...broken] };
}

/** Like `validateProblem`, but throws an `InvalidInputError`. */
export function parseProblem(document: unknown): Problem {
  const validation = validateProblem(document);
  if (!validation.ok) throw new InvalidInputError(validation.faults);
  return validation.problem;
}

/** Like `parseProblem`, but keeps no copy, which for a large problem is a fifth of a search's memory. */
export function assertProblem(document: unknown): asserts document is Problem {
  parseProblem(document);
}
