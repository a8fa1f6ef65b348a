import type { DesignInput, Problem } from '@redoubt/solver';
import { withValueAt, type Path } from '@/lib/json';
import type { TypedNumber } from '@/lib/typed-number';

export interface DraftProps {
  draft: DesignInput;
  onChange: (draft: DesignInput) => void;
}

/** Where a typed design starts: nothing bought, or the fewest units in the middle of their ranges. */
export function blankSolution(problem: Problem): DesignInput {
  const nothing = (): object[] => problem.subsystems.map(() => ({}));
  const middle = ({ min = 0.8, max = 1 }: { min?: number; max?: number } = {}): number =>
    +((Math.min(min, max) + max) / 2).toPrecision(6);
  switch (problem.kind) {
    case 'redundancy':
      return { design: nothing() };
    case 'expansion':
      return { plan: problem.periods.map(nothing) };
    case 'reliability-allocation':
      return {
        design: problem.subsystems.map(({ minUnits = 1, availability }) => ({
          units: minUnits,
          availability: middle(availability),
        })),
      };
    case 'rate-allocation':
      return {
        design: problem.subsystems.map(({ minUnits = 1, failureRate, repairRate }) => ({
          units: minUnits,
          failureRate: middle(failureRate),
          repairRate: middle(repairRate),
        })),
      };
  }
}

/** A version of which none is bought is left out, as in a result. */
export function withCount(
  draft: DesignInput,
  purchase: Path,
  version: string,
  count: TypedNumber,
): DesignInput {
  return withValueAt(draft, [...purchase, version], count === 0 ? undefined : count);
}
