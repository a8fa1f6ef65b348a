'use client';

import { formatAmount } from '@redoubt/solver';
import type { EChartsOption } from 'echarts';
import { useMemo, useState, type ReactNode } from 'react';
import { amountAxis, NAMED_TOOLTIP, rules } from '@/features/charts/axes';
import { useLongList } from '@/features/reports/long-list';
import { formatSigned, NOTHING } from '@/features/runs/wording';
import { useSession } from '@/features/shell/session';
import { Button } from '@/ui/button';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { ColumnTable } from '@/ui/column-table';
import { KeyFigures } from '@/ui/facts';
import { Notice } from '@/ui/notice';
import { Panel } from '@/ui/panel';
import { PanelPair } from '@/ui/panel-pair';
import { ApplyFitDialog } from './apply-fit-dialog';
import type { Fit } from './operations';

function ResidualChart({ residuals }: Pick<Fit, 'residuals'>): ReactNode {
  const colors = useChartColors();
  const option = useMemo(
    (): EChartsOption => ({
      tooltip: NAMED_TOOLTIP,
      xAxis: amountAxis('Fitted cost', { axisLine: { onZero: false } }),
      yAxis: amountAxis('Residual', { axisLine: { onZero: false } }),
      series: {
        type: 'scatter',
        symbolSize: 8,
        color: colors.series[0],
        markLine: rules([{ axis: 'yAxis', value: 0, label: '' }], colors.muted),
        data: residuals.map(({ name, cost, fitted, residual }) => ({
          value: [fitted, residual],
          name: `${name}\nCost ${formatAmount(cost)}, fitted ${formatAmount(fitted)}`,
        })),
      },
    }),
    [residuals, colors],
  );
  return <Chart label="Residuals" option={option} height={300} />;
}

export function FitView({ fit }: { fit: Fit }): ReactNode {
  const { team } = useSession();
  const [applying, setApplying] = useState(false);
  const [largest, more] = useLongList(
    fit.residuals.toSorted((a, b) => Math.abs(b.residual) - Math.abs(a.residual)),
    7,
  );
  const { rSquared } = fit;
  return (
    <>
      {fit.warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}
        </Notice>
      ))}
      <KeyFigures
        figures={[
          { label: 'Configurations', value: formatAmount(fit.residuals.length) },
          {
            label: 'R²',
            value: rSquared == null ? NOTHING : rSquared > 0.9999 ? '> 0.9999' : rSquared.toFixed(4),
          },
          { label: 'Root mean square error', value: formatAmount(fit.rootMeanSquareError) },
        ]}
      />
      <Panel
        title="Coefficients"
        description="By least squares, each with its standard error."
        actions={
          team.viewerCanEdit && (
            <Button variant="primary" onClick={() => setApplying(true)}>
              Use in a scenario
            </Button>
          )
        }
        flush
      >
        <ColumnTable
          label="Coefficients"
          rows={fit.subsystems}
          columns={[
            { heading: 'Subsystem', cell: ({ name }) => name },
            ...(['a', 'p', 'b', 'q'] as const).map((name) => ({
              heading: name,
              cell({ [name]: value, standardErrors: { [name]: error } }: Fit['subsystems'][number]) {
                return (
                  <>
                    {+value.toPrecision(4)}
                    {error != null && <span className="text-xs text-muted"> ± {+error.toPrecision(2)}</span>}
                  </>
                );
              },
            })),
          ]}
        />
      </Panel>
      <PanelPair>
        <Panel
          title="Residuals"
          description="Cost less fitted cost. A pattern means that the model misses something."
        >
          <ResidualChart residuals={fit.residuals} />
        </Panel>
        <Panel title="Worst explained" description="The configurations with the largest residuals." flush>
          <ColumnTable
            label="Residuals"
            rows={largest}
            columns={[
              { heading: 'Configuration', cell: ({ name }) => name },
              { heading: 'Cost', cell: ({ cost }) => formatAmount(cost) },
              { heading: 'Fitted', cell: ({ fitted }) => formatAmount(fitted) },
              { heading: 'Residual', cell: ({ residual }) => formatSigned(residual) },
            ]}
          />
          {more}
        </Panel>
      </PanelPair>
      {applying && <ApplyFitDialog fit={fit} onClose={() => setApplying(false)} />}
    </>
  );
}
