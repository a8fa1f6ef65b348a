import type { ReactNode } from 'react';
import { StatisticsTable } from '@/features/batches/statistics-table';
import { MarkIcon } from '@/features/charts/mark-icon';
import { Badge } from '@/ui/badge';
import { Panel } from '@/ui/panel';
import { problemName, type Column, type Compared } from './operations';

/** Searches that differ in their seeds alone, each lot on one line. */
export function SeedGroups({
  compared,
  columns,
}: {
  compared: Compared;
  columns: readonly Column[];
}): ReactNode {
  const { seedGroups, sameProblem } = compared;
  if (seedGroups.every(({ runs }) => runs.length < 2)) return null;
  const groups = seedGroups.map(({ method, problemGroup, runs, statistics }) => {
    const members = columns.filter(({ run }) => runs.some(({ id }) => id === run.id));
    const [{ run, optimum }] = members;
    const name = (
      <span className="flex flex-wrap items-center gap-1">
        <span className="mr-1 whitespace-nowrap">{method}</span>
        {members.map((member) => (
          <MarkIcon key={member.run.id} mark={member.mark} />
        ))}
        {!sameProblem && <Badge>{problemName(problemGroup)}</Badge>}
      </span>
    );
    return {
      name,
      statistics,
      objective: run.objectiveName,
      target: run.target,
      optimum: optimum?.result?.objective,
    };
  });
  return (
    <Panel
      title="Methods over their seeds"
      description="The objective, over runs that differ in nothing but their seeds."
      flush
    >
      <StatisticsTable groups={groups} />
    </Panel>
  );
}
