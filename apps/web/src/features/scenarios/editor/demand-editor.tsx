'use client';

import type { DemandLevel } from '@redoubt/solver';
import { useMemo, type ReactNode } from 'react';
import { unitOf } from '@/features/problems/vocabulary';
import { valueAt, type Path } from '@/lib/json';
import { numberColumn } from '@/ui/grid/columns';
import { DemandChart } from './demand-chart';
import { FormGrid } from './form-grid';
import { useModel } from './use-model';

/** A pasted column of hourly loads needs nothing more: each new row lasts one hour. */
const createRow = (): DemandLevel => ({ duration: 1 }) as DemandLevel;

/** One demand curve, as a table beside its chart. */
export function DemandEditor({ path, others }: { path: Path; others?: DemandLevel[][] }): ReactNode {
  const { model } = useModel();
  const [unit, time] = [unitOf(model, 'capacity'), unitOf(model, 'time')];
  const columns = useMemo(
    () => [
      numberColumn<DemandLevel>(['level'], 'Level', unit),
      numberColumn<DemandLevel>(['duration'], 'Duration', time),
    ],
    [unit, time],
  );
  return (
    <div className="@container">
      <div className="grid items-start gap-4 @2xl:grid-cols-[21rem_minmax(0,1fr)]">
        <FormGrid
          path={path}
          label="Demand"
          noun="level"
          columns={columns}
          createRow={createRow}
          maxHeight="15rem"
        />
        <DemandChart demand={valueAt(model, path) as DemandLevel[]} others={others} unit={unit} />
      </div>
    </div>
  );
}
