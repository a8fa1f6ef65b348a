'use client';

import type { RateAllocationProblem, ReliabilityAllocationProblem } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { useLongList } from '@/features/reports/long-list';
import { valueAt, withValueAt } from '@/lib/json';
import type { TypedNumber } from '@/lib/typed-number';
import { ColumnTable } from '@/ui/column-table';
import { NumberField } from '@/ui/number-field';
import { Panel } from '@/ui/panel';
import type { DraftProps } from './draft';
import { Stepper } from './stepper';

const FIELDS = {
  'reliability-allocation': { availability: 'Unit reliability' },
  'rate-allocation': { failureRate: 'Failure rate λ', repairRate: 'Repair rate μ' },
};

interface AllocationEditorProps extends DraftProps {
  problem: ReliabilityAllocationProblem | RateAllocationProblem;
}

/** The count of each subsystem's units, and the figures to specify for them. */
export function AllocationEditor({ problem, draft, onChange }: AllocationEditorProps): ReactNode {
  const [subsystems, more] = useLongList<{ name: string }>(problem.subsystems, 50);
  const bind = (
    index: number,
    field: string,
  ): { value: TypedNumber; onChange: (value: TypedNumber) => void } => ({
    value: valueAt(draft, ['design', index, field]) as TypedNumber,
    onChange: (value) => onChange(withValueAt(draft, ['design', index, field], value)),
  });
  return (
    <Panel flush>
      <ColumnTable
        label="Design"
        rows={subsystems}
        columns={[
          { heading: 'Subsystem', cell: ({ name }) => name },
          {
            heading: 'Units',
            text: true,
            cell: ({ name }, index) => <Stepper label={`${name}, units`} {...bind(index, 'units')} />,
          },
          ...Object.entries(FIELDS[problem.kind]).map(([field, heading]) => ({
            heading,
            text: true,
            cell: ({ name }: { name: string }, index: number) => (
              <NumberField label={`${name}, ${heading}`} hideLabel className="w-52" {...bind(index, field)} />
            ),
          })),
        ]}
      />
      {more}
    </Panel>
  );
}
