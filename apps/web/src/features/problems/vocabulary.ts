import { formatAmount, type Problem, type ProblemKind } from '@redoubt/solver';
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

export type Measure = 'availability' | 'reliability';

/**
 * The word for the probability of working. A mission time, or a system that has no demand curve and says
 * nothing of repair, means that nothing is repaired.
 */
export function measureOf(problem: Problem): Measure {
  if (problem.kind === 'rate-allocation') return 'availability';
  if (problem.missionTime !== undefined || problem.kind === 'reliability-allocation') return 'reliability';
  if (problem.kind === 'expansion' || problem.demand) return 'availability';
  const repaired = problem.subsystems.some(({ versions }) =>
    versions.some((each) => each.mtbf !== undefined),
  );
  return repaired ? 'availability' : 'reliability';
}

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
