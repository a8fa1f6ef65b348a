'use client';

import { formatAmount, type Sensitivity, type SensitivityBar, type SensitivityEnd } from '@redoubt/solver';
import type { CustomSeriesOption, EChartsOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import { amountAxis, availabilityAxis, NAMED_TOOLTIP, rules, type Rule } from '@/features/charts/axes';
import { formatChances } from '@/features/runs/wording';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';

export type Effect = 'unavailability' | 'cost';

const ROW_HEIGHT = 36;
const BAR_HEIGHT = 12;

interface TornadoChartProps {
  base: Sensitivity;
  bars: readonly SensitivityBar[];
  effect: Effect;
  title: string;
  target?: number;
}

/** Each input's name stands above its bar, so that the chart reads as well on a phone. */
export function TornadoChart({ base, bars, effect, title, target }: TornadoChartProps): ReactNode {
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const placeOf = (end: Pick<SensitivityEnd, Effect>): number => end[effect] ?? 0;
    const places = [base, ...bars.flatMap(({ low, high }) => [low, high])].map(placeOf);
    const side = (end: 'low' | 'high', name: string, color: string): CustomSeriesOption => ({
      type: 'custom',
      name,
      color,
      encode: { x: [0, 2], y: 1 },
      data: bars.map((bar, row) => ({
        value: [placeOf(bar[end]), row, placeOf(base)],
        name: `${bar.label}\nAt ${formatAmount(bar[end].value)} for ${formatAmount(bar.value)}: ${
          effect === 'cost' ? formatAmount(placeOf(bar[end])) : formatChances(bar[end], target)
        }`,
      })),
      renderItem({ dataIndex, coordSys }, api) {
        const [from, middle] = api.coord([placeOf(base), dataIndex]);
        const [to] = api.coord([placeOf(bars[dataIndex][end]), dataIndex]);
        const plot = coordSys as unknown as { x: number; width: number };
        const shape = {
          x: Math.min(from, to),
          y: middle + 1,
          width: Math.abs(to - from),
          height: BAR_HEIGHT,
        };
        const style = {
          text: bars[dataIndex].label,
          x: plot.x + 4,
          y: middle - 14,
          fill: colors.ink,
          font: "12px 'Inter Variable', system-ui, sans-serif",
          width: plot.width - 8,
          overflow: 'truncate',
        } as const;
        const bar = { type: 'rect', shape, style: { fill: color } } as const;
        return end === 'low' ? { type: 'group', children: [bar, { type: 'text', style }] } : bar;
      },
    });
    const lines: Rule[] = [{ axis: 'xAxis', value: placeOf(base), label: '' }];
    const goal: Rule[] =
      effect === 'cost' || target === undefined
        ? []
        : [{ axis: 'xAxis', value: 1 - target, label: 'Target' }];
    return {
      legend: { selectedMode: false },
      grid: { top: 44 },
      tooltip: NAMED_TOOLTIP,
      xAxis: effect === 'cost' ? amountAxis(title) : availabilityAxis(title, places),
      yAxis: { type: 'category', inverse: true, show: false, data: bars.map((_, row) => row) },
      series: [
        { ...side('low', 'Input lowered', colors.series[0]), markLine: rules(lines, colors.muted) },
        { ...side('high', 'Input raised', colors.series[1]), markLine: rules(goal, colors.bad, 'start') },
      ],
    };
  }, [base, bars, effect, title, target, colors]);
  return <Chart label="Tornado chart" option={option} height={96 + ROW_HEIGHT * bars.length} />;
}
