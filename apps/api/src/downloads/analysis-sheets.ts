import { analyse } from '@redoubt/solver';
import type { OutputSheet } from '@redoubt/tables';
import type { RunFacts } from '../comparisons/columns.js';

const TIME_LIMIT_MS = 10_000;

const WEAK_POINT_HEADER = [
  ...['Subsystem', 'Unavailability', 'Share of the unavailability', 'Version', 'Units'],
  ...['Birnbaum', 'Criticality', 'Risk achievement worth', 'Risk reduction worth'],
];

export function analysisSheets({ problem, result }: RunFacts): OutputSheet[] {
  if (!result?.design && !result?.plan) return [];
  const { periods, limits, stopReason } = analyse(problem, result, { timeLimitMs: TIME_LIMIT_MS });
  const weakPoints = periods.flatMap(({ year, subsystems }) =>
    subsystems.flatMap(({ name, unavailability, share, versions }) =>
      versions.map((version) => [
        ...(year === null ? [] : [year]),
        ...[name, unavailability, share, version.name, version.units],
        ...[version.birnbaum, version.criticality, version.riskAchievementWorth, version.riskReductionWorth],
      ]),
    ),
  );
  const cutShort =
    stopReason === 'finished' ? [] : [['The analysis reached its time limit, so rows are missing.']];
  return [
    {
      name: 'Weak points',
      rows: [[...(result.plan ? ['Year'] : []), ...WEAK_POINT_HEADER], ...weakPoints, ...cutShort],
    },
    {
      name: 'Limits',
      rows: [
        ['Resource', 'Limit', 'Used', 'Slack', 'Binds'],
        ...limits.map(({ resource, limit, used, slack, binds }) => [
          resource,
          limit,
          used,
          slack,
          binds ? 'yes' : 'no',
        ]),
      ],
    },
  ];
}
