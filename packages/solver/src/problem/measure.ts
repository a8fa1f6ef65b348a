import type { Problem } from './schema.js';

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
