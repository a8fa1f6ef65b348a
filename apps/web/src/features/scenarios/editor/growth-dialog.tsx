'use client';

import { formatAmount, SIZE_LIMITS, type ExpansionProblem } from '@redoubt/solver';
import { useState, type ReactNode } from 'react';
import type { TypedNumber } from '@/lib/typed-number';
import { FormDialog } from '@/ui/dialog';
import { NumberField } from '@/ui/number-field';
import { durationCurve, growPeriods, type Growth } from '../demand';

type Periods = ExpansionProblem['periods'];

const RULES: Record<keyof Growth, { holds: (value: number) => boolean; error: string }> = {
  periods: {
    holds: (value) => Number.isInteger(value) && value >= 1 && value <= SIZE_LIMITS.periods,
    error: `From 1 to ${SIZE_LIMITS.periods}.`,
  },
  yearsApart: { holds: (value) => value > 0 && value <= 100, error: 'Above 0, up to 100.' },
  rate: { holds: (value) => value > -1 && value <= 1, error: 'Above −100, up to 100.' },
};

interface GrowthDialogProps {
  periods: Periods;
  onApply: (periods: Periods) => void;
  onClose: () => void;
}

export function GrowthDialog({ periods, onApply, onClose }: GrowthDialogProps): ReactNode {
  const [growth, setGrowth] = useState<Record<keyof Growth, TypedNumber>>({
    periods: periods.length > 1 ? periods.length : 4,
    yearsApart: periods.length > 1 ? periods[1].year - periods[0].year : 3,
    rate: 0.03,
  });
  const errorOf = (key: keyof Growth): string | undefined => {
    const value = growth[key];
    return typeof value === 'number' && RULES[key].holds(value) ? undefined : RULES[key].error;
  };
  const field = (
    key: keyof Growth,
  ): { value: TypedNumber; error?: string; onChange: (value: TypedNumber) => void } => ({
    value: growth[key],
    error: errorOf(key),
    onChange: (value) => setGrowth({ ...growth, [key]: value }),
  });
  const [first] = periods;
  const firstIsWhole =
    typeof first.year === 'number' && first.demand.every(({ level }) => typeof level === 'number');
  const valid = firstIsWhole && !errorOf('periods') && !errorOf('yearsApart') && !errorOf('rate');
  const grown = valid ? growPeriods(periods, growth as Growth) : [];

  const apply = (): void => {
    onApply(grown);
    onClose();
  };
  return (
    <FormDialog
      title="Grow the demand"
      description="Replaces the later periods with ones whose demand grows steadily from the first period’s."
      submitLabel="Make the periods"
      disabled={!valid}
      onSubmit={apply}
      onClose={onClose}
    >
      <div className="grid grid-cols-3 gap-3">
        <NumberField label="Periods" {...field('periods')} />
        <NumberField label="Years apart" {...field('yearsApart')} />
        <NumberField label="Growth a year" percent {...field('rate')} />
      </div>
      {!firstIsWhole && <p className="text-bad">Mend the first period’s year and levels first.</p>}
      <ul aria-label="Peak demand by year" className="flex flex-wrap gap-1.5">
        {grown.map(({ year, demand }) => (
          <li key={year} className="rounded bg-sunken px-2 py-1 text-xs tabular-nums">
            <span className="text-muted">Year {year}:</span>{' '}
            {formatAmount(durationCurve(demand)[0]?.[1] ?? 0)}
          </li>
        ))}
      </ul>
    </FormDialog>
  );
}
