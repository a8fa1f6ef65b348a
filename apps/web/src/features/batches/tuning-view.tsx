'use client';

import { formatAmount } from '@redoubt/solver';
import type { EChartsOption } from 'echarts';
import { Play } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { amountAxis, NAMED_TOOLTIP } from '@/features/charts/axes';
import { useLongList } from '@/features/reports/long-list';
import { START_RUN } from '@/features/runs/operations';
import { useOpenRun } from '@/features/runs/use-open-run';
import { formatObjective, formatSigned, NOTHING, parameterTitle } from '@/features/runs/wording';
import { useCommand } from '@/lib/use-command';
import { countOf } from '@/lib/words';
import { Button } from '@/ui/button';
import { Chart } from '@/ui/chart/chart';
import { useChartColors } from '@/ui/chart/colors';
import { ColumnTable } from '@/ui/column-table';
import { FactList } from '@/ui/facts';
import { Panel } from '@/ui/panel';
import { PanelPair } from '@/ui/panel-pair';
import type { Batch } from './operations';

type Tuning = NonNullable<Batch['tuning']>;
type Effect = Tuning['effects'][number];

const showLevel = (level: unknown): string =>
  level === true ? 'yes' : level === false ? 'no' : String(level);

const signedEffect = ({ effect, favours }: Effect): number => (favours === 'LOW' ? -effect : effect);

function adviceOf({ favours, low, high }: Effect): string {
  if (!favours) return 'No effect';
  const [better, worse] = favours === 'HIGH' ? [high, low] : [low, high];
  return `${showLevel(better)} beats ${showLevel(worse)}`;
}

function EffectsChart({ effects }: { effects: Effect[] }): ReactNode {
  const colors = useChartColors();
  const option = useMemo((): EChartsOption => {
    const sorted = effects.toSorted((a, b) => b.effect - a.effect);
    const reach = Math.ceil(sorted[0].effect) || 1;
    return {
      tooltip: NAMED_TOOLTIP,
      xAxis: amountAxis('← Low is better · High is better →', {
        min: -reach,
        max: reach,
      }),
      yAxis: {
        type: 'category',
        inverse: true,
        data: sorted.map((each) => `${parameterTitle(each.name)}\n${adviceOf(each)}`),
        axisLabel: { color: colors.ink, lineHeight: 15 },
      },
      series: {
        type: 'bar',
        barMaxWidth: 18,
        data: sorted.map((each) => ({
          value: signedEffect(each),
          name: `${parameterTitle(each.name)}: ${formatSigned(signedEffect(each))}`,
          itemStyle: { color: colors.series[each.favours === 'LOW' ? 0 : 1] },
        })),
      },
    };
  }, [effects, colors]);
  return <Chart label="Effects of the factors" option={option} height={80 + 44 * effects.length} />;
}

function BestSetting({
  batch,
  tuning: { best, method, complete },
}: {
  batch: Batch;
  tuning: Tuning;
}): ReactNode {
  const start = useCommand(START_RUN, { toastErrors: true });
  const open = useOpenRun();
  const { revision, timeLimitSeconds, maxEvaluations } = batch.runs.nodes[0];
  const input = {
    scenarioId: batch.scenario.id,
    revisionNumber: revision.number,
    method,
    timeLimitSeconds,
    maxEvaluations,
  };
  const action = best && batch.scenario.viewerCanEdit && (
    <Button
      icon={Play}
      busy={start.busy}
      onClick={() => start.send({ ...input, parameters: best.parameters }).then(open)}
    >
      Run with it
    </Button>
  );
  return (
    <Panel
      title={complete ? 'Best setting' : 'Best setting so far'}
      description={best && `Experiment ${best.number}, for ${method}.`}
      actions={action}
    >
      {best ? (
        <FactList
          facts={Object.entries(best.parameters as object).map(([name, value]) => ({
            label: parameterTitle(name),
            value: showLevel(value),
          }))}
        />
      ) : (
        <p className="text-muted">No run has found a design.</p>
      )}
    </Panel>
  );
}

export function TuningView({ batch, tuning }: { batch: Batch; tuning: Tuning }): ReactNode {
  const { effects, best, replications } = tuning;
  const { objectiveName, target } = batch.runs.nodes[0];
  const [experiments, more] = useLongList(tuning.experiments, 16);
  return (
    <>
      <PanelPair>
        <Panel
          title="Effects"
          description="Half the difference between the mean scores at a factor's two levels."
        >
          <EffectsChart effects={effects} />
        </Panel>
        <BestSetting batch={batch} tuning={tuning} />
      </PanelPair>
      <Panel
        title="Experiments"
        description={`The score counts the seeds for which no other experiment did better, out of ${countOf(replications, 'seed')}.`}
        flush
      >
        <ColumnTable
          label="Experiments"
          rows={experiments}
          highlight={({ number }) => number === best?.number}
          columns={[
            { heading: 'Experiment', cell: ({ number }) => number },
            ...effects.map(({ name, low, high }, factor) => ({
              heading: parameterTitle(name),
              cell: ({ levels }: Tuning['experiments'][number]) =>
                showLevel(levels[factor] === 'HIGH' ? high : low),
            })),
            { heading: 'Score', className: 'font-semibold', cell: ({ score }) => score },
            {
              heading: 'Best',
              cell: ({ bestObjective }) => formatObjective(objectiveName, bestObjective, { target }),
            },
            {
              heading: 'Mean',
              cell: ({ meanObjective }) => formatObjective(objectiveName, meanObjective, { target }),
            },
            { heading: 'With a design', cell: ({ feasibleRuns }) => feasibleRuns },
            {
              heading: 'Mean evaluations',
              cell: ({ meanEvaluations: mean }) => (mean == null ? NOTHING : formatAmount(Math.round(mean))),
            },
          ]}
        />
        {more}
      </Panel>
    </>
  );
}
