'use client';

import {
  formatAmount,
  formatUnavailability,
  IMPORTANCE_DEFINITIONS,
  resourcesOf,
  type PeriodAnalysis,
  type Problem,
  type UnitChange,
  type VersionAnalysis,
} from '@redoubt/solver';
import type { ReactNode } from 'react';
import { measureOf } from '@/features/problems/vocabulary';
import { useLongList } from '@/features/reports/long-list';
import { versionLabel } from '@/features/runs/design-lines';
import { formatChances, formatPercent, formatSigned, NOTHING, quantityTitle } from '@/features/runs/wording';
import { Badge } from '@/ui/badge';
import { ColumnTable, type Column } from '@/ui/column-table';
import { Meter } from '@/ui/meter';
import { Panel } from '@/ui/panel';

export interface PeriodProps {
  problem: Problem;
  period: PeriodAnalysis;
}

type Held = VersionAnalysis & { subsystem: string };

const heldIn = ({ subsystems }: PeriodAnalysis): Held[] =>
  subsystems.flatMap(({ name, versions }) => versions.map((version) => ({ ...version, subsystem: name })));

const HELD_COLUMNS: Column<Held>[] = [
  { heading: 'Subsystem', cell: (row) => row.subsystem },
  {
    heading: 'Units',
    text: true,
    className: 'min-w-28',
    cell: (row) => `${row.units} × ${versionLabel(row.name)}`,
  },
];

export function SubsystemsPanel({ problem, period }: PeriodProps): ReactNode {
  const [rows, more] = useLongList(
    period.subsystems.toSorted((a, b) => b.share - a.share),
    10,
  );
  return (
    <Panel
      title="Weak points"
      description={`Each subsystem's own un${measureOf(problem)}, as a share of the sum of them all.`}
      flush
    >
      <ColumnTable
        label="Weak points"
        rows={rows}
        columns={[
          { heading: 'Subsystem', cell: (row) => row.name },
          {
            heading: quantityTitle(problem, 'availability'),
            cell: (row) => formatChances(row, period.target),
          },
          {
            heading: 'Share',
            className: 'w-2/5',
            cell: ({ share }) => (
              <span className="flex items-center gap-2">
                <Meter share={share} className="min-w-6 flex-1" />
                <span className="min-w-12">{formatPercent(share)}</span>
              </span>
            ),
          },
        ]}
      />
      {more}
    </Panel>
  );
}

const formatRatio = (ratio: number | null): string => (ratio === null ? NOTHING : formatAmount(ratio));

const MEASURES = [
  { key: 'birnbaum', heading: 'Birnbaum', format: formatRatio },
  { key: 'criticality', heading: 'Criticality', format: formatPercent },
  { key: 'riskAchievementWorth', heading: 'Risk achievement worth', format: formatRatio },
  { key: 'riskReductionWorth', heading: 'Risk reduction worth', format: formatRatio },
] as const;

export function ImportancePanel({ period }: PeriodProps): ReactNode {
  const [rows, more] = useLongList(
    heldIn(period).sort((a, b) => (b.criticality ?? 0) - (a.criticality ?? 0)),
    15,
  );
  return (
    <Panel title="Importance" description="Of one unit of each version, most critical first." flush>
      <ColumnTable
        label="Importance"
        rows={rows}
        columns={[
          ...HELD_COLUMNS,
          ...MEASURES.map(({ key, heading, format }) => ({ heading, cell: (row: Held) => format(row[key]) })),
        ]}
      />
      {more}
      <dl className="grid gap-x-6 gap-y-2 border-t bg-canvas px-4 py-3 text-xs sm:grid-cols-2">
        {MEASURES.map(({ key, heading }) => (
          <div key={key}>
            <dt className="font-medium">{heading}</dt>
            <dd className="text-muted">{IMPORTANCE_DEFINITIONS[key]}</dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
}

function objectionTo({ allowed, meetsTarget, withinLimits }: UnitChange): string | undefined {
  if (!meetsTarget) return 'Misses the target';
  if (!withinLimits) return 'Over a limit';
  return allowed ? undefined : 'Against a rule';
}

export function UnitChangesPanel({ problem, period }: PeriodProps): ReactNode {
  const [rows, more] = useLongList(heldIn(period), 15);
  const resource: string | undefined = resourcesOf(problem)[0];
  const columnsFor = (field: 'oneMore' | 'oneFewer', heading: string): (Column<Held> | false)[] => [
    {
      heading,
      cell({ [field]: change }) {
        if (!change) return NOTHING;
        const objection = objectionTo(change);
        return (
          <span
            title={`Un${measureOf(problem)} ${formatUnavailability(change.unavailability)}`}
            className="flex flex-wrap items-center justify-end gap-x-2"
          >
            {objection && <Badge tone="warn">{objection}</Badge>}
            {formatChances(change, period.target)}
          </span>
        );
      },
    },
    resource !== undefined && {
      heading: quantityTitle(problem, resource),
      className: 'text-muted',
      cell: ({ [field]: change }) => (change ? formatSigned(change.totalsChange[resource]) : NOTHING),
    },
  ];
  return (
    <Panel
      title="One unit more or fewer"
      description={`The system's ${measureOf(problem)} after that one change, and its price.`}
      flush
    >
      <ColumnTable
        label="One unit more or fewer"
        rows={rows}
        columns={[
          ...HELD_COLUMNS,
          ...columnsFor('oneMore', 'With one more'),
          ...columnsFor('oneFewer', 'With one fewer'),
        ]}
      />
      {more}
    </Panel>
  );
}
