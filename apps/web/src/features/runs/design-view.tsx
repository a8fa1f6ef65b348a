import type { Candidate, Problem, Purchase, RateChoice, ReliabilityChoice } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { Panel } from '@/ui/panel';
import { BillOfMaterials, Specification } from './bill-of-materials';
import { BlockDiagram } from './block-diagram';
import { PlanView } from './plan/plan-view';
import { stagesOf } from './stages';

/** The block diagram and the bill of materials, of a design or of each period of a plan. */
export function DesignView({ problem, candidate }: { problem: Problem; candidate: Candidate }): ReactNode {
  const { design, plan, periods } = candidate;
  if (problem.kind === 'expansion') return plan && periods && <PlanView {...{ problem, plan, periods }} />;
  if (!design) return null;
  return (
    <>
      <Panel title="Block diagram" description="Subsystems in series, each with its units in parallel.">
        <BlockDiagram stages={stagesOf(problem, design)} />
      </Panel>
      {problem.kind === 'redundancy' ? (
        <Panel title="Bill of materials" flush>
          <BillOfMaterials problem={problem} design={design as Purchase[]} />
        </Panel>
      ) : (
        <Panel title="Specification" description="What to ask of suppliers." flush>
          <Specification problem={problem} design={design as (ReliabilityChoice | RateChoice)[]} />
        </Panel>
      )}
    </>
  );
}
