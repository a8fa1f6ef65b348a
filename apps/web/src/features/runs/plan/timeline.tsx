'use client';

import { formatAmount, type PeriodFigures } from '@redoubt/solver';
import clsx from 'clsx';
import { useMemo, type ReactNode } from 'react';
import { unitOf, withUnit } from '@/features/problems/vocabulary';
import { useLongList } from '@/features/reports/long-list';
import { useInReport } from '@/features/reports/report';
import { Table, Td, Th } from '@/ui/table';
import { versionLabel } from '../design-lines';
import { formatChances, NOTHING, quantityTitle } from '../wording';
import { capacitiesOf } from './capacities';
import type { PlanProps } from './plan-charts';

/** As many as fit across a sheet of paper, which cannot scroll. */
const PERIODS_A_SHEET = 5;
const PINNED = 'left-0 z-1 min-w-28 sm:sticky';

/** The units of one moment, on the line that runs through their subsystem's row. */
function Stop({ units, installed }: { units: [string, number][]; installed?: boolean }): ReactNode {
  return (
    <Td className="relative before:absolute before:inset-x-0 before:top-1/2 before:border-t before:border-line-strong">
      <div className="relative flex flex-col items-center gap-0.5">
        {units.length === 0 && (
          <span className="size-1.5 rounded-full bg-line-strong">
            <span className="sr-only">Nothing</span>
          </span>
        )}
        {units.map(([name, count]) => (
          <span
            key={name}
            className={clsx(
              'w-max max-w-44 rounded border px-1.5 py-0.5 text-xs font-medium in-data-report:max-w-20 in-data-report:px-1 in-data-report:text-[0.625rem]',
              installed ? 'border-dashed border-muted bg-surface' : 'border-accent/50 bg-accent-soft',
            )}
          >
            {count} × {versionLabel(name)}
          </span>
        ))}
      </div>
    </Td>
  );
}

/** What is bought when, over what each period then costs and delivers. */
export function Timeline({ problem, plan, periods }: PlanProps): ReactNode {
  const [subsystems, more] = useLongList(problem.subsystems, 25);
  const capacities = useMemo(() => capacitiesOf(problem, plan), [problem, plan]);
  const size = useInReport() ? PERIODS_A_SHEET : periods.length;
  const places = [...periods.keys()];
  const sheets = places
    .filter((place) => place % size === 0)
    .map((first) => places.slice(first, first + size));
  const hasInstalled = problem.subsystems.some(({ versions }) => versions.some(({ installed }) => installed));
  const capacityUnit = unitOf(problem, 'capacity');
  const figures: [string, (period: PeriodFigures, index: number) => ReactNode][] = [
    [withUnit('Cost as paid', unitOf(problem, 'cost')), ({ cost }) => formatAmount(cost)],
    [quantityTitle(problem, 'cost'), ({ presentCost }) => formatAmount(presentCost)],
    [withUnit('Capacity', capacityUnit), (_, index) => formatAmount(capacities[index].plant)],
    [withUnit('Peak demand', capacityUnit), (_, index) => formatAmount(capacities[index].peakDemand)],
    [quantityTitle(problem, 'availability'), (period) => formatChances(period, period.target)],
    ['Target', ({ target }) => target ?? NOTHING],
  ];
  const sheetOf = (shown: number[], withInstalled: boolean): ReactNode => (
    <Table
      key={shown[0]}
      label={shown[0] === 0 ? 'Timeline of purchases' : `Purchases from year ${periods[shown[0]].year}`}
      className="break-inside-avoid"
    >
      <thead>
        <tr>
          <Th className={clsx(PINNED, 'bg-surface')}>Subsystem</Th>
          {withInstalled && <Th className="text-center!">Installed</Th>}
          {shown.map((period) => (
            <Th key={period} className="text-center!">
              Year {periods[period].year}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {subsystems.map(({ name, versions }, index) => (
          <tr key={name} className="border-t-0!">
            <Th scope="row" className={clsx(PINNED, 'bg-surface')}>
              {name}
            </Th>
            {withInstalled && (
              <Stop
                installed
                units={versions.flatMap((each): [string, number][] =>
                  each.installed ? [[each.name, each.installed]] : [],
                )}
              />
            )}
            {shown.map((period) => (
              <Stop
                key={period}
                units={Object.entries(plan[period][index]).filter(([, count]) => count > 0)}
              />
            ))}
          </tr>
        ))}
      </tbody>
      <tbody className="bg-canvas">
        {figures.map(([label, figureOf]) => (
          <tr key={label}>
            <Th
              scope="row"
              colSpan={withInstalled ? 2 : 1}
              className={clsx(PINNED, 'bg-canvas py-1.5 font-normal text-muted')}
            >
              {label}
            </Th>
            {shown.map((index) => (
              <Td key={index} className="py-1.5 text-center! tabular-nums">
                {figureOf(periods[index], index)}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
  return (
    <>
      <div className="space-y-3">
        {sheets.map((shown, sheet) => sheetOf(shown, hasInstalled && sheet === 0))}
      </div>
      {more}
    </>
  );
}
