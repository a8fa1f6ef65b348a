'use client';

import { resourcesOf } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { faultAt, FormFault, FormNumber } from '@/features/problems/form';
import { describeObjective, measureOf, unitOf } from '@/features/problems/vocabulary';
import { withValueAt } from '@/lib/json';
import { SelectField } from '@/ui/field';
import { Panel } from '@/ui/panel';
import { HOURS_A_YEAR, type Model } from '../model';
import { useModel } from './use-model';

const FIELDS =
  'grid grid-cols-2 gap-3 sm:flex sm:flex-wrap sm:*:max-w-56 *:grow *:basis-30 *:has-[select]:basis-40';

function targetHint(model: Model): string | undefined {
  const { target } = model;
  if (typeof target !== 'number' || target > 1 || measureOf(model) === 'reliability') return undefined;
  return `Down ≤ ${+((1 - target) * HOURS_A_YEAR).toPrecision(3)} h a year.`;
}

/** What to optimise, and within which bounds. */
export function GoalPanel(): ReactNode {
  const form = useModel();
  const { model, set, readOnly } = form;
  const measure = measureOf(model);
  const inUse = resourcesOf(model);
  // A limit or weight on a resource that is no longer used is a fault, and needs its field to be mended.
  const including = (...others: string[]): string[] => [...new Set([...inUse, ...others])];
  const objectives = new Set([...inUse, 'availability', 'weighted', model.objective]);

  const chooseObjective = (objective: string): void => {
    const weights = objective === 'weighted' ? { unavailability: 1 } : undefined;
    set([], withValueAt({ ...model, objective }, ['weights'], weights));
  };

  return (
    <Panel title="Goal">
      <div className={FIELDS}>
        <SelectField
          label="Objective"
          value={model.objective}
          error={faultAt(form, ['objective'])}
          disabled={readOnly}
          onChange={(event) => chooseObjective(event.target.value)}
        >
          {[...objectives].map((objective) => (
            <option key={objective} value={objective}>
              {describeObjective({ ...model, objective })}
            </option>
          ))}
        </SelectField>
        <FormNumber
          path={['target']}
          label={`Target ${measure}`}
          placeholder="None"
          hint={targetHint(model)}
        />
        {including(...Object.keys(model.limits ?? {})).map((name) => (
          <FormNumber
            key={name}
            path={['limits', name]}
            label={`Limit on ${name}`}
            unit={unitOf(model, name)}
            placeholder="None"
          />
        ))}
        <Assumptions />
      </div>
      {model.objective === 'weighted' && (
        <fieldset className="mt-4 min-w-0">
          <legend className="mb-2 text-xs text-muted">
            The sum to minimise: each measure times its weight.
          </legend>
          <div className={FIELDS}>
            <FormNumber
              path={['weights', 'unavailability']}
              label={`Weight of un${measure}`}
              placeholder="0"
            />
            {including(...Object.keys(model.weights ?? {}))
              .filter((name) => name !== 'unavailability')
              .map((name) => (
                <FormNumber key={name} path={['weights', name]} label={`Weight of ${name}`} placeholder="0" />
              ))}
          </div>
          <FormFault path={['weights']} />
        </fieldset>
      )}
    </Panel>
  );
}

function Assumptions(): ReactNode {
  const { model, set, readOnly } = useModel();
  if (model.kind === 'rate-allocation') return null;
  const fromCatalog = model.kind !== 'reliability-allocation';
  return (
    <>
      {fromCatalog && (
        <SelectField
          label="Mixing"
          hint="Within a subsystem."
          disabled={readOnly}
          value={String(model.mixing ?? true)}
          onChange={(event) => set(['mixing'], event.target.value === 'true')}
        >
          <option value="true">Allowed</option>
          <option value="false">{model.kind === 'expansion' ? 'One type a period' : 'One type only'}</option>
        </SelectField>
      )}
      {model.kind === 'expansion' && (
        <FormNumber path={['interestRate']} label="Interest rate" percent placeholder="0" hint="A year." />
      )}
      <FormNumber
        path={['missionTime']}
        label="Mission time"
        unit={unitOf(model, 'time')}
        placeholder={fromCatalog ? 'None' : undefined}
        hint={fromCatalog ? 'If nothing is repaired.' : undefined}
      />
    </>
  );
}
