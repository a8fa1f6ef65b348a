'use client';

import {
  formatAmount,
  formatAvailability,
  formatUnavailability,
  type CapacityStep,
  type LevelAnalysis,
} from '@redoubt/solver';
import type { EChartsOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import { amountAxis, NAMED_TOOLTIP, UNDER_LEGEND } from '@/features/charts/axes';
import { unitOf, withUnit } from '@/features/problems/vocabulary';
import { useLongList } from '@/features/reports/long-list';
import { formatChances, formatPercent, quantityTitle } from '@/features/runs/wording';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { ColumnTable } from '@/ui/column-table';
import { Panel } from '@/ui/panel';
import type { PeriodProps } from './weak-points';

interface CapacityChartProps {
  capacity: CapacityStep[];
  levels: LevelAnalysis[];
  unit?: string;
}

function CapacityChart({ capacity, levels, unit }: CapacityChartProps): ReactNode {
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const curve = (name: string, color: string, points: { value: number[]; name: string }[]): object => ({
      type: 'line',
      name,
      color,
      step: 'start',
      symbol: 'circle',
      symbolSize: points.length > 40 ? 2 : 5,
      areaStyle: { opacity: 0.1 },
      data: [
        { value: [0, 1], symbol: 'none' },
        ...points,
        { value: [points[points.length - 1].value[0], 0], symbol: 'none' },
      ],
    });
    const delivered = capacity.map((step) => ({
      value: [step.capacity, step.atLeast],
      name: `Delivers ${formatAmount(step.capacity)} or more\nwith probability ${formatAvailability(step.atLeast, { unavailability: step.below })}`,
    }));
    const demanded = levels.map(({ level, timeAtLeast }) => ({
      value: [level, timeAtLeast],
      name: `Demand is ${formatAmount(level)} or more\n${formatPercent(timeAtLeast)} of the time`,
    }));
    return {
      legend: {},
      grid: UNDER_LEGEND,
      tooltip: NAMED_TOOLTIP,
      xAxis: amountAxis(withUnit('Capacity', unit), { min: 0, splitLine: { show: false } }),
      yAxis: amountAxis('Chance of this much or more', { min: 0, max: 1 }),
      series: [curve('Delivered', colors.series[0], delivered), curve('Demand', colors.series[1], demanded)],
    };
  }, [capacity, levels, unit, colors]);
  return <Chart label="Delivered capacity against demand" option={option} height={240} />;
}

export function CapacityPanel({ problem, period: { capacity, levels } }: PeriodProps): ReactNode {
  if (!capacity || !levels) return null;
  return (
    <Panel title="Delivered capacity against demand" description="The distribution of each.">
      <CapacityChart capacity={capacity} levels={levels} unit={unitOf(problem, 'capacity')} />
    </Panel>
  );
}

export function LevelsPanel({ problem, period }: PeriodProps): ReactNode {
  const [levels, more] = useLongList(period.levels?.toReversed() ?? [], 8);
  if (levels.length === 0) return null;
  return (
    <Panel title="By demand level" description="The chance of meeting each level, highest first." flush>
      <ColumnTable
        label="By demand level"
        rows={levels}
        columns={[
          { heading: withUnit('Level', unitOf(problem, 'capacity')), cell: (row) => formatAmount(row.level) },
          { heading: 'Duration', cell: (row) => formatAmount(row.duration) },
          {
            heading: quantityTitle(problem, 'availability'),
            cell: (row) => formatChances(row, period.target),
          },
          { heading: 'Chance of falling short', cell: (row) => formatUnavailability(row.unavailability) },
        ]}
      />
      {more}
    </Panel>
  );
}
