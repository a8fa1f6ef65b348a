import type { Version } from '@redoubt/solver';
import { formatStates, parseStates } from '@redoubt/tables/cells';
import { isFields, withValueAt } from '@/lib/json';
import { capitalise } from '@/lib/words';
import { numberColumn, type GridColumn } from '@/ui/grid/columns';
import type { FailureWay } from './failure-ways';

/** What a catalog or a problem says about all its components. */
export interface ComponentContext {
  resources: readonly string[];
  /** "Availability" or "Reliability". */
  measure: string;
  /** For a resource, `capacity` or `time`. */
  unitOf: (quantity: string) => string | undefined;
}

function weibullColumn<Row extends Version>(field: string, unit?: string): GridColumn<Row> {
  const column = numberColumn<Row>(['weibull', field], `Weibull ${field}`, unit);
  return {
    ...column,
    write(row, text, decimal) {
      const next = column.write?.(row, text, decimal) ?? row;
      const emptied = isFields(next.weibull) && Object.keys(next.weibull).length === 0;
      return emptied ? withValueAt(next, ['weibull'], undefined) : next;
    },
  };
}

function statesColumn<Row extends Version>(): GridColumn<Row> {
  return {
    path: ['states'],
    label: 'States',
    unit: 'capacity: probability',
    width: 220,
    text: ({ states }) =>
      typeof states === 'string' ? states : formatStates(states).replaceAll('undefined', '?'),
    write(row, text, decimal) {
      const { value, error } = parseStates(text, decimal);
      return withValueAt(row, ['states'], error === undefined ? value : text);
    },
  };
}

export function failureColumns<Row extends Version>(
  way: FailureWay,
  { measure, unitOf }: ComponentContext,
): GridColumn<Row>[] {
  const time = unitOf('time');
  switch (way) {
    case 'availability':
      return [numberColumn(['availability'], measure)];
    case 'mtbf':
      return [numberColumn(['mtbf'], 'MTBF', time), numberColumn(['mttr'], 'MTTR', time)];
    case 'failureRate':
      return [numberColumn(['failureRate'], 'Failure rate', time && `1/${time}`)];
    case 'weibull':
      return [weibullColumn('scale', time), weibullColumn('shape')];
    case 'states':
      return [statesColumn()];
    case 'parts': {
      const text = ({ parts = [] }: Row): string =>
        parts.map((part) => `${part.name} (${part.availability ?? '?'})`).join(' + ');
      return [{ path: ['parts'], label: 'Parts', width: 220, text }];
    }
  }
}

export function resourceColumns<Row extends Version>({
  resources,
  unitOf,
}: ComponentContext): GridColumn<Row>[] {
  return resources.map((name) => numberColumn(['uses', name], capitalise(name), unitOf(name)));
}
