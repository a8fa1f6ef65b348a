import type { DemandField } from '../cells/fields.js';
import { isMissing } from '../cells/text.js';
import { isKnownUnit } from '../cells/units.js';
import { keyOf, synonymFinder } from '../table/headings.js';
import { isNumber } from '../table/layout.js';
import { cellAt, columnOf, freeColumns, placeOf, textAt, type Column, type Table } from '../table/table.js';

export type DemandTable = Table<DemandField>;

const findSynonym = synonymFinder<DemandField>({
  level: `level, demand, load, demand level, load level, levels, loads, hourly load, hourly demand, system load,
    system demand, total load, total demand, net load, actual load, required capacity, capacity required,
    requirement, consumption, power, mw, kw, gw, last, bedarf, charge, demande, demanda, carga`,
  duration: `duration, durations, hours, hrs, hours per year, hours a year, annual hours, operating hours,
    number of hours, time at level, days, weeks, minutes, probability, prob, share, share of time, time share,
    fraction, fraction of time, percent, percentage, percent of time, percentage of time, of time, proportion,
    frequency, weight, count, dauer, stunden, duree, heures, duracion, horas`,
  time: `timestamp, date time, datetime, time, hour, hr, h, t, hour ending, hour of year, hour of day, date, period,
    interval, step, index, zeit, stunde, heure, hora, datum`,
});

export function recognise(header: string): DemandField | undefined {
  return header === '%' ? 'duration' : findSynonym(header)?.field;
}

const cellsOf = (table: DemandTable, column: Column) =>
  table.rows.map((row) => cellAt(row, column)).filter((cell) => !isMissing(cell));

function isNumeric(table: DemandTable, column: Column): boolean {
  const cells = cellsOf(table, column);
  return 2 * cells.filter(isNumber).length > cells.length;
}

/** 1, 2, 3 … or the hours of day after day: a count of the rows, not an amount. */
function countsRows(table: DemandTable, column: Column, leastRows: number): boolean {
  const values = cellsOf(table, column).filter(isNumber).map(Number);
  const steps = values.filter((value, i) => i > 0 && value === values[i - 1] + 1).length;
  return values.length >= leastRows && steps >= 0.9 * (values.length - 1);
}

/** Fewer rows than a day has hours are more likely levels than hourly loads. */
const DAY = 24;
const CALENDAR = /^(year|month|day|week|weekday|no|nr|number|row|id)$/;

function guessByHeader(table: DemandTable): void {
  const matches = table.columns
    .filter(({ chosen }) => !chosen)
    .map((column) => ({ column, rank: 0, ...findSynonym(column.header), field: recognise(column.header) }))
    .sort((a, b) => a.rank - b.rank);
  for (const { column, unit, key = '', ...match } of matches) {
    let { field } = match;
    if (!field || (field !== 'duration' && cellsOf(table, column).length === 0)) continue;
    // "Hours" can head 1, 2, 3 …, "time" can head durations, and "level" can head "peak" and "base".
    const isAmount = isNumeric(table, column);
    if (
      field === 'duration' &&
      /^(hours|hrs)$/.test(key) &&
      (/\d:\d\d/.test(textAt(table.rows[0], column)) || countsRows(table, column, DAY / 2))
    )
      field = 'time';
    else if (field === 'time' && /^(time|hour|hr|h|t)$/.test(key) && isAmount && table.rows.length < DAY) {
      if (!countsRows(table, column, 2) && !table.columns.some((c) => recognise(c.header) === 'duration'))
        field = 'duration';
    }
    if (
      field === 'level' &&
      /^levels?$/.test(key) &&
      matches.some((m) => m.field === 'level' && m.column !== column)
    ) {
      if (!isAmount || countsRows(table, column, 2)) continue;
    }
    const rival = columnOf(table, field);
    if (rival && (rival.chosen || field !== 'level')) continue;
    if (rival && table.rows.every((row) => textAt(row, rival) === textAt(row, column))) continue;
    Object.assign(column, { field, unit: unit ?? (isKnownUnit(column.header) ? column.header : undefined) });
  }
}

export function guessColumns(table: DemandTable): void {
  guessByHeader(table);
  const unnamed = freeColumns(table);
  if (!columnOf(table, 'time')) {
    const stamps = unnamed.find((column) => /\d:\d\d/.test(textAt(table.rows[0], column)));
    const counter = unnamed.length > 1 && countsRows(table, unnamed[0], 5) ? unnamed[0] : undefined;
    const time = stamps ?? (columnOf(table, 'duration') ? undefined : counter);
    if (time) time.field = 'time';
  }
  const amounts = () =>
    freeColumns(table).filter((column) => isNumeric(table, column) && !CALENDAR.test(keyOf(column.header)));
  const [first, second, third] = amounts() as (Column<DemandField> | undefined)[];

  if (first && !columnOf(table, 'level')) {
    const isBarePair =
      table.headerRow === 0 && second && !third && !columnOf(table, 'time') && !columnOf(table, 'duration');
    if (!second || isBarePair) first.field = 'level';
    if (isBarePair) {
      second.field = 'duration';
      // Many lines such as 1234,5 are as likely hourly loads with a decimal comma.
      const mayBeOneColumn = table.delimiter === ',' && !table.options.delimiter && table.rows.length >= DAY;
      if (mayBeOneColumn && table.rows.every((row) => /^\d+,\d{1,3}$/.test(row.cells.join()))) {
        const cause =
          'the comma may part a level from a duration, or be a decimal mark. Add a header, or name the delimiter';
        table.faults.add(placeOf(table.rows[0]), cause, 'delimiter');
      } else {
        table.notices.add(
          {},
          'there is no header: column A was read as the level and B as the duration',
          'columns',
        );
      }
    }
  }
  if (!columnOf(table, 'level') || columnOf(table, 'duration')) return;
  const isSeries = columnOf(table, 'time') !== undefined || table.rows.length >= DAY;
  const doubtful = amounts().find(
    ({ header }) => !isSeries || /dur|hour|hrs|time|exceed|cumul|prob|%/i.test(header),
  );
  if (doubtful) {
    const cause =
      'no column is known to be the duration. Map this one to duration, or ignore it to count each row as an hour';
    table.faults.add(placeOf(table.headerRow, doubtful), cause, 'columns');
  }
}
