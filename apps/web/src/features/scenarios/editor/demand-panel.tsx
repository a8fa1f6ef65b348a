'use client';

import type { DemandLevel } from '@redoubt/solver';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { Panel } from '@/ui/panel';
import { STARTING_DEMAND } from '../model';
import { DemandEditor } from './demand-editor';
import { useModel } from './use-model';

export function DemandPanel({ demand }: { demand: DemandLevel[] | undefined }): ReactNode {
  const { set, remove, readOnly } = useModel();
  if (!demand) {
    const add = (
      <Button small icon={Plus} onClick={() => set(['demand'], STARTING_DEMAND)}>
        Add a demand curve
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
  const drop = (
    <Button small variant="ghost" onClick={() => remove(['demand'], 'the demand curve')}>
      Remove the curve
    </Button>
  );
  return (
    <Panel
      title="Demand"
      description="How long each level of output is needed. Type it, paste it or import it."
      actions={!readOnly && drop}
    >
      <DemandEditor path={['demand']} />
    </Panel>
  );
}
