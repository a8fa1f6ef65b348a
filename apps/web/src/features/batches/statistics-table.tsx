import { formatAmount } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { changeOf, formatDuration, formatObjective, formatPercent, NOTHING } from '@/features/runs/wording';
import { graphql } from '@/generated';
import type { StatisticsFieldsFragment } from '@/generated/graphql';
import { ColumnTable, type Column } from '@/ui/column-table';

export const STATISTICS_FIELDS = graphql(`
  fragment StatisticsFields on RunStatistics {
    runCount
    feasibleCount
    best
    mean
    worst
    standardDeviation
    meanElapsedMs
  }
`);

export interface Group {
  name: ReactNode;
  statistics: StatisticsFieldsFragment;
  objective: string;
  target?: number | null;
  /** The objective's proved optimum for the same problem. */
  optimum?: number | null;
}

/** Relative, and taken on unavailability when availability is maximised, as the solver's own gap is. */
function gapOf({ objective, optimum }: Group, value: number | null | undefined): number | null {
  if (optimum == null || value == null) return null;
  const [own, best] = objective === 'availability' ? [1 - value, 1 - optimum] : [value, optimum];
  const change = changeOf(own, best);
  return change === 0 ? 0 : best > 0 ? Math.max(0, change / best) : null;
}

/** Each method's best, mean and spread over its seeds, and how far it is from the proved optimum. */
export function StatisticsTable({ groups }: { groups: readonly Group[] }): ReactNode {
  const figure = (heading: string, field: 'best' | 'mean' | 'worst'): Column<Group> => ({
    heading,
    cell: (group) => formatObjective(group.objective, group.statistics[field], group),
  });
  const proved = groups.some(({ optimum }) => optimum != null);
  return (
    <ColumnTable
      label="Methods over their seeds"
      rows={groups}
      columns={[
        { heading: 'Method', cell: ({ name }) => name },
        {
          heading: 'With a design',
          cell: ({ statistics }) => `${statistics.feasibleCount} of ${statistics.runCount}`,
        },
        figure('Best', 'best'),
        figure('Mean', 'mean'),
        figure('Worst', 'worst'),
        {
          heading: 'Standard deviation',
          cell: ({ statistics: { standardDeviation, best, worst } }) =>
            standardDeviation == null ? NOTHING : formatAmount(best === worst ? 0 : standardDeviation),
        },
        proved && {
          heading: 'Best to optimum',
          cell: (group) => formatPercent(gapOf(group, group.statistics.best)),
        },
        proved && {
          heading: 'Mean to optimum',
          cell: (group) => formatPercent(gapOf(group, group.statistics.mean)),
        },
        { heading: 'Mean time', cell: ({ statistics }) => formatDuration(statistics.meanElapsedMs) },
      ]}
    />
  );
}
