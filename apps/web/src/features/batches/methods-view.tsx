'use client';

import type { EChartsOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import { availabilityAxis, paddedAmountAxis, NAMED_TOOLTIP, ruleSeries } from '@/features/charts/axes';
import { formatObjective, objectiveTitle } from '@/features/runs/wording';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { Panel } from '@/ui/panel';
import type { Batch } from './operations';
import { StatisticsTable } from './statistics-table';

const ENDS = [
  { field: 'best', name: 'Best', symbol: 'circle' },
  { field: 'mean', name: 'Mean', symbol: 'diamond' },
  { field: 'worst', name: 'Worst', symbol: 'triangle' },
] as const;

const optimumOf = ({ points }: Batch): number | null | undefined =>
  points.find(({ run }) => run.result?.status === 'optimal')?.run.result?.objective;

function SpreadChart({ batch }: { batch: Batch }): ReactNode {
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const { objectiveName, target } = batch.runs.nodes[0];
    const placeOf = (value: number): number => (objectiveName === 'availability' ? 1 - value : value);
    const marksOf = (
      field: (typeof ENDS)[number]['field'],
      name: string,
    ): { value: number[]; name: string }[] =>
      batch.points.flatMap(({ label, statistics: { [field]: value } }, row) =>
        value == null
          ? []
          : {
              value: [placeOf(value), row],
              name: `${label}\n${name} ${formatObjective(objectiveName, value, { target })}`,
            },
      );
    const marks = ENDS.map(({ field, name }) => marksOf(field, name));
    const optimum = optimumOf(batch);
    const title = objectiveTitle(objectiveName);
    return {
      legend: { data: ENDS.map(({ name }) => name), itemHeight: 10, itemWidth: 10 },
      grid: { top: 48 },
      tooltip: NAMED_TOOLTIP,
      xAxis:
        objectiveName === 'availability'
          ? availabilityAxis(
              title,
              marks.flat().map(({ value }) => value[0]),
            )
          : paddedAmountAxis(title, 0.05, 0.05),
      yAxis: {
        type: 'category',
        inverse: true,
        data: batch.points.map(({ label }) => label),
        axisLine: { onZero: false },
        axisLabel: { width: 130, overflow: 'truncate', color: colors.ink, fontSize: 12 },
      },
      series: [
        ...marks[0].map((best, at) => ({
          type: 'line' as const,
          silent: true,
          symbol: 'none',
          lineStyle: { color: colors['line-strong'], width: 3 },
          data: [best.value, marks[2][at].value],
        })),
        ...ENDS.map(({ name, symbol }, at) => ({
          ...{ type: 'scatter' as const, name, symbol, symbolSize: 12, z: 9 - at, data: marks[at] },
          itemStyle: { color: colors.series[at], opacity: 1 },
        })),
        ruleSeries(
          optimum == null ? [] : [{ axis: 'xAxis', value: placeOf(optimum), label: 'Proved optimum' }],
          colors.muted,
          0,
          'start',
        ),
      ],
    };
  }, [batch, colors]);
  return (
    <Chart label="Best, mean and worst by method" option={option} height={100 + 34 * batch.points.length} />
  );
}

export function MethodsView({ batch }: { batch: Batch }): ReactNode {
  const { objectiveName: objective, target } = batch.runs.nodes[0];
  const optimum = optimumOf(batch);
  return (
    <Panel
      title="Methods over their seeds"
      description={`${objectiveTitle(objective)} of the designs that each found.`}
      flush
    >
      {batch.points.some(({ statistics }) => statistics.best != null) && (
        <div className="border-b p-4">
          <SpreadChart batch={batch} />
        </div>
      )}
      <StatisticsTable
        groups={batch.points.map(({ label, statistics }) => ({
          name: label,
          statistics,
          objective,
          target,
          optimum,
        }))}
      />
    </Panel>
  );
}
