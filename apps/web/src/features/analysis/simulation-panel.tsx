'use client';

import { formatAmount, formatAvailability, type SimulatedPeriod, type Simulation } from '@redoubt/solver';
import { useState, type ReactNode } from 'react';
import { formatChances, formatPercent } from '@/features/runs/wording';
import type { TypedNumber } from '@/lib/typed-number';
import { useDebounced } from '@/lib/use-debounced';
import { Badge } from '@/ui/badge';
import { ColumnTable } from '@/ui/column-table';
import { SelectField } from '@/ui/field';
import { Notice } from '@/ui/notice';
import { NumberField } from '@/ui/number-field';
import { Panel } from '@/ui/panel';
import { Computed } from './computed';
import { useComputation, type Subject } from './use-computation';

const SAMPLE_SIZES = [10_000, 200_000, 1_000_000, 10_000_000];

function Verdict({ period: { tooRare, agrees } }: { period: SimulatedPeriod }): ReactNode {
  if (tooRare) return <Badge>Too rare to tell</Badge>;
  return <Badge tone={agrees ? 'good' : 'warn'}>{agrees ? 'Agrees' : 'Outside the interval'}</Badge>;
}

function Trials({ found, target }: { found: Simulation; target?: number }): ReactNode {
  const { periods, confidence, seed } = found;
  const bound = (value: number): string => formatAvailability(value, { target });
  return (
    <>
      <div className="rounded-lg border">
        <ColumnTable
          label="Monte Carlo check"
          rows={periods}
          columns={[
            periods[0].year !== null && { heading: 'Year', cell: (period) => period.year },
            { heading: 'Verdict', text: true, cell: (period) => <Verdict period={period} /> },
            { heading: 'Computed', cell: (period) => formatChances(period.analytic, target) },
            { heading: 'Simulated', cell: (period) => formatChances(period, target) },
            {
              heading: `${formatPercent(confidence)} confidence interval`,
              cell: ({ interval }) => `${bound(interval.low)} to ${bound(interval.high)}`,
            },
            {
              heading: `Failures, with seed ${seed}`,
              cell: ({ failures, samples }) => `${formatAmount(failures)} in ${formatAmount(samples)}`,
            },
          ]}
        />
      </div>
      {periods.some(({ tooRare }) => tooRare) && (
        <Notice>Failures are too rare for this many trials to confirm or refute the computed value.</Notice>
      )}
      {periods.some(({ agrees }) => agrees === false) && (
        <Notice tone="warn">
          By chance alone, {formatPercent(1 - confidence)} of such intervals miss the true value. Try another
          seed.
        </Notice>
      )}
    </>
  );
}

export function SimulationPanel({ subject }: { subject: Subject }): ReactNode {
  const [samples, setSamples] = useState(SAMPLE_SIZES[1]);
  const [seed, setSeed] = useState<TypedNumber>(1);
  const computation = useComputation('simulate', subject, { samples, seed: useDebounced(seed) });
  const controls = (
    <div data-controls className="flex items-center gap-2 text-muted">
      <SelectField
        label="Trials"
        hideLabel
        value={samples}
        onChange={({ target }) => setSamples(+target.value)}
      >
        {SAMPLE_SIZES.map((size) => (
          <option key={size} value={size}>
            {formatAmount(size)} trials
          </option>
        ))}
      </SelectField>
      <span aria-hidden>Seed</span>
      <NumberField label="Seed" hideLabel className="w-16" value={seed} onChange={setSeed} />
    </div>
  );
  return (
    <Panel
      title="Monte Carlo check"
      description="Random trials that share no code with the computed figure."
      actions={controls}
    >
      <Computed computation={computation}>
        {(found) => <Trials found={found} target={subject.problem.target} />}
      </Computed>
    </Panel>
  );
}
