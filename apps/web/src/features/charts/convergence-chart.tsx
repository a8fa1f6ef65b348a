'use client';

import { formatAmount } from '@redoubt/solver';
import type { EChartsOption, LineSeriesOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import { formatDuration, formatObjective } from '@/features/runs/wording';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import {
  amountAxis,
  availabilityAxis,
  NAMED_TOOLTIP,
  paddedAmountAxis,
  ruleSeries,
  UNDER_LEGEND,
} from './axes';
import type { Mark } from './marks';

export const EFFORTS = [
  { value: 'evaluations', label: 'Evaluations' },
  { value: 'elapsedMs', label: 'Time' },
] as const;
export type Effort = (typeof EFFORTS)[number]['value'];

export interface Step extends Record<Effort, number> {
  value: number;
}

export interface Curve {
  name: string;
  mark: Mark;
  steps: Step[];
}

interface Moment extends Record<Effort, number> {
  objective?: number | null;
  bound?: number | null;
}

/** The moments at which a value was known, carried on to where the search ended. */
export function stepsOf(history: readonly Moment[], field: 'objective' | 'bound', end?: Moment): Step[] {
  return [...history, ...(end ? [end] : [])].flatMap(({ [field]: value, evaluations, elapsedMs }) =>
    value == null ? [] : { value, evaluations, elapsedMs },
  );
}

interface ConvergenceChartProps {
  curves: readonly Curve[];
  /** `availability`, `weighted` or a resource, and its title. */
  objective: string;
  title: string;
  effort: Effort;
  target?: number | null;
  optimum?: number | null;
  /** Leaves out the early, poor values, so that the ends can be told apart. */
  closeUp?: boolean;
  legend?: boolean;
  height?: number;
}

export function ConvergenceChart({ height, ...props }: ConvergenceChartProps): ReactNode {
  const { curves, objective, title, effort, target, optimum, closeUp, legend } = props;
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const maximises = objective === 'availability';
    const heightOf = (value: number): number => (maximises ? 1 - value : value);
    // A logarithmic axis has no zero.
    const effortOf = (step: Step): number => Math.max(step[effort], effort === 'evaluations' ? 1 : 0.1);
    const ends = curves.flatMap(({ steps }) => steps.slice(-1).map(({ value }) => heightOf(value)));
    const [best, worst] = [
      Math.min(...ends, optimum == null ? Infinity : heightOf(optimum)),
      Math.max(...ends),
    ];
    const margin = Math.max(worst - best, (maximises ? 0.2 : 0.03) * best);
    const cut = closeUp && margin > 0 ? worst + 2 * margin : Infinity;
    const shown = curves.map(({ name, mark, steps }) => {
      const within = steps.filter(({ value }) => heightOf(value) <= cut);
      return { name, mark, steps: within, comesFromOutside: within.length < steps.length };
    });
    const heights = shown.flatMap(({ steps }) => steps.map(({ value }) => heightOf(value)));

    const lines = shown.map(({ name, mark, steps, comesFromOutside }): LineSeriesOption => ({
      type: 'line',
      name,
      step: 'end',
      color: colors.series[mark.color],
      symbol: mark.shape,
      showAllSymbol: true,
      lineStyle: { type: mark.dash, width: 1.75 },
      emphasis: { focus: 'series' },
      data: [
        ...(comesFromOutside ? [{ value: [effortOf(steps[0]), cut], symbol: 'none' }] : []),
        ...steps.map((step, place) => ({
          value: [effortOf(step), heightOf(step.value)],
          name: `${name}\n${formatObjective(objective, step.value, { target })} after ${formatAmount(step.evaluations)} evaluations, ${formatDuration(step.elapsedMs)}`,
          symbolSize: place === steps.length - 1 ? 10 : 3,
        })),
      ],
    }));
    const first = shown.find(({ steps }) => steps.length > 0)?.steps[0];
    const proved =
      optimum == null || !first
        ? []
        : ruleSeries(
            [{ axis: 'yAxis', value: heightOf(optimum), label: 'Proved optimum' }],
            colors.muted,
            effortOf(first),
          );
    return {
      // The legend stays clear of the download button.
      ...(legend && { legend: { width: '80%' }, grid: UNDER_LEGEND }),
      tooltip: NAMED_TOOLTIP,
      xAxis: amountAxis(effort === 'evaluations' ? 'Evaluations' : 'Time', {
        type: 'log',
        axisLine: { onZero: false },
        ...(effort === 'elapsedMs' && { axisLabel: { formatter: formatDuration } }),
      }),
      yAxis: maximises ? availabilityAxis(title, heights) : paddedAmountAxis(title, 0.04, 0),
      series: [lines, proved].flat(),
    };
  }, [curves, objective, title, effort, target, optimum, closeUp, legend, colors]);
  return <Chart label="Convergence" option={option} height={height} />;
}
