import type { ConfigurationField } from '../cells/fields.js';
import { synonymFinder, unitOf } from '../table/headings.js';
import type { Table } from '../table/table.js';

export type ConfigurationTable = Table<ConfigurationField>;

export const STAGE_FIELDS: readonly ConfigurationField[] = [
  'units',
  'failureRate',
  'repairRate',
  'mtbf',
  'mttr',
];

const findSynonym = synonymFinder<ConfigurationField>({
  configuration:
    'configuration, config, configuration name, configuration id, design, project, plant, site, case, name, id',
  subsystem: 'subsystem, subsystem name, stage, category, component',
  units: 'units, k, n, count, quantity, qty, number of units, number of components, components',
  failureRate: 'failure rate, lambda, λ',
  repairRate: 'repair rate, mu, μ',
  mtbf: 'mtbf, mttf, mean time between failures, mean time to failure',
  mttr: 'mttr, mean time to repair, repair time',
  cost: 'cost, total cost, system cost, price, total price, total',
});

interface Meaning {
  field: ConfigurationField;
  /** The subsystem that the header names beside the field. */
  resource?: string;
  unit?: string;
}

/** "cost", "lambda 2", "k1", "Pumps failure rate (1/h)" or "units: Pumps". */
function meaningOf(header: string): Meaning | undefined {
  const whole = findSynonym(header);
  if (whole) return { field: whole.field, unit: whole.unit };
  if (header.length > 200) return undefined;
  const bare = header.normalize('NFKC').replace(/\s*[([][^()[\]]*[)\]]$/, '');
  const meanings: Meaning[] = [];
  for (const gap of bare.matchAll(/[\s_:.,/-]+|(?<=\p{L})(?=\d)/gu)) {
    const [left, right] = [bare.slice(0, gap.index), bare.slice(gap.index + gap[0].length)];
    for (const [name, resource] of [
      [right, left],
      [left, right],
    ]) {
      const match = findSynonym(name);
      if (!match || !resource || match.unit || !STAGE_FIELDS.includes(match.field)) continue;
      meanings.push({ field: match.field, resource, unit: unitOf(header.slice(bare.length)) });
    }
  }
  // Of "number of units" and "units", the longer is the field.
  return meanings.sort((a, b) => (a.resource ?? '').length - (b.resource ?? '').length)[0];
}

export const recognise = (header: string): ConfigurationField | undefined => meaningOf(header)?.field;

export function guessColumns({ columns }: ConfigurationTable): void {
  for (const column of columns.filter(({ chosen }) => !chosen)) {
    const meaning = meaningOf(column.header);
    const rival = columns.find(
      ({ field, resource }) => field === meaning?.field && resource === meaning?.resource,
    );
    const yields = rival && (rival.chosen || rival.field === 'configuration' || rival.field === 'subsystem');
    if (meaning && !yields) Object.assign(column, meaning);
  }
}
