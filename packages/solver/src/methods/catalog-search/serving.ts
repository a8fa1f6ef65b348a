import type { Problem } from '../../problem/schema.js';

/** Whether every subsystem buys one version only. */
export function isUnmixed(problem: Problem): boolean {
  return (
    problem.kind === 'redundancy' &&
    problem.subsystems.every(
      ({ mixing = problem.mixing, versions }) => mixing === false || versions.length === 1,
    )
  );
}
