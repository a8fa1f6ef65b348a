import type { Version } from '@redoubt/solver';
import { FAILURE_FIELDS } from '@redoubt/tables/catalog';

/** The ways in which a component can state how it fails, with what each starts from. */
export const FAILURE_WAYS = {
  availability: { label: 'Probability of working', blank: {} },
  mtbf: { label: 'MTBF and MTTR', blank: {} },
  failureRate: { label: 'Failure rate', blank: {} },
  weibull: { label: 'Weibull lifetime', blank: { weibull: {} } },
  states: { label: 'Derated states', blank: { states: [{}, { capacity: 0 }] } },
  parts: { label: 'Assembly of parts', blank: { parts: [{ name: 'Part 1' }, { name: 'Part 2' }] } },
};

export type FailureWay = keyof typeof FAILURE_WAYS;
export const FAILURE_WAY_IDS = Object.keys(FAILURE_WAYS) as FailureWay[];

const wayOfField = (field: (typeof FAILURE_FIELDS)[number]): FailureWay =>
  field === 'mttr' ? 'mtbf' : field;

export function waysOf(version: Version): FailureWay[] {
  return FAILURE_FIELDS.filter((field) => version[field] !== undefined).map(wayOfField);
}

/** The component with the fields of one way alone. */
export function keepingWay<Item extends Version>(version: Item, way: FailureWay): Item {
  const kept = { ...FAILURE_WAYS[way].blank, ...version };
  for (const field of FAILURE_FIELDS) if (wayOfField(field) !== way) delete kept[field];
  return kept;
}
