'use client';

import { formatAmount, type Candidate, type Front, type FrontPoint, type Problem } from '@redoubt/solver';
import type { EChartsOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import {
  amountAxis,
  availabilityAxis,
  formatAvailabilityTick,
  formatTick,
  NAMED_TOOLTIP,
  type Axis,
} from '@/features/charts/axes';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { formatChances, quantityTitle } from '../wording';

/** From the viridis scale, which keeps its order for the colour-blind and in grey. */
const SHADES = ['#5c4d9e', '#2c7f9e', '#22a884', '#7ad151', '#e6c700'];

export const placeOf = (point: Candidate, objective: string): number =>
  objective === 'availability' ? point.unavailability : point.totals[objective];

export const figureOf = (problem: Problem, point: Candidate, objective: string): string =>
  objective === 'availability' ? formatChances(point, problem.target) : formatAmount(point.totals[objective]);

/** The objectives as they are drawn: across, upwards, and perhaps by colour. Availability goes upwards. */
export function axesOf({ objectives }: Front): string[] {
  const resources = objectives.filter((name) => name !== 'availability');
  return resources.length < objectives.length ? resources.toSpliced(1, 0, 'availability') : resources;
}

interface FrontChartProps {
  problem: Problem;
  front: Front;
  selected: FrontPoint;
  onSelect: (index: number) => void;
}

export function FrontChart({ problem, front, selected, onSelect }: FrontChartProps): ReactNode {
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const axes = axesOf(front);
    const placesOn = (objective: string): number[] => front.points.map((point) => placeOf(point, objective));
    const axisOf = (objective: string): Axis =>
      objective === 'availability'
        ? availabilityAxis(quantityTitle(problem, objective), placesOn(objective))
        : amountAxis(quantityTitle(problem, objective), { axisLine: { onZero: false } });
    const data = front.points.map((point, index) => ({
      value: axes.map((objective) => placeOf(point, objective)),
      name: [
        `Design ${index + 1}${point.bestCompromise ? ', the best compromise' : ''}`,
        ...axes.map((each) => `${quantityTitle(problem, each)} ${figureOf(problem, point, each)}`),
      ].join('\n'),
      ...(point.bestCompromise && { symbol: 'diamond', symbolSize: 17 }),
    }));
    const shades = axes[2] ? placesOn(axes[2]) : [];
    const [least, most] = [Math.min(...shades), Math.max(...shades)];
    const tick = axes[2] === 'availability' ? formatAvailabilityTick : formatTick;
    return {
      tooltip: NAMED_TOOLTIP,
      xAxis: axisOf(axes[0]),
      yAxis: axisOf(axes[1]),
      ...(most > least && {
        grid: { top: 36 },
        visualMap: {
          ...{
            min: least,
            max: most,
            dimension: 2,
            seriesIndex: 0,
            hoverLink: false,
            inRange: { color: SHADES },
          },
          ...{ orient: 'horizontal', top: 0, left: 'center', padding: 4, itemWidth: 8, itemHeight: 110 },
          text: [tick(most), `${quantityTitle(problem, axes[2])} ${tick(least)}`],
          textStyle: { color: colors.muted, fontSize: 11 },
        },
      }),
      series: [
        {
          type: 'scatter',
          color: colors.series[0],
          symbolSize: data.length > 300 ? 6 : 11,
          itemStyle: { opacity: 1, borderColor: colors.surface, borderWidth: data.length > 300 ? 0 : 1 },
          data,
        },
        {
          type: 'scatter',
          silent: true,
          symbolSize: 24,
          itemStyle: { color: 'transparent', borderColor: colors.ink, borderWidth: 2, opacity: 1 },
          data: [axes.map((objective) => placeOf(selected, objective))],
        },
      ],
    };
  }, [problem, front, selected, colors]);
  return (
    <Chart
      label="Trade-off front"
      option={option}
      height={340}
      onClick={({ dataIndex }) => onSelect(dataIndex)}
    />
  );
}
