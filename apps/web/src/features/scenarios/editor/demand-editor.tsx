'use client';

import type { DemandLevel } from '@redoubt/solver';
import { FileUp } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { unitOf } from '@/features/problems/vocabulary';
import { DemandImportDialog } from '@/features/tables/demand-import-dialog';
import { valueAt, type Path } from '@/lib/json';
import { Button } from '@/ui/button';
import { numberColumn } from '@/ui/grid/columns';
import { DemandChart } from './demand-chart';
import { FormGrid } from './form-grid';
import { useModel } from './use-model';

/** A pasted column of hourly loads needs nothing more: each new row lasts one hour. */
const createRow = (): DemandLevel => ({ duration: 1 }) as DemandLevel;

/** One demand curve, as a table beside its chart. */
export function DemandEditor({ path, others }: { path: Path; others?: DemandLevel[][] }): ReactNode {
  const { model, set, readOnly } = useModel();
  const [importing, setImporting] = useState(false);
  const [unit, time] = [unitOf(model, 'capacity'), unitOf(model, 'time')];
  const columns = useMemo(
    () => [
      numberColumn<DemandLevel>(['level'], 'Level', unit),
      numberColumn<DemandLevel>(['duration'], 'Duration', time),
    ],
    [unit, time],
  );
  const toolbar = !readOnly && (
    <Button small variant="ghost" icon={FileUp} onClick={() => setImporting(true)}>
      Import
    </Button>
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
          toolbar={toolbar}
        />
        <DemandChart demand={valueAt(model, path) as DemandLevel[]} others={others} unit={unit} />
      </div>
      {importing && (
        <DemandImportDialog onImport={(demand) => set(path, demand)} onClose={() => setImporting(false)} />
      )}
    </div>
  );
}
