'use client';

import { formatAmount } from '@redoubt/solver';
import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import {
  availabilityAxis,
  NAMED_TOOLTIP,
  paddedAmountAxis,
  ruleSeries,
  type Rule,
} from '@/features/charts/axes';
import { isFeasible } from '@/features/runs/run-status';
import { formatChances, runTitle } from '@/features/runs/wording';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { inTheirWords, type Column } from './operations';

const MOST_TARGETS = 3;
const MOST_NAMED = 3;
/** With more spots than this, they are drawn smaller and named by their numbers alone. */
const MOST_ROOMY = 8;

interface Spot {
  place: [cost: number, unavailability: number];
  /** Several runs often find the very same design. */
  columns: Column[];
}

export function spotsOf(columns: readonly Column[]): Spot[] {
  const spots = new Map<string, Spot>();
  for (const column of columns) {
    const { cost, unavailability } = column.run.result ?? {};
    if (cost == null || unavailability == null) continue;
    const key = [cost, unavailability].map((value) => value.toPrecision(11)).join();
    spots.set(key, { place: [cost, unavailability], columns: [...(spots.get(key)?.columns ?? []), column] });
  }
  return [...spots.values()];
}

function nameOf({ columns }: Spot): string {
  const numbers = columns
    .slice(0, MOST_NAMED)
    .map(({ run }) => run.number)
    .join(', ');
  if (columns.length === 1) return `Run ${numbers}`;
  return `Runs ${numbers}${columns.length > MOST_NAMED ? ` and ${columns.length - MOST_NAMED} more` : ''}`;
}

function describe({ place, columns }: Spot): string {
  const { result, target } = columns[0].run;
  return [
    ...columns.map(
      ({ run, undominated }) =>
        `${runTitle(run)}${undominated ? ', undominated' : isFeasible(run) ? '' : ', breaks a rule'}`,
    ),
    `Cost ${formatAmount(place[0])}`,
    `${inTheirWords('Availability', columns)} ${formatChances(result, target)}`,
  ].join('\n');
}

export function TradeOffChart({
  columns,
  height,
}: {
  columns: readonly Column[];
  height: number;
}): ReactNode {
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const spots = spotsOf(columns);
    const crowded = spots.length > MOST_ROOMY;
    const undominated = spots
      .filter((spot) => spot.columns.some((column) => column.undominated))
      .map(({ place }) => place);
    const targets = [...new Set(columns.flatMap(({ run }) => run.target ?? []))];
    const lines = (targets.length > MOST_TARGETS ? [] : targets).map((target): Rule => ({
      axis: 'yAxis',
      value: 1 - target,
      label: `Target ${target}`,
    }));
    const runs: ScatterSeriesOption = {
      type: 'scatter',
      z: 4,
      labelLayout: { hideOverlap: true },
      data: spots.map((spot) => ({
        value: spot.place,
        name: describe(spot),
        symbol: spot.columns[0].mark.shape,
        symbolSize: (crowded ? 9 : 13) - (spot.columns[0].mark.shape === 'rect' ? 2 : 0),
        itemStyle: { color: colors.series[spot.columns[0].mark.color], opacity: 1 },
        label: {
          show: true,
          position: crowded ? 'left' : 'top',
          distance: crowded ? 7 : 9,
          minMargin: 2,
          color: colors.ink,
          fontSize: 11,
          formatter: () => (crowded ? nameOf(spot).replace(/^Runs? /, '') : nameOf(spot)),
        },
      })),
    };
    return {
      tooltip: NAMED_TOOLTIP,
      grid: { top: 24, right: 28 },
      xAxis: paddedAmountAxis('Cost', 0.08, 0.08, { axisLine: { onZero: false } }),
      yAxis: availabilityAxis(inTheirWords('Availability', columns), [
        ...spots.map(({ place }) => place[1]),
        ...lines.map(({ value }) => value),
      ]),
      series: [
        {
          type: 'line',
          step: 'end',
          silent: true,
          symbol: 'circle',
          symbolSize: crowded ? 16 : 22,
          showAllSymbol: true,
          itemStyle: { color: colors.surface, borderColor: colors.muted, borderWidth: 1 },
          lineStyle: { color: colors['line-strong'], width: 1.5 },
          data: undominated.sort((a, b) => a[0] - b[0]),
        },
        runs,
        ruleSeries(lines, colors.muted, spots[0].place[0]),
      ],
    };
  }, [columns, colors]);
  return <Chart label={inTheirWords('Cost against availability', columns)} option={option} height={height} />;
}
