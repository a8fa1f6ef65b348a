import {
  formatAmount,
  formatAvailability,
  formatUnavailability,
  type Figures,
  type Problem,
} from '@redoubt/solver';
import type { ReactNode } from 'react';
import { measureOf, unitOf, withUnit } from '@/features/problems/vocabulary';
import { valueAt } from '@/lib/json';
import { capitalise } from '@/lib/words';
import { KeyFigures, type Fact } from '@/ui/facts';

export function ResultFigures({ problem, figures }: { problem: Problem; figures: Figures }): ReactNode {
  const { availability, unavailability, totals } = figures;
  const measure = measureOf(problem);
  const isPlan = problem.kind === 'expansion';
  const resources = Object.entries(totals).map(([name, total]): Fact => {
    const limit = valueAt(problem.limits, [name]);
    return {
      label: withUnit(isPlan && name === 'cost' ? 'Present cost' : capitalise(name), unitOf(problem, name)),
      value: formatAmount(total),
      note:
        typeof limit === 'number'
          ? `Limit ${formatAmount(limit)}`
          : problem.objective === name && 'Minimised',
    };
  });
  const chances: Fact[] = [
    {
      label: isPlan ? `${capitalise(measure)}, worst period` : capitalise(measure),
      value: formatAvailability(availability, { unavailability, target: problem.target }),
      note:
        problem.target === undefined
          ? problem.objective === 'availability' && 'Maximised'
          : `Target ${problem.target}`,
    },
    { label: `Un${measure}`, value: formatUnavailability(unavailability) },
  ];
  const weighted =
    problem.objective === 'weighted'
      ? [{ label: 'Weighted sum', value: formatAmount(figures.objective), note: 'Minimised' }]
      : [];
  return (
    <KeyFigures
      figures={
        problem.objective === 'availability'
          ? [...chances, ...resources]
          : [...weighted, ...resources, ...chances]
      }
    />
  );
}
