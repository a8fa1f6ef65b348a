'use client';

import { formatAmount, type ExpansionProblem, type PeriodFigures, type Plan } from '@redoubt/solver';
import type { EChartsOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import { amountAxis, UNDER_LEGEND } from '@/features/charts/axes';
import { unitOf, withUnit } from '@/features/problems/vocabulary';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { capacitiesOf } from './capacities';

export interface PlanProps {
  problem: ExpansionProblem;
  plan: Plan;
  periods: PeriodFigures[];
}

const BAR = { type: 'bar', barMaxWidth: 36, itemStyle: { borderRadius: [2, 2, 0, 0] as number[] } } as const;

function byYear(periods: PeriodFigures[], title: string): EChartsOption {
  return {
    legend: { type: 'scroll', right: 24 },
    grid: UNDER_LEGEND,
    tooltip: { trigger: 'axis', valueFormatter: (value) => formatAmount(Number(value)) },
    xAxis: { type: 'category', data: periods.map(({ year }) => `Year ${year}`), splitLine: { show: false } },
    yAxis: amountAxis(title, { scale: false }),
  };
}

export function CapacityByPeriodChart({ problem, plan, periods }: PlanProps): ReactNode {
  const { series } = useChartColors();
  const option = useMemo((): EChartsOption => {
    const capacities = capacitiesOf(problem, plan);
    const of = (field: 'plant' | 'peakDemand' | 'meanDemand'): number[] =>
      capacities.map((each) => each[field]);
    return {
      ...byYear(periods, withUnit('Capacity', unitOf(problem, 'capacity'))),
      series: [
        {
          ...BAR,
          name: 'Capacity',
          color: series[0],
          itemStyle: { ...BAR.itemStyle, opacity: 0.5 },
          data: of('plant'),
        },
        {
          type: 'line',
          name: 'Peak demand',
          color: series[5],
          symbol: 'circle',
          symbolSize: 7,
          data: of('peakDemand'),
        },
        {
          type: 'line',
          name: 'Mean demand',
          color: series[6],
          symbol: 'diamond',
          symbolSize: 8,
          lineStyle: { type: 'dashed' },
          data: of('meanDemand'),
        },
      ],
    };
  }, [problem, plan, periods, series]);
  return <Chart label="Capacity against demand by period" option={option} height={240} />;
}

export function CashFlowChart({ problem, periods }: PlanProps): ReactNode {
  const { series } = useChartColors();
  const option = useMemo((): EChartsOption => {
    let sum = 0;
    return {
      ...byYear(periods, withUnit('Cost', unitOf(problem, 'cost'))),
      series: [
        { ...BAR, name: 'As paid', color: series[4], data: periods.map(({ cost }) => cost) },
        {
          ...BAR,
          name: 'Present value',
          color: series[0],
          data: periods.map(({ presentCost }) => presentCost),
        },
        {
          type: 'line',
          name: 'Summed',
          color: series[5],
          symbol: 'circle',
          symbolSize: 7,
          data: periods.map(({ presentCost }) => (sum += presentCost)),
        },
      ],
    };
  }, [problem, periods, series]);
  return <Chart label="Cash flow" option={option} height={240} />;
}
