import { formatAmount, type LimitAnalysis, type Problem } from '@redoubt/solver';
import type { ReactNode } from 'react';
import { quantityTitle } from '@/features/runs/wording';
import { Badge } from '@/ui/badge';
import { ColumnTable } from '@/ui/column-table';
import { Meter } from '@/ui/meter';
import { Panel } from '@/ui/panel';

/** Limits are met within this share of their value. */
const TOLERANCE = 1e-9;

function standingOf({ slack, limit, binds }: LimitAnalysis): ['bad' | 'warn' | 'accent', string] {
  if (slack < -TOLERANCE * limit) return ['bad', 'Exceeded'];
  return binds ? ['warn', 'Binds'] : ['accent', 'Has room'];
}

export function LimitsPanel({ problem, limits }: { problem: Problem; limits: LimitAnalysis[] }): ReactNode {
  if (limits.length === 0) return null;
  return (
    <Panel
      title="Limits"
      description="A limit binds when it is reached, or leaves no room for one more unit of the design."
      flush
    >
      <ColumnTable
        label="Limits"
        rows={limits}
        columns={[
          { heading: 'Resource', cell: ({ resource }) => quantityTitle(problem, resource) },
          { heading: 'Used', cell: ({ used }) => formatAmount(used) },
          { heading: 'Limit', cell: ({ limit }) => formatAmount(limit) },
          { heading: 'Slack', cell: ({ slack }) => formatAmount(slack) },
          {
            heading: 'Standing',
            text: true,
            className: 'w-2/5',
            cell(row) {
              const [tone, words] = standingOf(row);
              return (
                <span className="grid grid-cols-[4.5rem_1fr] items-center justify-items-start gap-2">
                  <Badge tone={tone}>{words}</Badge>
                  <Meter share={row.limit > 0 ? row.used / row.limit : 1} tone={tone} />
                </span>
              );
            },
          },
        ]}
      />
    </Panel>
  );
}
