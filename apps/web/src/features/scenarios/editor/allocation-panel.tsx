'use client';

import { useMemo, type ReactNode } from 'react';
import { unitOf } from '@/features/problems/vocabulary';
import { numberColumn, textColumn, type GridColumn } from '@/ui/grid/columns';
import { Panel } from '@/ui/panel';
import { blankSubsystem, unusedName } from '../model';
import { FormGrid } from './form-grid';
import { useModel } from './use-model';

type Kind = 'reliability-allocation' | 'rate-allocation';

const FORMULAS: Record<Kind, string> = {
  'reliability-allocation':
    'With m units of reliability r and mission time t: cost = α·(−t / ln r)^β·(m + e^(m/4)), weight = w·m·e^(m/4), volume = v·m².',
  'rate-allocation':
    'With k units of failure rate λ and repair rate μ: cost = k·(a·λ^p + b·μ^q), where p is below 0.',
};

function columnsOf(kind: Kind, time: string | undefined): GridColumn<object>[] {
  const column = (path: string, label: string, unit?: string): GridColumn<object> =>
    numberColumn(path.split('.'), label, unit);
  const rate = time && `1/${time}`;
  const own =
    kind === 'reliability-allocation'
      ? [
          column('availability.min', 'Least r'),
          column('availability.max', 'Most r'),
          column('alpha', 'Cost α'),
          column('beta', 'Cost β'),
          column('weight', 'Weight w'),
          column('volume', 'Volume v'),
        ]
      : [
          column('failureRate.min', 'Least λ', rate),
          column('failureRate.max', 'Most λ', rate),
          column('repairRate.min', 'Least μ', rate),
          column('repairRate.max', 'Most μ', rate),
          ...['a', 'p', 'b', 'q'].map((name) => ({ ...column(name, name), width: 64 })),
        ];
  return [
    textColumn(['name'], 'Name', 120),
    column('minUnits', 'Fewest units'),
    column('maxUnits', 'Most units'),
    ...own,
  ];
}

/** The subsystems of the two allocation kinds are a few coefficients each, so they fit one table. */
export function AllocationPanel({ kind }: { kind: Kind }): ReactNode {
  const { model } = useModel();
  const time = unitOf(model, 'time');
  const columns = useMemo(() => columnsOf(kind, time), [kind, time]);
  const createRow = (): object => blankSubsystem(kind, unusedName('Subsystem', model.subsystems));
  return (
    <Panel title="Subsystems" description={FORMULAS[kind]}>
      <FormGrid
        path={['subsystems']}
        label="Subsystems"
        noun="subsystem"
        columns={columns}
        createRow={createRow}
        frozen={1}
        maxHeight="32rem"
      />
    </Panel>
  );
}
