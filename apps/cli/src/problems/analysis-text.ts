import {
  formatAmount,
  formatAvailability,
  formatUnavailability,
  type Analysis,
  type PeriodAnalysis,
} from '@redoubt/solver';
import { textTable } from '../text-table.js';
import { factList } from './design-text.js';

const ratioText = (value: number | null): string => (value === null ? '–' : formatAmount(value));

function periodText(period: PeriodAnalysis): string {
  const optional: [string, number | null | undefined][] = [
    ['year', period.year],
    ['downtime, hours a year', period.downtimeHoursPerYear],
    ['loss of load', period.lossOfLoad],
    ['unserved demand', period.unservedDemand],
    ['mean time to failure', period.lifetime?.meanTimeToFailure],
  ];
  const facts = optional.flatMap(([label, value]): [string, string][] =>
    value == null ? [] : [[label, formatAmount(value)]],
  );
  const subsystems = period.subsystems.map((each) => [
    each.name,
    formatUnavailability(each.unavailability),
    `${(100 * each.share).toFixed(1)}%`,
  ]);
  const versions = period.subsystems.flatMap(({ name, versions }) =>
    versions.map((version) => [
      name,
      version.name,
      version.units,
      ...[version.birnbaum, version.criticality].map((share) =>
        share === null ? '–' : formatUnavailability(share),
      ),
      ...[version.riskAchievementWorth, version.riskReductionWorth].map(ratioText),
      formatAvailability(version.oneMore.availability, { ...version.oneMore, target: period.target }),
    ]),
  );
  return [
    factList([...facts, ['availability', formatAvailability(period.availability, period)]]),
    textTable([['Subsystem', 'Unavailability', 'Share'], ...subsystems]),
    textTable([
      ['Subsystem', 'Version', 'Units', 'Birnbaum', 'Criticality', 'RAW', 'RRW', 'With one more'],
      ...versions,
    ]),
  ].join('\n\n');
}

export function analysisText({ periods, limits }: Analysis): string {
  const rows = limits.map((each) => [
    each.resource,
    ...[each.limit, each.used, each.slack].map(formatAmount),
    each.binds ? 'yes' : 'no',
  ]);
  const limitTables =
    rows.length > 0 ? [textTable([['Resource', 'Limit', 'Used', 'Slack', 'Binds'], ...rows])] : [];
  return [...periods.map(periodText), ...limitTables].join('\n\n');
}
