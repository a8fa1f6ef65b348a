import type { DemandLevel, ExpansionProblem } from '@redoubt/solver';

type Period = ExpansionProblem['periods'][number];

/** The corners of the load duration curve: [share of the time in percent, level], highest level first. */
export function durationCurve(demand: readonly DemandLevel[]): [number, number][] {
  const rows = demand
    .filter(
      ({ level, duration }) => typeof level === 'number' && typeof duration === 'number' && duration > 0,
    )
    .sort((a, b) => b.level - a.level);
  const total = rows.reduce((sum, row) => sum + row.duration, 0);
  let elapsed = 0;
  const corners = rows.map(({ level, duration }): [number, number] => {
    const start = elapsed;
    elapsed += duration;
    return [(100 * start) / total, level];
  });
  return corners.length > 0 ? [...corners, [100, rows[rows.length - 1].level]] : [];
}

export interface Growth {
  periods: number;
  yearsApart: number;
  /** Compound, a year. */
  rate: number;
}

/** Evenly spaced periods whose demand grows from the first one's. A year that had a target keeps it. */
export function growPeriods(existing: readonly Period[], { periods, yearsApart, rate }: Growth): Period[] {
  const [first] = existing;
  return Array.from({ length: periods }, (_, index) => {
    const year = +(first.year + index * yearsApart).toFixed(6);
    const factor = (1 + rate) ** (index * yearsApart);
    const target = existing.find((period) => period.year === year)?.target;
    // Six digits are more than any forecast has, and the problem format counts to six decimals.
    const grow = (level: number): number =>
      index === 0 ? level : +(+(level * factor).toPrecision(6)).toFixed(6);
    return {
      year,
      ...(target !== undefined && { target }),
      demand: first.demand.map(({ level, duration }) => ({ level: grow(level), duration })),
    };
  });
}
