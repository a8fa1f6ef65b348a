'use client';

import type { Component } from '@redoubt/tables/catalog';
import { useState, type ReactNode } from 'react';
import { FormContext, FormList, FormNumber, FormText } from '@/features/problems/form';
import { withValueAt, type Path } from '@/lib/json';
import { capitalise } from '@/lib/words';
import { Dialog, FormDialog } from '@/ui/dialog';
import { SelectField } from '@/ui/field';
import type { ComponentContext } from './columns';
import { componentFaults } from './component-faults';
import { FAILURE_WAY_IDS, FAILURE_WAYS, keepingWay, waysOf, type FailureWay } from './failure-ways';

function ResourceFields({ path, context }: { path: Path; context: ComponentContext }): ReactNode {
  return context.resources.map((name) => (
    <FormNumber
      key={name}
      path={[...path, 'uses', name]}
      label={capitalise(name)}
      unit={context.unitOf(name)}
    />
  ));
}

function FailureFields({ way, context }: { way: FailureWay; context: ComponentContext }): ReactNode {
  const time = context.unitOf('time');
  switch (way) {
    case 'availability':
      return <FormNumber path={['availability']} label={context.measure} hint="Such as 0.98, or 98%." />;
    case 'mtbf':
      return (
        <>
          <FormNumber path={['mtbf']} label="MTBF" unit={time} hint="Mean time between failures." />
          <FormNumber path={['mttr']} label="MTTR" unit={time} hint="Mean time to repair." />
        </>
      );
    case 'failureRate':
      return (
        <FormNumber
          path={['failureRate']}
          label="Failure rate"
          unit={time && `1/${time}`}
          hint="Constant, over a scenario’s mission time."
        />
      );
    case 'weibull':
      return (
        <>
          <FormNumber
            path={['weibull', 'scale']}
            label="Scale"
            unit={time}
            hint="The age by which 63% have failed."
          />
          <FormNumber path={['weibull', 'shape']} label="Shape" hint="Above 1, it wears out." />
        </>
      );
    case 'states':
      return (
        <div className="col-span-full">
          <FormList path={['states']} noun="state" create={() => ({})}>
            {(state) => (
              <>
                <FormNumber
                  path={[...state, 'capacity']}
                  label="Capacity"
                  unit={context.unitOf('capacity')}
                />
                <FormNumber path={[...state, 'probability']} label="Probability" />
              </>
            )}
          </FormList>
        </div>
      );
    case 'parts':
      return (
        <div className="col-span-full">
          <p className="mb-2 text-xs text-muted">
            It works when all its parts do. What they use adds to its own amounts.
          </p>
          <FormList path={['parts']} noun="part" create={(count) => ({ name: `Part ${count + 1}` })}>
            {(part) => (
              <>
                <FormText path={[...part, 'name']} label="Name" />
                <FormNumber path={[...part, 'availability']} label={context.measure} />
                <ResourceFields path={part} context={context} />
              </>
            )}
          </FormList>
        </div>
      );
  }
}

interface ComponentDialogProps {
  component: Component;
  context: ComponentContext;
  /** A catalog's component also has a supplier, a part number and notes. */
  inCatalog?: boolean;
  /** Absent when it can only be read. */
  onApply?: (component: Component) => void;
  onClose: () => void;
}

/** Every field of one component, with room for the states and parts that a grid's cell cannot hold. */
export function ComponentDialog({
  component,
  context,
  inCatalog,
  onApply,
  onClose,
}: ComponentDialogProps): ReactNode {
  const [way, setWay] = useState(waysOf(component)[0] ?? 'availability');
  // The fields of other ways are kept until Apply, so trying one out loses nothing.
  const [edited, setEdited] = useState(component);
  const value = keepingWay(edited, way);
  const form = {
    value,
    set: (path: Path, next: unknown) => setEdited(withValueAt({ ...edited, ...value }, path, next)),
    faults: componentFaults(value),
    readOnly: !onApply,
  };
  const columns = 'grid grid-cols-2 gap-3 sm:grid-cols-4';
  const fields = (
    <FormContext value={form}>
      <div className={columns}>
        <FormText path={['name']} label="Name" className="col-span-2" />
        {inCatalog && <FormText path={['supplier']} label="Supplier" />}
        {inCatalog && <FormText path={['partNumber']} label="Part number" />}
      </div>
      <div className={columns}>
        <FormNumber path={['capacity']} label="Capacity" unit={context.unitOf('capacity')} />
        <ResourceFields path={[]} context={context} />
        <FormNumber
          path={['maxUnits']}
          label="Most to buy"
          placeholder="No limit"
          hint="0 if it is no longer sold."
        />
        <FormNumber path={['installed']} label="Installed" placeholder="0" hint="Units already owned." />
      </div>
      <div className={`${columns} rounded-lg border bg-canvas p-3`}>
        <SelectField
          label="How it fails"
          className="col-span-2"
          value={way}
          disabled={!onApply}
          onChange={(event) => setWay(event.target.value as FailureWay)}
        >
          {FAILURE_WAY_IDS.map((id) => (
            <option key={id} value={id}>
              {FAILURE_WAYS[id].label}
            </option>
          ))}
        </SelectField>
        <FailureFields way={way} context={context} />
      </div>
      {inCatalog && <FormText path={['notes']} label="Notes" multiline />}
    </FormContext>
  );
  const dialog = { title: 'Component details', wide: true, onClose };
  if (!onApply) return <Dialog {...dialog}>{fields}</Dialog>;
  const apply = (): void => {
    onApply(value);
    onClose();
  };
  return (
    <FormDialog {...dialog} submitLabel="Apply" onSubmit={apply}>
      {fields}
    </FormDialog>
  );
}
