'use client';

import type { DemandLevel } from '@redoubt/solver';
import type { EChartsOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import { withUnit } from '@/features/problems/vocabulary';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { durationCurve } from '../demand';

interface DemandChartProps {
  demand: readonly DemandLevel[];
  /** The other periods' curves, drawn faintly for comparison. */
  others?: readonly (readonly DemandLevel[])[];
  unit?: string;
}

export function DemandChart({ demand, others, unit }: DemandChartProps): ReactNode {
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const line = { type: 'line', step: 'end', showSymbol: false } as const;
    return {
      tooltip: {
        trigger: 'axis',
        formatter: (points) => describePoint([points].flat().at(-1)?.value as number[]),
      },
      xAxis: {
        type: 'value',
        max: 100,
        name: 'Share of the time',
        axisLabel: { formatter: '{value}%' },
        splitLine: { show: false },
      },
      yAxis: { type: 'value', name: withUnit('Demand', unit) },
      series: [
        ...(others ?? []).map((curve) => ({
          ...line,
          data: durationCurve(curve),
          color: colors['line-strong'],
          lineStyle: { width: 1 },
          tooltip: { show: false },
        })),
        { ...line, data: durationCurve(demand), color: colors.accent, areaStyle: { opacity: 0.1 } },
      ],
    };
  }, [demand, others, unit, colors]);
  return <Chart label="Load duration curve" option={option} height={230} />;
}

const describePoint = ([share, level]: number[]): string =>
  `Demand ${level}, from ${+share.toFixed(2)}% of the time`;
