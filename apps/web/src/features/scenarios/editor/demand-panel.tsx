'use client';

import type { DemandLevel } from '@redoubt/solver';
import { Plus, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from '@/ui/button';
import { Panel } from '@/ui/panel';
import { STARTING_DEMAND } from '../model';
import { DemandEditor } from './demand-editor';
import { useModel } from './use-model';

export function DemandPanel({ demand }: { demand: DemandLevel[] | undefined }): ReactNode {
  const { set, readOnly } = useModel();
  const [removed, setRemoved] = useState<DemandLevel[]>();

  if (!demand) {
    const add = (
      <Button small icon={removed ? Undo2 : Plus} onClick={() => set(['demand'], removed ?? STARTING_DEMAND)}>
        {removed ? 'Bring the demand curve back' : 'Add a demand curve'}
      </Button>
    );
    return (
      <Panel title="Demand" actions={!readOnly && add}>
        <p className="text-muted">
          Without a demand curve, a subsystem works while enough of its units do. With one, their capacities
          add up and must meet the demand.
        </p>
      </Panel>
    );
  }
  const remove = (): void => {
    setRemoved(demand);
    set(['demand'], undefined);
  };
  return (
    <Panel
      title="Demand"
      description="How long each level of output is needed. Type it, paste it or import it."
      actions={
        !readOnly && (
          <Button small variant="ghost" onClick={remove}>
            Remove the curve
          </Button>
        )
      }
    >
      <DemandEditor path={['demand']} />
    </Panel>
  );
}
