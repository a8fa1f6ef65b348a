import type { RunFilter, RunSort, SortDirection } from '@/generated/graphql';
import { parseTypedNumber } from '@/lib/typed-number';
import type { AddressChanges } from '@/lib/use-address';

/** The filters and the order of a run table, as the parameters of an address. */
export type View = [URLSearchParams, (changes: AddressChanges) => void];

export const FILTER_NAMES = [
  'search',
  'scenario',
  'status',
  'method',
  'by',
  'maxCost',
  'minAvailability',
] as const;

export const STATUS_FILTERS = new Map<string, { label: string; filter: RunFilter }>([
  ['chosen', { label: 'Chosen', filter: { chosen: true } }],
  ['optimal', { label: 'Proved optimal', filter: { statuses: ['optimal'] } }],
  ['feasible', { label: 'Feasible, no proof', filter: { statuses: ['feasible'] } }],
  ['infeasible', { label: 'Infeasible', filter: { statuses: ['infeasible'] } }],
  ['unknown', { label: 'No valid design', filter: { statuses: ['unknown'] } }],
  ['front', { label: 'Fronts', filter: { kinds: ['FRONT'] } }],
  ['active', { label: 'Queued or running', filter: { states: ['QUEUED', 'RUNNING'] } }],
  ['cancelled', { label: 'Cancelled', filter: { states: ['CANCELLED'] } }],
  ['failed', { label: 'Failed', filter: { states: ['FAILED'] } }],
]);

/** The direction in which each order starts: the best or the newest first. */
export const FIRST_DIRECTIONS = {
  NUMBER: 'DESC',
  SCENARIO: 'ASC',
  METHOD: 'ASC',
  STATUS: 'ASC',
  COST: 'ASC',
  AVAILABILITY: 'DESC',
  GAP: 'ASC',
  ELAPSED: 'ASC',
  CREATED_BY: 'ASC',
} satisfies Partial<Record<RunSort, SortDirection>>;

export type Sort = keyof typeof FIRST_DIRECTIONS;

export interface RunQuery {
  filter: RunFilter;
  sort: Sort;
  direction: SortDirection;
}

/** Anything that cannot be understood is left out, since an address may have been edited. */
export function queryOf(view: URLSearchParams, scope: RunFilter): RunQuery {
  const text = (name: string): string | undefined => view.get(name)?.trim() || undefined;
  const number = (name: string): number | undefined => {
    const value = parseTypedNumber(view.get(name) ?? '');
    return typeof value === 'number' ? value : undefined;
  };
  const [scenario, method] = [text('scenario'), text('method')];
  const [wantedSort, wantedDirection] = ['sort', 'direction'].map((name) => text(name)?.toUpperCase() ?? '');
  const sort = Object.hasOwn(FIRST_DIRECTIONS, wantedSort) ? (wantedSort as Sort) : 'NUMBER';
  return {
    filter: {
      search: text('search'),
      scenarioIds: scenario ? [scenario] : undefined,
      methods: method ? [method] : undefined,
      createdById: text('by'),
      maxCost: number('maxCost'),
      minAvailability: number('minAvailability'),
      ...STATUS_FILTERS.get(text('status') ?? '')?.filter,
      ...scope,
    },
    sort,
    direction:
      wantedDirection === 'ASC' || wantedDirection === 'DESC' ? wantedDirection : FIRST_DIRECTIONS[sort],
  };
}
