import { type DemandLevel, InvalidInputError, type Problem, validateProblem } from '@redoubt/solver';

export type SweepVariable = 'TARGET' | 'LIMIT' | 'DEMAND_GROWTH' | 'INTEREST_RATE';

export interface Swept {
  variable: SweepVariable;
  /** With LIMIT. */
  resource?: string | null;
}

function refuse(field: string, message: string): never {
  throw new InvalidInputError([{ path: [field], message }]);
}

/** Levels are exact to six decimals. */
function grown(demand: DemandLevel[], factor: number): DemandLevel[] {
  return demand.map(({ level, duration }) => ({ level: Number((level * factor).toFixed(6)), duration }));
}

function withGrowth(problem: Problem, rate: number): Problem {
  if (problem.kind === 'redundancy' && problem.demand)
    return { ...problem, demand: grown(problem.demand, 1 + rate) };
  if (problem.kind !== 'expansion') refuse('variable', 'This scenario has no demand curve to grow.');
  if (rate <= -1) refuse('values', 'A yearly growth must be above −1.');
  const [first] = problem.periods;
  const periods = problem.periods.map((period) => ({
    ...period,
    demand: grown(first.demand, (1 + rate) ** (period.year - first.year)),
  }));
  return { ...problem, periods };
}

function withValue(problem: Problem, { variable, resource }: Swept, value: number): Problem {
  switch (variable) {
    case 'TARGET':
      if (problem.kind !== 'expansion') return { ...problem, target: value };
      // A period's own target would override the swept one.
      return {
        ...problem,
        target: value,
        periods: problem.periods.map(({ year, demand }) => ({ year, demand })),
      };
    case 'LIMIT':
      if (!resource) refuse('resource', 'Name the resource whose limit is to be swept.');
      return { ...problem, limits: { ...problem.limits, [resource]: value } };
    case 'INTEREST_RATE':
      if (problem.kind !== 'expansion')
        refuse('variable', 'Only an expansion scenario has an interest rate.');
      return { ...problem, interestRate: value };
    case 'DEMAND_GROWTH':
      return withGrowth(problem, value);
  }
}

/** The problem at each value of a sweep. Throws `InvalidInputError` for the first value that makes it invalid. */
export function vary(problem: Problem, swept: Swept, values: number[]): Problem[] {
  return values.map((value, place) => {
    const varied = withValue(problem, swept, value);
    const validation = validateProblem(varied);
    if (validation.ok) return varied;
    throw new InvalidInputError([
      { path: ['values', place], message: `At ${value}: ${validation.faults[0].message}` },
    ]);
  });
}
