'use client';

import { formatAmount, type PeriodFigures } from '@redoubt/solver';
import clsx from 'clsx';
import { useMemo, type ReactNode } from 'react';
import { unitOf, withUnit } from '@/features/problems/vocabulary';
import { useLongList } from '@/features/reports/long-list';
import { Table, Td, Th } from '@/ui/table';
import { versionLabel } from '../design-lines';
import { formatChances, NOTHING, quantityTitle } from '../wording';
import { capacitiesOf } from './capacities';
import type { PlanProps } from './plan-charts';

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
              'rounded border px-1.5 py-0.5 text-xs font-medium whitespace-nowrap in-data-report:whitespace-normal',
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
  return (
    <>
      <Table label="Timeline of purchases">
        <thead>
          <tr>
            <Th>Subsystem</Th>
            {hasInstalled && <Th className="text-center!">Installed</Th>}
            {periods.map(({ year }) => (
              <Th key={year} className="text-center!">
                Year {year}
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {subsystems.map(({ name, versions }, index) => (
            <tr key={name} className="border-t-0!">
              <Th scope="row">{name}</Th>
              {hasInstalled && (
                <Stop
                  installed
                  units={versions.flatMap((each): [string, number][] =>
                    each.installed ? [[each.name, each.installed]] : [],
                  )}
                />
              )}
              {plan.map((purchases, period) => (
                <Stop
                  key={period}
                  units={Object.entries(purchases[index]).filter(([, count]) => count > 0)}
                />
              ))}
            </tr>
          ))}
        </tbody>
        <tbody className="bg-canvas">
          {figures.map(([label, figureOf]) => (
            <tr key={label}>
              <Th scope="row" colSpan={hasInstalled ? 2 : 1} className="py-1.5 font-normal text-muted">
                {label}
              </Th>
              {periods.map((period, index) => (
                <Td key={index} className="py-1.5 text-center! tabular-nums">
                  {figureOf(period, index)}
                </Td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      {more}
    </>
  );
}
