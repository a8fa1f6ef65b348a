'use client';

import { useMemo, type ReactNode } from 'react';
import { failureColumns, resourceColumns, type ComponentContext } from '@/features/components/columns';
import { ComponentDialog } from '@/features/components/component-dialog';
import { useColumnsMenu } from '@/features/components/use-columns-menu';
import { valueAt, type Path } from '@/lib/json';
import { numberColumn, textColumn, type RowFault } from '@/ui/grid/columns';
import { DataGrid } from '@/ui/grid/data-grid';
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

  return (
    <DataGrid
      label="Components"
      noun="component"
      rows={rows}
      columns={columns}
      onChange={onChange && ((next) => onChange({ ...sheet, rows: next }))}
      createRow={createRow}
      details={({ category, ...component }, apply, close) => (
        <ComponentDialog
          inCatalog
          component={component}
          context={context}
          onApply={apply && ((edited) => apply({ ...edited, category }))}
          onClose={close}
        />
      )}
      faultsOf={(index) => faults.get(index)}
      reveal={reveal}
      searchable
      frozen={2}
      maxHeight="max(16rem, 100dvh - 21rem)"
      toolbar={onChange && menu}
    />
  );
}
