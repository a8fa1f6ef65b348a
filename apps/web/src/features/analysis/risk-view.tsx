import type { ReactNode } from 'react';
import { PanelPair } from '@/ui/panel-pair';
import { SensitivityPanel } from './sensitivity-panel';
import { SimulationPanel } from './simulation-panel';
import { UncertaintyPanel } from './uncertainty-panel';
import type { Subject } from './use-computation';

/** How far a design's figures can be trusted. */
export function RiskView({ subject }: { subject: Subject }): ReactNode {
  return (
    <>
      <PanelPair>
        <SensitivityPanel subject={subject} />
        <UncertaintyPanel subject={subject} />
      </PanelPair>
      <SimulationPanel subject={subject} />
    </>
  );
}
