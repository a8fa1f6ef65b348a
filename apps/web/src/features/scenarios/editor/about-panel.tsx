'use client';

import { resourcesOf } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { FormText } from '@/features/problems/form';
import { capitalise } from '@/lib/words';
import { Panel } from '@/ui/panel';
import { useModel } from './use-model';

export function AboutPanel({ withName }: { withName: boolean }): ReactNode {
  const { model } = useModel();
  const hasCapacity =
    model.kind === 'expansion' || (model.kind === 'redundancy' && model.demand !== undefined);
  const quantities = new Set([...resourcesOf(model), ...(hasCapacity ? ['capacity'] : []), 'time']);
  return (
    <Panel title="About">
      <div className="grid grid-cols-2 gap-3">
        {withName && <FormText path={['name']} label="Scenario name" className="col-span-2" />}
        <FormText path={['description']} label="Description" className="col-span-2" multiline />
        <FormText path={['source']} label="Source of the data" className="col-span-2" />
        {[...quantities].map((name) => (
          <FormText
            key={name}
            path={['labels', name]}
            label={name === 'cost' ? 'Currency' : `${capitalise(name)} unit`}
          />
        ))}
      </div>
    </Panel>
  );
}
