'use client';

import { formatAmount, type Problem, type Sensitivity, type SensitivityEnd } from '@redoubt/solver';
import { useMemo, useState, type ReactNode } from 'react';
import { faultOf } from '@/features/launch/number-rules';
import { useLongList } from '@/features/reports/long-list';
import { useInReport } from '@/features/reports/report';
import { formatChances, formatPercent, quantityTitle } from '@/features/runs/wording';
import type { TypedNumber } from '@/lib/typed-number';
import { useDebounced } from '@/lib/use-debounced';
import { countOf } from '@/lib/words';
import { Badge } from '@/ui/badge';
import { ColumnTable } from '@/ui/column-table';
import { NumberField } from '@/ui/number-field';
import { Panel } from '@/ui/panel';
import { Segmented } from '@/ui/tabs';
import { Computed } from './computed';
import { TornadoChart, type Effect } from './tornado-chart';
import { useComputation, type Subject } from './use-computation';

const MOST_BARS = 10;
const RANGE = { minimum: 0.0001, maximum: 0.99 };

function Effects({ problem, found }: { problem: Problem; found: Sensitivity }): ReactNode {
  const [effect, setEffect] = useState<Effect>('unavailability');
  const titleOf = (each: Effect): string => quantityTitle(problem, each === 'cost' ? each : 'availability');
  const bars = useMemo(() => {
    const swings = found.bars.map((bar) => ({
      bar,
      swing: Math.abs((bar.high[effect] ?? 0) - (bar.low[effect] ?? 0)),
    }));
    return swings.sort((a, b) => b.swing - a.swing).flatMap(({ bar, swing }) => (swing > 0 ? bar : []));
  }, [found, effect]);
  const widest = useMemo(() => bars.slice(0, MOST_BARS), [bars]);
  const [rows, more] = useLongList(bars, 50);
  const breaking = found.bars.filter(({ low, high }) => !low.meetsTarget || !high.meetsTarget);
  const figureOf = (end: SensitivityEnd): ReactNode => (
    <>
      {!end.meetsTarget && <Badge tone="warn">Misses</Badge>}{' '}
      {effect === 'cost' ? formatAmount(end.cost ?? 0) : formatChances(end, problem.target)}
    </>
  );
  const inReport = useInReport();
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p>
          {countOf(found.bars.length, 'input')} varied by {formatPercent(found.range)}.{' '}
          {breaking.length > 0 && `With ${breaking.length} of them the design then misses its target. `}
          {bars.length > MOST_BARS && `The ${MOST_BARS} that matter most are drawn.`}
        </p>
        {found.cost !== null && !inReport && (
          <Segmented
            label="Effect on"
            options={(['unavailability', 'cost'] as const).map((value) => ({ value, label: titleOf(value) }))}
            value={effect}
            onChange={setEffect}
          />
        )}
      </div>
      {bars.length === 0 ? (
        <p className="text-muted">None of them moves this figure.</p>
      ) : (
        <>
          <TornadoChart
            base={found}
            bars={widest}
            effect={effect}
            title={titleOf(effect)}
            target={problem.target}
          />
          <details data-controls>
            <summary className="w-fit text-xs font-medium text-muted hover:text-ink">The figures</summary>
            <ColumnTable
              label="Sensitivity"
              rows={rows}
              columns={[
                { heading: 'Input', cell: (bar) => bar.label },
                { heading: 'As stated', cell: (bar) => formatAmount(bar.value) },
                { heading: 'Lowered', cell: (bar) => figureOf(bar.low) },
                { heading: 'Raised', cell: (bar) => figureOf(bar.high) },
              ]}
            />
            {more}
          </details>
        </>
      )}
    </>
  );
}

export function SensitivityPanel({ subject }: { subject: Subject }): ReactNode {
  const [range, setRange] = useState<TypedNumber>(0.1);
  const computation = useComputation('sensitivity', subject, { range: useDebounced(range) });
  // The solver would tell the bounds as fractions, and the field is in per cent.
  const fault = computation.error && faultOf(range, RANGE, true);
  const error = fault ? `Vary by: ${fault.toLowerCase()}` : computation.error;
  const controls = (
    <div data-controls className="flex items-center gap-2 text-muted">
      <span aria-hidden>Vary by</span>
      <NumberField label="Vary by" hideLabel percent className="w-20" value={range} onChange={setRange} />
    </div>
  );
  return (
    <Panel title="Sensitivity" description="One input at a time, with the design held." actions={controls}>
      <Computed computation={{ ...computation, error }}>
        {(found) => <Effects problem={subject.problem} found={found} />}
      </Computed>
    </Panel>
  );
}
