import { resourcesOf, type Problem } from '@redoubt/solver';
import { measureOf } from '@/features/problems/vocabulary';
import type { SweepVariable } from '@/generated/graphql';
import { valueAt } from '@/lib/json';

export interface Sweep {
  variable: SweepVariable;
  resource?: string;
  title: string;
  hint?: string;
  percent?: boolean;
  /** A range to start from, where the problem suggests one. */
  range?: [number, number];
}

const rounded = (value: number, digits: number): number => +value.toPrecision(digits);

/** The inputs of a problem that can be swept. */
export function sweepsOf(problem: Problem): Sweep[] {
  const allowed = 1 - (problem.target ?? 0.99) || 0.01;
  const targets = [Math.min(0.5, 5 * allowed), allowed / 5].map((each) => rounded(1 - rounded(each, 1), 15));
  const limits = resourcesOf(problem).map((resource): Sweep => {
    const limit = valueAt(problem.limits, [resource]);
    return {
      variable: 'LIMIT',
      resource,
      title: `Limit on ${resource}`,
      range: typeof limit === 'number' ? [rounded(0.8 * limit, 3), rounded(1.2 * limit, 3)] : undefined,
    };
  });
  const growth = { variable: 'DEMAND_GROWTH', title: 'Demand growth', percent: true } as const;
  const others: Sweep[] =
    problem.kind === 'expansion'
      ? [
          { ...growth, hint: "The first period's curve grows at this rate a year.", range: [0, 0.04] },
          { variable: 'INTEREST_RATE', title: 'Interest rate', percent: true, range: [0, 0.2] },
        ]
      : problem.kind === 'redundancy' && problem.demand
        ? [{ ...growth, hint: 'Every demand level is raised by this much.', range: [0, 0.4] }]
        : [];
  return [
    { variable: 'TARGET', title: `Target ${measureOf(problem)}`, range: [targets[0], targets[1]] },
    ...limits,
    ...others,
  ];
}

/** Even steps from one end to the other. Targets step evenly in their nines, where the cost of each is alike. */
export function sweepValues(variable: SweepVariable, from: number, to: number, count: number): number[] {
  const inNines = variable === 'TARGET' && from < 1 && to < 1;
  // Round figures, but with enough digits to keep neighbours apart.
  const step = Math.abs(Math.log((1 - to) / (1 - from))) / (count - 1);
  const digits = Math.min(12, Math.max(2, 1 + Math.ceil(-Math.log10(step))));
  const between = (share: number): number =>
    inNines
      ? rounded(1 - rounded((1 - from) * ((1 - to) / (1 - from)) ** share, digits), 15)
      : +(from + (to - from) * share).toFixed(
          Math.min(15, Math.max(0, 5 - Math.floor(Math.log10(Math.abs(to - from) || 1)))),
        );
  const inner = Array.from({ length: count - 2 }, (_, at) => between((at + 1) / (count - 1)));
  const inRange = inner.filter((value) => (value - from) * (value - to) < 0);
  return [...new Set([from, ...inRange, to])];
}
