'use client';

import { formatAmount, type Problem, type Uncertainty } from '@redoubt/solver';
import type { EChartsOption } from 'echarts';
import { useMemo, useState, type ReactNode } from 'react';
import { amountAxis, availabilityAxis, ruleSeries } from '@/features/charts/axes';
import { formatChances, formatPercent, quantityTitle } from '@/features/runs/wording';
import type { TypedNumber } from '@/lib/typed-number';
import { useDebounced } from '@/lib/use-debounced';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { KeyFigures, type Fact } from '@/ui/facts';
import { NumberField } from '@/ui/number-field';
import { Panel } from '@/ui/panel';
import { Computed } from './computed';
import { useComputation, type Subject } from './use-computation';

function Spread({ problem, found }: { problem: Problem; found: Uncertainty }): ReactNode {
  const { percentiles, chanceOfMeetingTarget, interval } = found;
  const { target } = problem;
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const places = percentiles.map(({ unavailability }) => unavailability);
    const goal = target === undefined ? [] : [1 - target];
    return {
      tooltip: {
        trigger: 'axis',
        axisPointer: { axis: 'x' },
        formatter: (points) => [points].flat()[0].name,
      },
      xAxis: availabilityAxis(quantityTitle(problem, 'availability'), [...places, ...goal]),
      yAxis: amountAxis('Chance of this or better', {
        min: 0,
        max: 100,
        axisLine: { onZero: false },
        axisLabel: { formatter: '{value}%' },
      }),
      series: [
        {
          type: 'line',
          showSymbol: false,
          color: colors.series[0],
          areaStyle: { opacity: 0.1 },
          data: percentiles.map((each) => ({
            value: [each.unavailability, 100 - each.percent],
            name: `${100 - each.percent}% chance of ${formatChances(each, target)} or better`,
          })),
        },
        ruleSeries(
          goal.map((value) => ({ axis: 'xAxis', value, label: 'Target' })),
          colors.bad,
          0,
        ),
      ],
    };
  }, [percentiles, problem, target, colors]);
  if (percentiles.length === 0) return null;

  const at = (percent: number): string => formatChances(percentiles[percent - 1], target);
  const chance: Fact[] = interval
    ? [
        {
          label: 'Chance of meeting the target',
          value: formatPercent(chanceOfMeetingTarget),
          note: `${formatPercent(interval.low)} to ${formatPercent(interval.high)}, at 95% confidence`,
        },
      ]
    : [];
  return (
    <>
      <KeyFigures
        figures={[
          ...chance,
          { label: 'Median', value: at(50), note: `${at(5)} to ${at(95)}, 9 times in 10` },
        ]}
      />
      <Chart label="Spread under uncertain failure data" option={option} height={340} />
      <p className="text-xs text-muted">
        {formatAmount(found.samples)} draws. Each version's failure rate is lognormal, and nine times in ten
        within a factor of {found.errorFactor} of the stated one.
      </p>
    </>
  );
}

export function UncertaintyPanel({ subject }: { subject: Subject }): ReactNode {
  const [factor, setFactor] = useState<TypedNumber>(2);
  const computation = useComputation('uncertainty', subject, { errorFactor: useDebounced(factor) });
  const controls = (
    <div data-controls className="flex items-center gap-2 text-muted">
      <span aria-hidden>Error factor</span>
      <NumberField label="Error factor" hideLabel className="w-16" value={factor} onChange={setFactor} />
    </div>
  );
  return (
    <Panel title="Uncertain failure data" description="If the suppliers' figures are off." actions={controls}>
      <Computed computation={computation}>
        {(found) => <Spread problem={subject.problem} found={found} />}
      </Computed>
    </Panel>
  );
}
