import type { RateChoice } from '@redoubt/solver';
import { CONFIGURATION_FIELDS, type ConfigurationField } from '../cells/fields.js';
import { cleanName, isMissing, quote } from '../cells/text.js';
import { Unreadable } from '../table/faults.js';
import { filled, isNumber, isTotalLabel } from '../table/layout.js';
import { NumberColumns } from '../table/number-columns.js';
import type { ReadOptions } from '../table/options.js';
import { readAmounts, readTimes, unifyTimes, type TimeColumn } from '../table/quantities.js';
import { readTable, type TableReading } from '../table/read-table.js';
import { cellAt, columnOf, placeOf, textAt, type Column, type Row } from '../table/table.js';
import { guessColumns, recognise, STAGE_FIELDS, type ConfigurationTable } from './columns.js';

/** What the solver's `fitCostModel` takes. */
export interface Configurations {
  subsystems: string[];
  configurations: { name: string; cost: number; design: RateChoice[] }[];
}

type Values = Map<Column, Map<Row, number>>;

function readValues(table: ConfigurationTable, rows: Row[]): Values {
  const columns = table.columns.filter(
    ({ field }) => field && (field === 'cost' || STAGE_FIELDS.includes(field)),
  );
  const numbers = new NumberColumns(table, columns, rows);
  const times: TimeColumn[] = [];
  const values: Values = new Map();
  for (const column of columns) {
    const isRate = column.field === 'failureRate' || column.field === 'repairRate';
    const isTime = isRate || column.field === 'mtbf' || column.field === 'mttr';
    const read = isTime
      ? readTimes(numbers, column, isRate)
      : readAmounts(numbers, column, column.field === 'cost');
    if (isTime) times.push({ ...read, column, isRate });
    values.set(column, read.values);
  }
  unifyTimes(numbers, times);
  return values;
}

/** Gives a function that reads one subsystem's units and rates from a row. */
function choiceReader(table: ConfigurationTable, values: Values, subsystem: string | undefined) {
  const find = (...fields: ConfigurationField[]) => {
    const column = fields
      .map((wanted) =>
        table.columns.find(({ field, resource }) => field === wanted && resource === subsystem),
      )
      .find(Boolean);
    if (column) return column;
    const whose = subsystem === undefined ? '' : ` of ${quote(subsystem)}`;
    const what = CONFIGURATION_FIELDS[fields[0]].toLowerCase();
    throw new Unreadable(`no column gives the ${what}${whose}`, 'columns', placeOf(table.headerRow));
  };
  const columns = [find('units'), find('failureRate', 'mtbf'), find('repairRate', 'mttr')];
  return (row: Row): RateChoice => {
    const [units, failureRate, repairRate] = columns.map((column) => {
      const value = values.get(column)?.get(row);
      const fault = (cause: string) => table.faults.add(placeOf(row, column), cause);
      if (isMissing(cellAt(row, column))) fault('the value is missing');
      if (value === undefined) return NaN;
      if (value <= 0) fault(`${value} must be above 0`);
      else if (column.field === 'units' && !Number.isInteger(value)) fault(`${value} must be a whole number`);
      return column.field === 'mtbf' || column.field === 'mttr' ? 1 / value : value;
    });
    return { units, failureRate, repairRate };
  };
}

function costOf(table: ConfigurationTable, values: Values, rows: Row[]): number {
  const column = columnOf(table, 'cost');
  if (!column) throw new Unreadable('no column gives the cost', 'columns', placeOf(table.headerRow));
  const stated = rows.filter((row) => !isMissing(cellAt(row, column)));
  if (stated.length === 0) table.faults.add(placeOf(rows[0], column), 'the cost is missing');
  const costs = stated.map((row) => values.get(column)?.get(row) ?? NaN);
  const odd = costs.findIndex((cost) => Math.abs(cost - costs[0]) > 0);
  if (odd > 0) {
    const cause = `this differs from row ${stated[0].number}. Give the cost of the whole configuration, once or on each of its rows`;
    table.faults.add(placeOf(stated[odd], column), cause);
  }
  if (costs[0] <= 0) table.faults.add(placeOf(stated[0], column), `${costs[0]} must be above 0`);
  return costs[0];
}

function oneRowEach(table: ConfigurationTable, rows: Row[], values: Values): Configurations {
  const named = table.columns.filter(({ field }) => field && STAGE_FIELDS.includes(field));
  const subsystems = named.length > 0 ? [...new Set(named.map(({ resource }) => resource))] : [undefined];
  const readers = subsystems.map((subsystem) => choiceReader(table, values, subsystem));
  return {
    subsystems: subsystems.map((name = '1') => (/^\d+$/.test(name) ? `Subsystem ${name}` : name)),
    configurations: rows.map((row) => ({
      name: cleanName(textAt(row, columnOf(table, 'configuration'))) || `Row ${row.number}`,
      cost: costOf(table, values, [row]),
      design: readers.map((read) => read(row)),
    })),
  };
}

function oneRowPerSubsystem(table: ConfigurationTable, rows: Row[], values: Values): Configurations {
  const [nameColumn, subsystemColumn] = [columnOf(table, 'configuration'), columnOf(table, 'subsystem')];
  if (!nameColumn)
    throw new Unreadable('no column names the configuration that each row belongs to', 'columns');
  const read = choiceReader(table, values, undefined);
  const groups = new Map<string, Map<string, Row>>();
  const subsystems = new Set<string>();
  let name = '';
  for (const row of rows) {
    name = cleanName(textAt(row, nameColumn)) || name;
    const subsystem = cleanName(textAt(row, subsystemColumn));
    const group = groups.get(name) ?? new Map<string, Row>();
    const twin = group.get(subsystem);
    if (name === '' || subsystem === '')
      table.faults.add(placeOf(row, name ? subsystemColumn : nameColumn), 'the name is missing');
    else if (twin)
      table.faults.add(placeOf(row, subsystemColumn), `${quote(subsystem)} is already in row ${twin.number}`);
    else groups.set(name, group.set(subsystem, row));
    if (subsystem !== '') subsystems.add(subsystem);
  }
  const configurations = [...groups].map(([name, group]) => {
    const own = [...group.values()];
    if (group.size < subsystems.size) {
      const lacking = [...subsystems].find((subsystem) => !group.has(subsystem)) ?? '';
      throw new Unreadable(
        `${quote(name)} has no row for ${quote(lacking)}`,
        undefined,
        placeOf(own[0], nameColumn),
      );
    }
    const design = [...subsystems].map((subsystem) => read(group.get(subsystem) ?? own[0]));
    return { name, cost: costOf(table, values, own), design };
  });
  return { subsystems: [...subsystems], configurations };
}

function build(table: ConfigurationTable): Configurations {
  const rows = table.rows.filter((row) => {
    const cells = filled(row);
    const isAside =
      cells.length === 1
        ? !isNumber(cells[0])
        : isTotalLabel(cells[0]) && !/ \S/.test(`${cells[0]}`.replace(/^grand /i, ''));
    return !isAside || table.notices.add(placeOf(row), 'left out as a note or a total');
  });
  const layout = columnOf(table, 'subsystem') ? oneRowPerSubsystem : oneRowEach;
  return layout(table, rows, readValues(table, rows));
}

/** Reads past configurations and their costs: a row for each, or a row for each of their subsystems. */
export function readConfigurations(
  file: Uint8Array | string,
  options: ReadOptions = {},
): Promise<TableReading<Configurations, ConfigurationField>> {
  return readTable(file, options, {
    fields: Object.keys(CONFIGURATION_FIELDS) as ConfigurationField[],
    textFields: ['configuration', 'subsystem'],
    leastFields: 4,
    recognise,
    guessColumns,
    build,
  });
}
