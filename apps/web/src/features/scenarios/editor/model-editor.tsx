'use client';

import type { ReactNode } from 'react';
import { FormContext, type Form } from '@/features/problems/form';
import type { Model } from '../model';
import { AboutPanel } from './about-panel';
import { AllocationPanel } from './allocation-panel';
import { DemandPanel } from './demand-panel';
import { GoalPanel } from './goal-panel';
import { PeriodsPanel } from './periods-panel';
import { SubsystemsPanel } from './subsystems-panel';

/** The editor for a problem of any kind. `aside` stands at the top of the narrow column. */
export function ModelEditor({ form, aside }: { form: Form; aside?: ReactNode }): ReactNode {
  const model = form.value as Model;
  return (
    <FormContext value={form}>
      <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[minmax(0,1fr)_19rem]">
        <div className="flex flex-col gap-4">
          <GoalPanel />
          {model.kind === 'redundancy' || model.kind === 'expansion' ? (
            <SubsystemsPanel />
          ) : (
            <AllocationPanel kind={model.kind} />
          )}
          {model.kind === 'redundancy' && <DemandPanel demand={model.demand} />}
          {model.kind === 'expansion' && <PeriodsPanel periods={model.periods} />}
        </div>
        <div className="flex flex-col gap-4">
          {aside}
          <AboutPanel />
        </div>
      </div>
    </FormContext>
  );
}
