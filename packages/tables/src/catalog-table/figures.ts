import type { CatalogContent } from '../catalog/content.js';
import type { CatalogField } from '../cells/fields.js';
import type { Decimal } from '../cells/numbers.js';
import { isMissing, quote } from '../cells/text.js';
import { sameUnit } from '../cells/units.js';
import { NumberColumns } from '../table/number-columns.js';
import {
  readAmounts,
  readProbabilities,
  readTimes,
  unifyTimes,
  type TimeColumn,
} from '../table/quantities.js';
import { columnOf, placeOf, textAt, type Column, type Row } from '../table/table.js';
import { TEXT_FIELDS, type CatalogColumn, type CatalogTable } from './columns.js';

/** Every number of a catalog table, by column and row, and the labels of their units. */
export interface Figures {
  number(row: Row, field: CatalogField): number | undefined;
  probability(row: Row, field: 'availability' | 'unavailability'): Decimal | undefined;
  resources: { name: string; column: Column; values: Map<Row, number> }[];
  labels: Pick<CatalogContent, 'currency' | 'units'>;
}

const TIMES = ['mtbf', 'mttr', 'weibullScale'];
const RATES = ['failureRate', 'repairRate'];

function currencyOf(table: CatalogTable, rows: Row[], ofCosts: string | undefined): string | undefined {
  const column = columnOf(table, 'currency');
  let currency = ofCosts;
  for (const row of rows) {
    const text = textAt(row, column);
    if (isMissing(text)) continue;
    currency ??= text;
    if (sameUnit(text, currency)) continue;
    table.faults.add(
      placeOf(row, column),
      `${quote(text)} differs from ${currency}: convert all costs to one currency`,
    );
  }
  return currency;
}

/** `timeUnit`: the unit to convert times to, where one is already in use. */
export function readFigures(table: CatalogTable, rows: Row[], timeUnit?: string): Figures {
  const columns = table.columns.filter(({ field }) => field && !TEXT_FIELDS.includes(field));
  const numbers = new NumberColumns(table, columns, rows);
  const plain = new Map<CatalogField | undefined, Map<Row, number>>();
  const probabilities = new Map<CatalogField, Map<Row, Decimal>>();
  const resources: Figures['resources'] = [];
  const units = new Map<CatalogColumn | undefined, string | undefined>();
  const times: TimeColumn[] = [];

  for (const column of columns) {
    const { field = '', resource } = column;
    if (field === 'availability' || field === 'unavailability') {
      probabilities.set(field, readProbabilities(numbers, column, field === 'availability'));
    } else if (TIMES.includes(field) || RATES.includes(field)) {
      const isRate = RATES.includes(field);
      const quantities = readTimes(numbers, column, isRate);
      times.push({ ...quantities, column, isRate });
      plain.set(column.field, quantities.values);
    } else {
      const { unit, values } = readAmounts(numbers, column, field === 'cost');
      units.set(column, unit);
      if (field === 'cost' || field === 'resource')
        resources.push({ name: resource ?? 'cost', column, values });
      else plain.set(column.field, values);
    }
  }

  const others = resources.filter(({ name }) => name !== 'cost');
  return {
    number: (row, field) => plain.get(field)?.get(row),
    probability: (row, field) => probabilities.get(field)?.get(row),
    resources: [...resources.filter(({ name }) => name === 'cost'), ...others],
    labels: {
      currency: currencyOf(table, rows, units.get(columnOf(table, 'cost'))),
      units: {
        capacity: units.get(columnOf(table, 'capacity')),
        time: unifyTimes(numbers, times, timeUnit),
        resources: Object.fromEntries(
          others.map(({ name, column }) => [name, units.get(column as CatalogColumn) ?? '']),
        ),
      },
    },
  };
}
