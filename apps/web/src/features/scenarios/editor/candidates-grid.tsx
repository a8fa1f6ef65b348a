'use client';

import { resourcesOf, type CatalogProblem, type Version } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { failureColumns, resourceColumns, type ComponentContext } from '@/features/components/columns';
import { ComponentDialog } from '@/features/components/component-dialog';
import { useColumnsMenu } from '@/features/components/use-columns-menu';
import { measureOf, unitOf } from '@/features/problems/vocabulary';
import { capitalise } from '@/lib/words';
import { numberColumn, textColumn } from '@/ui/grid/columns';
import type { ModelSubsystem } from '../model';
import { FormGrid } from './form-grid';
import { useModel } from './use-model';

const SEARCH_FROM = 15;

/** The components that a subsystem may buy. Of those from a catalog, only the installed units can be edited. */
export function CandidatesGrid({ index }: { index: number }): ReactNode {
  const form = useModel();
  const model = form.model as CatalogProblem;
  const { versions, catalog, name } = model.subsystems[index] as ModelSubsystem;
  const locked = form.readOnly || catalog !== undefined;
  const { ways, resources, menu } = useColumnsMenu(versions, resourcesOf(model));

  const context: ComponentContext = {
    resources,
    measure: capitalise(measureOf(model)),
    unitOf: (quantity) => unitOf(model, quantity),
  };
  const hasCapacity =
    model.kind === 'expansion' || model.demand || versions.some((each) => each.capacity !== undefined);
  const offered = [
    textColumn<Version>(['name'], 'Name', 130),
    ...(hasCapacity ? [numberColumn<Version>(['capacity'], 'Capacity', context.unitOf('capacity'))] : []),
    ...ways.flatMap((way) => failureColumns<Version>(way, context)),
    ...resourceColumns<Version>(context),
    numberColumn<Version>(['maxUnits'], 'Most to buy'),
  ];
  const columns = [
    ...offered.map((column) => (catalog ? { ...column, write: undefined } : column)),
    numberColumn<Version>(['installed'], 'Installed'),
  ];

  return (
    <FormGrid<Version>
      path={['subsystems', index, 'versions']}
      label={`Components of ${name}`}
      noun="component"
      columns={columns}
      createRow={locked ? undefined : () => ({ name: '' })}
      details={(version, apply, close) => (
        <ComponentDialog
          component={version}
          context={context}
          onApply={locked ? undefined : apply}
          onClose={close}
        />
      )}
      searchable={versions.length >= SEARCH_FROM}
      frozen={1}
      toolbar={!locked && menu}
    />
  );
}
