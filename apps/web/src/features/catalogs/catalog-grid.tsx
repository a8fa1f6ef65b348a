'use client';

import { useMemo, useState, type ReactNode } from 'react';
import { failureColumns, resourceColumns, type ComponentContext } from '@/features/components/columns';
import { ComponentDialog } from '@/features/components/component-dialog';
import { useColumnsMenu } from '@/features/components/use-columns-menu';
import { valueAt, type Path } from '@/lib/json';
import { numberColumn, textColumn } from '@/ui/grid/columns';
import { DataGrid, type RowFault } from '@/ui/grid/data-grid';
import { resourcesIn, type CatalogSheet, type Row } from './sheet';

interface CatalogGridProps {
  sheet: CatalogSheet;
  faults: ReadonlyMap<number, RowFault[]>;
  reveal?: Path;
  /** Absent when the catalog can only be read. */
  onChange?: (sheet: CatalogSheet) => void;
}

const createRow = (above: Row | undefined): Row => ({
  name: '',
  ...(above?.category && { category: above.category }),
});

export function CatalogGrid({ sheet, faults, reveal, onChange }: CatalogGridProps): ReactNode {
  const { rows, currency, units } = sheet;
  const { ways, resources, menu } = useColumnsMenu(
    rows,
    useMemo(() => resourcesIn(sheet), [sheet]),
  );
  const hasInstalled = useMemo(() => rows.some((row) => row.installed !== undefined), [rows]);
  const [opened, setOpened] = useState<number>();

  const context: ComponentContext = {
    resources,
    measure: 'Availability',
    unitOf(quantity) {
      if (quantity === 'capacity' || quantity === 'time') return units?.[quantity];
      return quantity === 'cost' ? currency : (valueAt(units, ['resources', quantity]) as string | undefined);
    },
  };
  const columns = [
    textColumn<Row>(['category'], 'Category', 160),
    textColumn<Row>(['name'], 'Name', 140),
    numberColumn<Row>(['capacity'], 'Capacity', units?.capacity),
    ...ways.flatMap((way) => failureColumns<Row>(way, context)),
    ...resourceColumns<Row>(context),
    textColumn<Row>(['supplier'], 'Supplier', 120),
    textColumn<Row>(['partNumber'], 'Part number', 110),
    numberColumn<Row>(['maxUnits'], 'Most to buy'),
    textColumn<Row>(['notes'], 'Notes', 160),
    ...(hasInstalled ? [numberColumn<Row>(['installed'], 'Installed')] : []),
  ];
  const setRows = onChange && ((next: Row[]): void => onChange({ ...sheet, rows: next }));

  const details = (index: number): ReactNode => {
    const { category, ...component } = rows[index];
    return (
      <ComponentDialog
        inCatalog
        component={component}
        context={context}
        onApply={setRows && ((edited) => setRows(rows.with(index, { ...edited, category })))}
        onClose={() => setOpened(undefined)}
      />
    );
  };
  return (
    <>
      <DataGrid
        label="Components"
        noun="component"
        rows={rows}
        columns={columns}
        onChange={setRows}
        createRow={createRow}
        onOpenRow={setOpened}
        faultsOf={(index) => faults.get(index)}
        reveal={reveal}
        searchable
        maxHeight="max(16rem, 100dvh - 21rem)"
        toolbar={onChange && menu}
      />
      {opened !== undefined && rows[opened] && details(opened)}
    </>
  );
}
