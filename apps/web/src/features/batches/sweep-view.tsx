'use client';

import type { EChartsOption } from 'echarts';
import { useMemo, type ReactNode } from 'react';
import { amountAxis, availabilityAxis, NAMED_TOOLTIP, UNDER_LEGEND } from '@/features/charts/axes';
import { isActive, isFeasible } from '@/features/runs/run-status';
import { useOpenRun } from '@/features/runs/use-open-run';
import {
  formatChances,
  formatObjective,
  formatPercent,
  formatSigned,
  objectiveTitle,
} from '@/features/runs/wording';
import { capitalise } from '@/lib/words';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { Panel } from '@/ui/panel';
import type { Batch } from './operations';

const TITLES = {
  TARGET: 'Target',
  LIMIT: 'Limit',
  DEMAND_GROWTH: 'Demand growth',
  INTEREST_RATE: 'Interest rate',
};

type Point = Batch['points'][number];

const titleOf = ({ sweepVariable, sweepResource }: Batch): string =>
  sweepResource ? `Limit on ${sweepResource}` : TITLES[sweepVariable ?? 'TARGET'];

function SweepChart({ batch }: { batch: Batch }): ReactNode {
  const colors = useChartColors();
  const open = useOpenRun();
  const option = useMemo((): EChartsOption => {
    const { objectiveName } = batch.runs.nodes[0];
    const [byTarget, maximises] = [batch.sweepVariable === 'TARGET', objectiveName === 'availability'];
    const across = ({ value }: Point): number => (byTarget ? 1 - (value ?? 0) : (value ?? 0));
    const up = ({ run }: Point): number =>
      (maximises ? run.result?.unavailability : run.result?.objective) ?? 0;
    const points = batch.points.toSorted((a, b) => (a.value ?? 0) - (b.value ?? 0));
    const found = points.filter(({ run }) => isFeasible(run));
    const without = points.filter(({ run }) => !isFeasible(run) && !isActive(run));
    const describe = ({ label, run }: Point): string =>
      [
        `${capitalise(label)}: run ${run.number}`,
        ...(maximises
          ? []
          : [`${objectiveTitle(objectiveName)} ${formatObjective(objectiveName, run.result?.objective)}`]),
        `Availability ${formatChances(run.result, run.target)}`,
      ].join('\n');
    const dots = (name: string, symbol: string, status: string): object => ({
      ...{ type: 'scatter', name, symbol, symbolSize: found.length > 60 ? 5 : 10, z: 4 },
      itemStyle: { color: colors.series[status === 'optimal' ? 0 : 1], opacity: 1 },
      data: found
        .filter(({ run }) => run.result?.status === status)
        .map((point) => ({ value: [across(point), up(point)], name: describe(point), id: point.run.id })),
    });
    const none = {
      ...{
        type: 'scatter',
        name: 'No design',
        symbol: 'triangle',
        symbolSize: 10,
        yAxisIndex: 1,
        color: colors.bad,
      },
      data: without.map((point) => ({
        value: [across(point), 0],
        name: `${capitalise(point.label)}: run ${point.run.number}\n${point.run.result?.status === 'infeasible' ? 'Proved infeasible' : 'No design was found'}`,
        id: point.run.id,
      })),
    };
    const marked = [
      dots('Proved optimal', 'circle', 'optimal'),
      dots('Feasible', 'diamond', 'feasible'),
      none,
    ];
    const isRate = batch.sweepVariable === 'DEMAND_GROWTH' || batch.sweepVariable === 'INTEREST_RATE';
    const rate = (value: number): string =>
      value < 0 ? formatSigned(value, formatPercent) : formatPercent(value);
    const title = objectiveTitle(objectiveName);
    return {
      legend: { itemHeight: 10, itemWidth: 10 },
      grid: UNDER_LEGEND,
      tooltip: NAMED_TOOLTIP,
      xAxis: byTarget
        ? availabilityAxis(titleOf(batch), points.map(across))
        : amountAxis(titleOf(batch), {
            axisLine: { onZero: false },
            ...(isRate && { axisLabel: { formatter: rate } }),
          }),
      yAxis: [
        maximises
          ? availabilityAxis(title, found.map(up))
          : amountAxis(title, { axisLine: { onZero: false } }),
        { type: 'value', min: 0, max: 1, show: false },
      ],
      series: [
        {
          type: 'line',
          silent: true,
          symbol: 'none',
          color: colors.series[0],
          data: found.map((point) => [across(point), up(point)]),
        },
        ...marked.filter((series) => (series as { data: unknown[] }).data.length > 0),
      ],
    };
  }, [batch, colors]);
  return (
    <Chart
      label="Sweep curve"
      option={option}
      height={300}
      onClick={({ data }) => open({ run: data as { id: string } })}
    />
  );
}

export function SweepView({ batch }: { batch: Batch }): ReactNode {
  return (
    <Panel
      title={`${objectiveTitle(batch.runs.nodes[0].objectiveName)} against ${titleOf(batch).replace(/^./, (first) => first.toLowerCase())}`}
      description="Each point is a run. Click one to open it."
    >
      <SweepChart batch={batch} />
    </Panel>
  );
}
