'use client';

import { formatAmount, type PeriodAnalysis, type Problem } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { unitOf, withUnit } from '@/features/problems/vocabulary';
import { ByPeriod } from '@/features/runs/plan/by-period';
import { formatChances, formatSigned, NOTHING, quantityTitle } from '@/features/runs/wording';
import { ColumnTable } from '@/ui/column-table';
import { KeyFigures, type Fact } from '@/ui/facts';
import { Panel } from '@/ui/panel';
import { PanelPair } from '@/ui/panel-pair';
import { CapacityPanel, LevelsPanel } from './capacity-panels';
import { Computed } from './computed';
import { LifetimePanel } from './lifetime-panel';
import { LimitsPanel } from './limits-panel';
import { useComputation, type Subject } from './use-computation';
import { ImportancePanel, SubsystemsPanel, UnitChangesPanel } from './weak-points';

interface Loss {
  label: string;
  note: string;
  of: (period: PeriodAnalysis) => number | null | undefined;
  format?: (value: number) => string;
}

function lossesOf(problem: Problem): Loss[] {
  return [
    {
      label: 'Margin to the target',
      note: 'Less than 0 misses it',
      of: (period) => period.targetSlack,
      format: formatSigned,
    },
    { label: 'Downtime a year (h)', note: 'Of 8,760 hours', of: (period) => period.downtimeHoursPerYear },
    { label: 'Loss of load', note: 'Duration × chance of falling short', of: (period) => period.lossOfLoad },
    {
      label: 'Unserved demand',
      note: 'Duration × expected shortfall',
      of: (period) => period.unservedDemand,
    },
    {
      label: withUnit('Mean time to failure', unitOf(problem, 'time')),
      note: 'Without repair',
      of: (period) => period.lifetime?.meanTimeToFailure,
      // It is integrated numerically, so its last digits mean nothing.
      format: (time) => formatAmount(+time.toPrecision(6)),
    },
  ];
}

function PeriodDetails({ problem, period }: { problem: Problem; period: PeriodAnalysis }): ReactNode {
  const figures = lossesOf(problem).flatMap(({ label, note, of, format = formatAmount }): Fact[] => {
    const value = of(period);
    return value == null ? [] : [{ label, note, value: format(value) }];
  });
  return (
    <>
      {figures.length > 0 && <KeyFigures figures={figures} />}
      <PanelPair>
        <SubsystemsPanel problem={problem} period={period} />
        <CapacityPanel problem={problem} period={period} />
        <LifetimePanel problem={problem} period={period} />
      </PanelPair>
      <LevelsPanel problem={problem} period={period} />
      <ImportancePanel problem={problem} period={period} />
      <UnitChangesPanel problem={problem} period={period} />
    </>
  );
}

function PeriodsPanel({ problem, periods }: { problem: Problem; periods: PeriodAnalysis[] }): ReactNode {
  const losses = lossesOf(problem).filter(({ of }) => periods.some((period) => of(period) != null));
  return (
    <Panel title="Period by period" flush>
      <ColumnTable
        label="Losses by period"
        rows={periods}
        columns={[
          { heading: 'Year', cell: (period) => period.year },
          {
            heading: quantityTitle(problem, 'availability'),
            cell: (each) => formatChances(each, each.target),
          },
          ...losses.map(({ label, of, format = formatAmount }) => ({
            heading: label,
            cell(period: PeriodAnalysis) {
              const value = of(period);
              return value == null ? NOTHING : format(value);
            },
          })),
        ]}
      />
    </Panel>
  );
}

/** Where a design is weak, how much output it loses, and which limits hold it back. */
export function AnalysisView({ subject }: { subject: Subject }): ReactNode {
  const { problem } = subject;
  return (
    <Computed computation={useComputation('analyse', subject)}>
      {({ periods, limits }) => (
        <>
          {problem.kind === 'expansion' && <PeriodsPanel problem={problem} periods={periods} />}
          <ByPeriod title="Analysis" years={periods.map(({ year }) => year)}>
            {(index) => <PeriodDetails problem={problem} period={periods[index]} />}
          </ByPeriod>
          <LimitsPanel problem={problem} limits={limits} />
        </>
      )}
    </Computed>
  );
}
