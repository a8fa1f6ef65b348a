import { SIZE_LIMITS, type DemandLevel } from '@redoubt/solver';
import { DEMAND_FIELDS, type DemandField } from '../cells/fields.js';
import { isMissing, quote } from '../cells/text.js';
import { writeTable, type TableFormat } from '../files/write.js';
import { Unreadable } from '../table/faults.js';
import { filled, isNumber, isTotalLabel } from '../table/layout.js';
import { NumberColumns } from '../table/number-columns.js';
import type { ReadOptions } from '../table/options.js';
import { readAmounts, readTimes, tidy } from '../table/quantities.js';
import { readTable, type TableReading } from '../table/read-table.js';
import { cellAt, columnOf, placeOf, textAt, type Column, type Row } from '../table/table.js';
import { guessColumns, recognise, type DemandTable } from './columns.js';

const TOTAL = /^((grand )?totals?|sum):?$/i;
const SUMMARY = /^((grand )?totals?|sum|average|mean|(max|min)(imum)?)\b/i;

function dataRows(table: DemandTable, level: Column): Row[] {
  const lastNumber = table.rows.findLast((row) => row.cells.some(isNumber))?.number ?? Infinity;
  const hasDurations = columnOf(table, 'duration') !== undefined;
  return table.rows.filter((row) => {
    const cells = filled(row);
    // A level may well be called "Average", and have "total outage" in a comment beside it.
    const label = hasDurations ? TOTAL : SUMMARY;
    const isTotal = isNumber(cellAt(row, level))
      ? label.test(`${cells[0]}`)
      : cells.some(isTotalLabel) || SUMMARY.test(`${cells[0]}`);
    if (isTotal) return table.notices.add(placeOf(row), 'left out as a total');
    const isText =
      cells.length === 1 && !isNumber(cells[0]) && !isMissing(cells[0]) && /^[\p{L}*]/u.test(`${cells[0]}`);
    // In a single column, text between the loads may be a load that went wrong.
    const isNote = isText && (row.number > lastNumber || hasDurations || cellAt(row, level) === '');
    return !isNote || table.notices.add(placeOf(row), `left out as a note: ${quote(cells[0])}`);
  });
}

const MINUTES_A_DAY = 1440;

/** The hours between readings: the usual step of the clock times, or one. */
function stepOf(table: DemandTable, rows: Row[]): number {
  const clocks = table.columns.map((column) =>
    rows.slice(0, 500).flatMap((row) => {
      const [, hour, minute] = /(?:^|[ T])(\d{1,2}):(\d\d)/.exec(textAt(row, column)) ?? [];
      return hour ? [60 * Number(hour) + Number(minute)] : [];
    }),
  );
  const minutes = clocks.find(({ length }) => length > 1) ?? [];
  const steps = minutes.slice(1).map((minute, i) => (minute - minutes[i] + MINUTES_A_DAY) % MINUTES_A_DAY);
  if (steps.length === 0) return 1;
  return (steps.sort((a, b) => a - b)[steps.length >> 1] || MINUTES_A_DAY) / 60;
}

function readDurations(numbers: NumberColumns, column: Column, rows: Row[]): Map<Row, number> {
  if (!rows.some((row) => textAt(row, column).includes('%'))) return readTimes(numbers, column).values;
  const shares = new Map<Row, number>();
  for (const { row, written, read } of numbers.entries(column, true)) {
    if (written.percent || column.unit === '%') shares.set(row, read(-2).value);
    else
      numbers.table.faults.add(
        placeOf(row, column),
        `${quote(cellAt(row, column))} has no % sign, but other durations do`,
      );
  }
  return shares;
}

function checkRange(
  table: DemandTable,
  row: Row,
  column: Column,
  value: number | undefined,
  most: number,
): void {
  const fault = (cause: string) => table.faults.add(placeOf(row, column), `the ${column.field} ${cause}`);
  if (isMissing(cellAt(row, column))) fault('is missing');
  else if (value !== undefined && value < 0) fault(`${value} must not be negative`);
  else if (value !== undefined && value > most) fault(`${value} is too large: use a larger unit`);
}

function build(table: DemandTable): DemandLevel[] | undefined {
  const [levelColumn, durationColumn] = [columnOf(table, 'level'), columnOf(table, 'duration')];
  if (!levelColumn) {
    throw new Unreadable(
      'no column is known to be the demand, such as "level" or "load"',
      'columns',
      placeOf(table.headerRow),
    );
  }
  const rows = dataRows(table, levelColumn);
  const numbers = new NumberColumns(table, [levelColumn, ...(durationColumn ? [durationColumn] : [])], rows);
  const levels = readAmounts(numbers, levelColumn).values;
  const durations = durationColumn && readDurations(numbers, durationColumn, rows);

  const totals = new Map<number, number>();
  for (const row of rows) {
    const [level, duration] = [levels.get(row), durations ? durations.get(row) : 1];
    checkRange(table, row, levelColumn, level, SIZE_LIMITS.capacity);
    if (durationColumn) checkRange(table, row, durationColumn, duration, SIZE_LIMITS.amount);
    if (level === undefined || duration === undefined) continue;
    const before = totals.get(level);
    totals.set(level, before === undefined ? duration : tidy(before + duration));
  }
  if (table.faults.count > 0) return undefined;
  if (![...totals.values()].some((duration) => duration > 0))
    throw new Unreadable('no row has a duration above 0');
  if (totals.size > SIZE_LIMITS.demandLevels) {
    const [count, most] = [totals.size, SIZE_LIMITS.demandLevels].map((number) =>
      number.toLocaleString('en'),
    );
    throw new Unreadable(
      `${count} different levels are more than the limit of ${most}. Round them to fewer digits`,
    );
  }
  if (durations) return [...totals].map(([level, duration]) => ({ level, duration }));

  const step = stepOf(table, rows);
  const each = step === 1 ? 'an hour' : step < 1 ? `${tidy(60 * step)} minutes` : `${tidy(step)} hours`;
  table.notices.add({}, `there are no durations, so each of the ${rows.length} loads counts as ${each}`);
  return [...totals]
    .sort(([a], [b]) => b - a)
    .map(([level, count]) => ({ level, duration: tidy(count * step) }));
}

/** Reads a demand curve: levels with their durations, or one load for each hour. Equal levels are added up. */
export function readDemand(
  file: Uint8Array | string,
  options: ReadOptions = {},
): Promise<TableReading<DemandLevel[], DemandField>> {
  const fields = Object.keys(DEMAND_FIELDS) as DemandField[];
  return readTable(file, options, { fields, textFields: [], leastFields: 1, recognise, guessColumns, build });
}

export function writeDemand(demand: readonly DemandLevel[], format: TableFormat): Promise<Uint8Array> {
  const rows = demand.map(({ level, duration }) => [level, duration]);
  return writeTable({ name: 'Demand', rows: [['level', 'duration'], ...rows] }, format);
}
