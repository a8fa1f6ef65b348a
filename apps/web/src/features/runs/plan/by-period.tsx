'use client';

import { Fragment, useState, type ReactNode } from 'react';
import { useInReport } from '@/features/reports/report';
import { Segmented } from '@/ui/tabs';

interface ByPeriodProps {
  title: string;
  /** A design that is no plan has the one year `null`. */
  years: readonly (number | null)[];
  initial?: 'first' | 'last';
  children: (period: number) => ReactNode;
}

/** Shows one period of a plan at a time, and in a report all of them. */
export function ByPeriod({ title, years, initial = 'last', children }: ByPeriodProps): ReactNode {
  const inReport = useInReport();
  const [wanted, setWanted] = useState(initial === 'first' ? 0 : Infinity);
  const period = Math.min(wanted, years.length - 1);
  if (years.length === 0) return null;
  if (years[0] === null) return children(0);
  if (inReport) {
    return years.map((year, index) => (
      <Fragment key={year}>
        <h2 className="break-after-avoid pt-2 text-base font-semibold">
          {title}, year {year}
        </h2>
        {children(index)}
      </Fragment>
    ));
  }
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 pt-1">
        <h2 className="text-base font-semibold">{title} in year</h2>
        <Segmented
          label={`${title} in year`}
          options={years.map((year, index) => ({ value: String(index), label: String(year) }))}
          value={String(period)}
          onChange={(value) => setWanted(Number(value))}
        />
      </div>
      {children(period)}
    </>
  );
}
