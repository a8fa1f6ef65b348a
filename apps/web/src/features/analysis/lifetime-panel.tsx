'use client';

import { formatAmount, formatAvailability, type Lifetime } from '@redoubt/solver';
import type { EChartsOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import { amountAxis, formatAvailabilityTick, rules } from '@/features/charts/axes';
import { unitOf, withUnit } from '@/features/problems/vocabulary';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { Panel } from '@/ui/panel';
import type { PeriodProps } from './weak-points';

interface LifetimeChartProps {
  lifetime: Lifetime;
  target: number | null;
  unit?: string;
}

function LifetimeChart({ lifetime, target, unit }: LifetimeChartProps): ReactNode {
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const { curve, missionTime, meanTimeToFailure } = lifetime;
    const moments = [
      { axis: 'xAxis', value: missionTime, label: 'Mission time' },
      { axis: 'xAxis', value: meanTimeToFailure, label: 'Mean time to failure' },
    ] as const;
    return {
      tooltip: { trigger: 'axis', formatter: (points) => [points].flat()[0].name },
      xAxis: amountAxis(withUnit('Time', unit), { min: 0, splitLine: { show: false } }),
      yAxis: amountAxis('Reliability', {
        min: 0,
        max: 1,
        axisLabel: { formatter: (value: number) => formatAvailabilityTick(1 - value) },
      }),
      series: {
        type: 'line',
        showSymbol: false,
        color: colors.series[0],
        areaStyle: { opacity: 0.1 },
        markLine: rules(
          moments.filter(({ value }) => Number.isFinite(value)),
          colors.muted,
        ),
        data: curve.map(({ time, reliability, unreliability }) => ({
          value: [time, reliability],
          name: `At ${formatAmount(time)}: ${formatAvailability(reliability, { unavailability: unreliability, target })}`,
        })),
      },
    };
  }, [lifetime, target, unit, colors]);
  return <Chart label="Reliability over time" option={option} height={240} />;
}

export function LifetimePanel({ problem, period: { lifetime, target } }: PeriodProps): ReactNode {
  if (!lifetime) return null;
  return (
    <Panel title="Reliability over time" description="With nothing repaired.">
      <LifetimeChart lifetime={lifetime} target={target} unit={unitOf(problem, 'time')} />
    </Panel>
  );
}
