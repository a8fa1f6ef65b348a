'use client';

import { useMemo, type ComponentProps, type ReactNode } from 'react';
import { FormFault, useForm } from '@/features/problems/form';
import { startsWith, valueAt, type Path } from '@/lib/json';
import type { RowFault } from '@/ui/grid/columns';
import { DataGrid } from '@/ui/grid/data-grid';

type FormGridProps<Row> = { path: Path } & Omit<
  ComponentProps<typeof DataGrid<Row>>,
  'rows' | 'onChange' | 'faultsOf' | 'reveal'
>;

/** A grid over one list of the form's document, with that list's faults at their cells. */
export function FormGrid<Row>({ path, ...grid }: FormGridProps<Row>): ReactNode {
  const { value, set, faults, readOnly, revealed } = useForm();
  const inside = (place: Path): Path | undefined =>
    place.length > path.length && startsWith(place, path) ? place.slice(path.length) : undefined;

  const byRow = new Map<unknown, RowFault[]>();
  for (const fault of faults) {
    const [row, ...rest] = inside(fault.path) ?? [];
    if (row !== undefined) byRow.set(row, [...(byRow.get(row) ?? []), { path: rest, message: fault.cause }]);
  }
  const depth = revealed && inside(revealed) ? path.length : undefined;
  const reveal = useMemo(() => (depth === undefined ? undefined : revealed?.slice(depth)), [revealed, depth]);

  return (
    <div className="flex min-w-0 flex-col gap-1">
      <DataGrid<Row>
        {...grid}
        rows={valueAt(value, path) as Row[]}
        onChange={readOnly ? undefined : (rows) => set(path, rows)}
        faultsOf={(index) => byRow.get(index)}
        reveal={reveal}
      />
      <FormFault path={path} />
    </div>
  );
}
