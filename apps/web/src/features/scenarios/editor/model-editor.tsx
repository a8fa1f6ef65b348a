'use client';

import type { ReactNode } from 'react';
import { FormContext, FormText } from '@/features/problems/form';
import { Panel } from '@/ui/panel';
import type { Model } from '../model';
import { AboutPanel } from './about-panel';
import { AllocationPanel } from './allocation-panel';
import { DemandPanel } from './demand-panel';
import { GoalPanel } from './goal-panel';
import { PeriodsPanel } from './periods-panel';
import { SubsystemsPanel } from './subsystems-panel';
import { UndoNotice } from './undo-notice';
import type { ModelForm } from './use-model-form';

interface ModelEditorProps {
  form: ModelForm;
  /** A new scenario is asked for its name first. */
  isNew?: boolean;
  /** Stands at the top of the narrow column. */
  aside?: ReactNode;
}

/** The editor for a problem of any kind. */
export function ModelEditor({ form, isNew, aside }: ModelEditorProps): ReactNode {
  const model = form.value as Model;
  return (
    <FormContext value={form}>
      <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[minmax(0,1fr)_19rem]">
        <div className="flex flex-col gap-4">
          {isNew && (
            <Panel>
              <FormText path={['name']} label="Scenario name" className="max-w-md" />
            </Panel>
          )}
          <GoalPanel />
          <UndoNotice list="subsystems" />
          {model.kind === 'redundancy' || model.kind === 'expansion' ? (
            <SubsystemsPanel />
          ) : (
            <AllocationPanel kind={model.kind} />
          )}
          <UndoNotice list="demand" />
          <UndoNotice list="periods" />
          {model.kind === 'redundancy' && <DemandPanel demand={model.demand} />}
          {model.kind === 'expansion' && <PeriodsPanel periods={model.periods} />}
        </div>
        <div className="flex flex-col gap-4">
          {aside}
          <AboutPanel withName={!isNew} />
        </div>
      </div>
    </FormContext>
  );
}
