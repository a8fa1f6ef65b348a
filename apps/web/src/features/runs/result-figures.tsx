import { formatAmount, formatUnavailability, type Figures, type Problem } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { measureOf } from '@/features/problems/vocabulary';
import { valueAt } from '@/lib/json';
import { KeyFigures, type Fact } from '@/ui/facts';
import { Delta } from './delta';
import { changeOf, formatChances, quantityTitle } from './wording';

interface ResultFiguresProps {
  problem: Problem;
  figures: Figures;
  /** Another design of the same problem, to show the differences from. */
  base?: Figures;
}

export function ResultFigures({ problem, figures, base }: ResultFiguresProps): ReactNode {
  const noteOf = (
    words: string | false,
    read: (figures: Figures) => number,
    better: 'less' | 'more',
  ): ReactNode => {
    const change = base ? changeOf(read(figures), read(base)) : 0;
    if (change === 0) return words;
    // A limit or a target still holds for a changed design, which is no longer the minimised one.
    return (
      <>
        <Delta change={better === 'less' ? change : -change} better={better} />
        {words && /\d/.test(words) && ` · ${words}`}
      </>
    );
  };
  const resources = Object.entries(figures.totals).map(([name, total]): Fact => {
    const limit = valueAt(problem.limits, [name]);
    const role =
      typeof limit === 'number' ? `Limit ${formatAmount(limit)}` : problem.objective === name && 'Minimised';
    return {
      label: quantityTitle(problem, name),
      value: formatAmount(total),
      note: noteOf(role, ({ totals }) => totals[name], 'less'),
    };
  });
  const measure = quantityTitle(problem, 'availability');
  const aim =
    problem.target === undefined
      ? problem.objective === 'availability' && 'Maximised'
      : `Target ${problem.target}`;
  const chances: Fact[] = [
    {
      label: problem.kind === 'expansion' ? `${measure}, worst period` : measure,
      value: formatChances(figures, problem.target),
      note: noteOf(aim, ({ unavailability }) => unavailability, 'more'),
    },
    { label: `Un${measureOf(problem)}`, value: formatUnavailability(figures.unavailability) },
  ];
  if (problem.objective === 'availability') return <KeyFigures figures={[...chances, ...resources]} />;
  const weighted: Fact = {
    label: 'Weighted sum',
    value: formatAmount(figures.objective),
    note: noteOf('Minimised', ({ objective }) => objective, 'less'),
  };
  return (
    <KeyFigures
      figures={[...(problem.objective === 'weighted' ? [weighted] : []), ...resources, ...chances]}
    />
  );
}
