import type { ReactNode } from 'react';
import { Panel } from '@/ui/panel';
import { PanelPair } from '@/ui/panel-pair';
import { BillOfMaterials } from '../bill-of-materials';
import { BlockDiagram } from '../block-diagram';
import { stagesOf } from '../stages';
import { formatPercent } from '../wording';
import { ByPeriod } from './by-period';
import { CapacityByPeriodChart, CashFlowChart, type PlanProps } from './plan-charts';
import { Timeline } from './timeline';

export function PlanView(props: PlanProps): ReactNode {
  const { problem, plan, periods } = props;
  return (
    <>
      <Panel title="Timeline of purchases" description="Units stay for all later periods." flush>
        <Timeline {...props} />
      </Panel>
      <PanelPair>
        <Panel
          title="Capacity against demand"
          description="With every unit working, at the narrowest subsystem."
        >
          <CapacityByPeriodChart {...props} />
        </Panel>
        <Panel
          title="Cash flow"
          description={`Present value at ${formatPercent(problem.interestRate ?? 0)} interest a year.`}
        >
          <CashFlowChart {...props} />
        </Panel>
      </PanelPair>
      <ByPeriod title="The plant" years={periods.map(({ year }) => year)} initial="first">
        {(period) => (
          <>
            <Panel title="Block diagram" description="Dashed units were there before this period.">
              <BlockDiagram stages={stagesOf(problem, plan[period], plan.slice(0, period))} />
            </Panel>
            <Panel title="Bill of materials" description="At the prices paid in this year." flush>
              <BillOfMaterials problem={problem} design={plan[period]} earlier={plan.slice(0, period)} />
            </Panel>
          </>
        )}
      </ByPeriod>
    </>
  );
}
