'use client';

import { FolderOpen, Pencil } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { DISCOUNTS_HINT, DiscountsField } from '@/features/components/discounts-field';
import type { WordedFault } from '@/features/problems/field-labels';
import { FormContext, FormText } from '@/features/problems/form';
import { textOf } from '@/lib/form';
import { withValueAt, type Path } from '@/lib/json';
import { capitalise, countOf } from '@/lib/words';
import { IconButton } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { TextField } from '@/ui/field';
import { Panel } from '@/ui/panel';
import { EmptyState } from '@/ui/states';
import { renameCategory, resourcesIn, toContent, type CatalogSheet } from './sheet';

interface CatalogSettingsProps {
  sheet: CatalogSheet;
  faults: readonly WordedFault[];
  revealed?: Path;
  onChange?: (sheet: CatalogSheet) => void;
}

/** What belongs to a whole category or to the whole catalog: discounts, units and the currency. */
export function CatalogSettings({
  sheet: given,
  faults,
  revealed,
  onChange,
}: CatalogSettingsProps): ReactNode {
  const [renaming, setRenaming] = useState<string>();
  const { sheet, counts } = useMemo(() => {
    const inUse = toContent(given).categories.filter(({ name }) => name);
    // A category that was only just typed into the grid needs an entry of its own, to hold discounts.
    const added = inUse.filter(({ name }) => !given.categories.some((known) => known.name === name));
    return {
      sheet: {
        ...given,
        categories: [...given.categories, ...added.map(({ name }) => ({ name }))],
      } as CatalogSheet,
      counts: new Map(inUse.map(({ name, components }) => [name, components.length])),
    };
  }, [given]);
  const set = (path: Path, value: unknown): void => onChange?.(withValueAt(sheet, path, value));
  const rename = (form: FormData): void => {
    if (renaming) onChange?.(renameCategory(sheet, renaming, textOf(form, 'name').trim()));
    setRenaming(undefined);
  };

  return (
    <FormContext value={{ value: sheet, set, faults, revealed, readOnly: !onChange }}>
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_19rem]">
        <Panel title="Categories and quantity discounts" description={DISCOUNTS_HINT} flush>
          {counts.size === 0 && (
            <EmptyState icon={FolderOpen} title="No categories yet">
              A category appears when a component names it.
            </EmptyState>
          )}
          <ul className="divide-y">
            {sheet.categories.map(({ name, discounts }, index) =>
              !counts.has(name) ? null : (
                <li
                  key={name}
                  aria-label={name}
                  className="grid gap-x-6 gap-y-2 px-4 py-3 sm:grid-cols-[14rem_minmax(0,26rem)]"
                >
                  <div className="min-w-0">
                    <p className="flex items-center gap-1 font-medium">
                      <span className="min-w-0">{name}</span>
                      {onChange && (
                        <IconButton
                          small
                          icon={Pencil}
                          label={`Rename ${name}`}
                          onClick={() => setRenaming(name)}
                        />
                      )}
                    </p>
                    <p className="text-xs text-muted">{countOf(counts.get(name) ?? 0, 'component')}</p>
                  </div>
                  {onChange || discounts ? (
                    <DiscountsField path={['categories', index, 'discounts']} />
                  ) : (
                    <p className="text-muted">No discounts</p>
                  )}
                </li>
              ),
            )}
          </ul>
        </Panel>
        <Panel title="Units" description="Labels only: no figure is converted.">
          <div className="grid grid-cols-2 gap-3">
            <FormText path={['currency']} label="Currency" />
            <FormText path={['units', 'capacity']} label="Capacity unit" />
            <FormText path={['units', 'time']} label="Time unit" />
            {resourcesIn(sheet)
              .slice(1)
              .map((name) => (
                <FormText key={name} path={['units', 'resources', name]} label={`${capitalise(name)} unit`} />
              ))}
          </div>
        </Panel>
      </div>
      {renaming && (
        <FormDialog
          title="Rename the category"
          description="Scenarios that draw on it keep their revision, and must then choose it again under its new name."
          submitLabel="Rename"
          onSubmit={rename}
          onClose={() => setRenaming(undefined)}
        >
          <TextField
            label="Name"
            name="name"
            defaultValue={renaming}
            required
            pattern=".*\S.*"
            maxLength={200}
          />
        </FormDialog>
      )}
    </FormContext>
  );
}
