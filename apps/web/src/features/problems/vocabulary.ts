import { formatAmount, measureOf, type Problem, type ProblemKind } from '@redoubt/solver';
import type { ProblemKind as ApiProblemKind } from '@/generated/graphql';
import { listOf } from '@/lib/words';

export const KINDS: Record<ProblemKind, { label: string; question: string }> = {
  redundancy: { label: 'Redundancy', question: 'Which components to buy, and how many of each.' },
  expansion: { label: 'Expansion plan', question: 'What to buy in which year, as demand grows.' },
  'reliability-allocation': {
    label: 'Reliability allocation',
    question: 'How many units, and what reliability to specify for them.',
  },
  'rate-allocation': {
    label: 'Rate allocation',
    question: 'How many units, and what failure and repair rates to specify.',
  },
};

export { measureOf, type Measure } from '@redoubt/solver';

/** The unit or currency that the document gives for a resource, `capacity` or `time`. */
export function unitOf(problem: Pick<Problem, 'labels'>, quantity: string): string | undefined {
  return problem.labels && Object.hasOwn(problem.labels, quantity) ? problem.labels[quantity] : undefined;
}

export function withUnit(text: string, unit: string | undefined): string {
  return unit ? `${text} (${unit})` : text;
}

export function describeObjective(problem: Problem): string {
  if (problem.objective === 'availability') return `Highest ${measureOf(problem)}`;
  if (problem.objective === 'weighted') return 'Least weighted sum';
  const presentValue = problem.kind === 'expansion' && problem.objective === 'cost';
  return presentValue ? 'Least present cost' : `Least ${problem.objective}`;
}

/** "Least cost, with availability ≥ 0.99 and weight ≤ 130". */
export function describeGoal(problem: Problem): string {
  const conditions = [
    ...(problem.target === undefined ? [] : [`${measureOf(problem)} ≥ ${problem.target}`]),
    ...Object.entries(problem.limits ?? {}).map(([name, limit]) => `${name} ≤ ${formatAmount(limit)}`),
  ];
  const list = listOf(conditions);
  return list ? `${describeObjective(problem)}, with ${list}` : describeObjective(problem);
}

/** RATE_ALLOCATION, as the API spells it, is `rate-allocation` in a document. */
export function kindOf(kind: ApiProblemKind): ProblemKind {
  return kind.toLowerCase().replace('_', '-') as ProblemKind;
}

export function apiKindOf(kind: string): ApiProblemKind {
  return kind.toUpperCase().replace('-', '_') as ApiProblemKind;
}
