'use client';

import type { CatalogProblem } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { faultAt, FormNumber, FormText } from '@/features/problems/form';
import { SelectField } from '@/ui/field';

import { useModel } from './use-model';

/** How many units a subsystem may hold, and how they work together. */
export function SubsystemRules({ index }: { index: number }): ReactNode {
  const form = useModel();
  const { set, readOnly } = form;
  const model = form.model as CatalogProblem;
  const subsystem = model.subsystems[index];
  const at = (...keys: string[]): (string | number)[] => ['subsystems', index, ...keys];
  // These two have no meaning against a demand curve, but stay in sight while they are set, to be mended.
  const binary = model.kind === 'redundancy' && !model.demand;

  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(8.5rem,1fr))] gap-3">
      <FormText path={at('name')} label="Name" className="col-span-2" />
      {model.kind === 'expansion' ? (
        <FormNumber path={at('maxUnitsPerPeriod')} label="Most units per period" />
      ) : (
        <>
          <FormNumber path={at('minUnits')} label="Fewest units" placeholder="1" />
          <FormNumber path={at('maxUnits')} label="Most units" />
        </>
      )}
      {(binary || subsystem.required !== undefined) && (
        <FormNumber
          path={at('required')}
          label="Units that must work"
          placeholder="1"
          hint="The k of k-out-of-n."
        />
      )}
      <SelectField
        label="Mixing here"
        disabled={readOnly}
        value={String(subsystem.mixing ?? '')}
        onChange={({ target }) => set(at('mixing'), target.value ? target.value === 'true' : undefined)}
      >
        <option value="">As the scenario</option>
        <option value="true">Allowed</option>
        <option value="false">One type only</option>
      </SelectField>
      <FormNumber
        path={at('commonCause')}
        label="Common cause β"
        placeholder="None"
        hint="Share of failures that hit all units of a type."
      />
      {(binary || subsystem.standby) && (
        <SelectField
          label="Spares"
          disabled={readOnly}
          error={faultAt(form, at('standby'))}
          value={subsystem.standby ? 'cold' : 'active'}
          onChange={({ target }) => set(at('standby'), target.value === 'cold' ? { switch: 1 } : undefined)}
        >
          <option value="active">Running</option>
          <option value="cold">Cold standby</option>
        </SelectField>
      )}
      {subsystem.standby && (
        <FormNumber
          path={at('standby', 'switch')}
          label="Switch-over success"
          hint="The probability, each time."
        />
      )}
    </div>
  );
}
