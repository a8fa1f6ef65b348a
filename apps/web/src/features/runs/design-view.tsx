import type { Candidate, Problem, Purchase, RateChoice, ReliabilityChoice } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { Panel } from '@/ui/panel';
import { BillOfMaterials, Specification } from './bill-of-materials';
import { BlockDiagram } from './block-diagram';
import { stagesOf } from './stages';

interface DesignViewProps {
  problem: Problem;
  candidate: Pick<Candidate, 'design' | 'plan'>;
}

/** The block diagram and the bill of materials. A plan shows the finished plant, and a bill per period. */
export function DesignView({ problem, candidate: { design, plan } }: DesignViewProps): ReactNode {
  if (problem.kind === 'expansion' && plan) {
    return (
      <>
        <Panel title="Block diagram" description="After the last period. Dashed units were there before it.">
          <BlockDiagram stages={stagesOf(problem, plan[plan.length - 1], plan.slice(0, -1))} />
        </Panel>
        {problem.periods.map(({ year }, period) => (
          <Panel key={year} title={`Bill of materials, year ${year}`} flush>
            <BillOfMaterials problem={problem} design={plan[period]} earlier={plan.slice(0, period)} />
          </Panel>
        ))}
      </>
    );
  }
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
        <Panel title="Specification" flush>
          <Specification problem={problem} design={design as (ReliabilityChoice | RateChoice)[]} />
        </Panel>
      )}
    </>
  );
}
