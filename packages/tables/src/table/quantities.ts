import type { Decimal } from '../cells/numbers.js';
import { quote } from '../cells/text.js';
import { hoursIn, isPercent, sameUnit, timeOfRate } from '../cells/units.js';
import type { Entry, NumberColumns } from './number-columns.js';
import { cellAt, placeOf, type Column, type Row } from './table.js';

/** The values of one column, all in one unit. */
export interface Quantities {
  unit?: string;
  values: Map<Row, number>;
}

/** Undoes the binary noise of a change of unit. */
export const tidy = (value: number): number => Number(value.toPrecision(15));

const MAGNITUDES = new Map(Object.entries({ k: 3, K: 3, M: 6, mio: 6, Mio: 6, million: 6, bn: 9 }));

/**
 * Amounts such as capacities and costs. A unit or currency may stand in the header or beside the numbers,
 * but it must be the same throughout, since converting would be a guess.
 */
export function readAmounts(numbers: NumberColumns, column: Column, isMoney = false): Quantities {
  const entries = numbers.entries(column);
  const magnitude = ({ written }: Entry) => (isMoney ? MAGNITUDES.get(written.unit ?? '') : undefined);
  const labelOf = (entry: Entry) => {
    const { percent, currency, unit } = entry.written;
    return percent ? '%' : (currency ?? (magnitude(entry) ? undefined : unit));
  };
  const labelled = entries.filter(labelOf);
  const unit = column.unit ?? (labelled.length > 0 ? labelOf(labelled[0]) : undefined);
  const values = new Map<Row, number>();
  for (const entry of entries) {
    const label = labelOf(entry);
    const { currency, unit: cellUnit } = entry.written;
    const fault = (cause: string) =>
      numbers.table.faults.add(placeOf(entry.row, column), `${quote(cellAt(entry.row, column))} ${cause}`);
    if (currency && cellUnit && !magnitude(entry) && !/^(each|ea\.?|\/ ?unit)$/i.test(cellUnit)) {
      fault('is not a plain amount');
    } else if (label && unit && !sameUnit(label, unit) && !(currency && unit.includes(currency))) {
      fault(`is in ${label}, but the column is in ${unit}. Convert it`);
    } else if (label && !currency && !column.unit && labelled.length < entries.length) {
      fault('has a unit, but other cells of the column have none. Name the unit in the header');
    } else if (isMoney && label === '%') {
      fault('is a percentage, not an amount');
    } else {
      values.set(entry.row, entry.read(magnitude(entry)).value);
    }
  }
  return { unit, values };
}

/** Times, or rates per time. Cells in other units of time than the column's are converted. */
export function readTimes(numbers: NumberColumns, column: Column, isRate = false): Quantities {
  const entries = numbers.entries(column);
  const timeOf = (unit: string | undefined) => (unit && isRate ? timeOfRate(unit) : unit);
  const labels = entries.flatMap(({ written }) => timeOf(written.unit) ?? []);
  const unit = timeOf(column.unit) ?? (labels.every((label) => sameUnit(label, labels[0])) ? labels[0] : 'h');
  // Bare numbers beside labelled ones are taken as hours only if the labelled ones are.
  const isClear = column.unit || labels.length === entries.length || labels.every((l) => hoursIn(l) === 1);
  const values = new Map<Row, number>();
  for (const { row, written, read } of entries) {
    const label = timeOf(written.unit) ?? unit;
    const scale = !label || sameUnit(label, unit) ? 1 : (hoursIn(label) ?? NaN) / (hoursIn(unit) ?? NaN);
    const fault = (cause: string) =>
      numbers.table.faults.add(placeOf(row, column), `${quote(cellAt(row, column))} ${cause}`);
    if (written.percent || written.currency || Number.isNaN(scale)) {
      fault(isRate ? 'is not a rate per unit of time' : 'is not a time');
    } else if (written.unit && !isClear) {
      fault('has a unit, but other cells of the column have none. Name the unit in the header');
    } else {
      const { value } = read();
      values.set(row, scale === 1 ? value : tidy(isRate ? value / scale : value * scale));
    }
  }
  return { unit, values };
}

/** Probabilities, as fractions or percentages. `nearOne` tells an availability from an outage rate. */
export function readProbabilities(
  numbers: NumberColumns,
  column: Column,
  nearOne: boolean,
): Map<Row, Decimal> {
  const { options, faults, notices, headerRow } = numbers.table;
  const entries = numbers.entries(column, true);
  const bare = entries.filter(({ written }) => !written.percent).map(({ read }) => read().value);
  const labelled = isPercent(column.unit);
  const guess = () => {
    if (bare.length === 0) return false;
    if (labelled) return !nearOne || bare.some((value) => value > 1);
    return bare.every((value) => value <= 100 && (nearOne ? value >= 50 : value > 1));
  };
  const percent = options.percent ?? guess();
  if (options.percent === undefined && bare.length > 0 && percent !== labelled) {
    const how = percent ? 'percentages, since all are above 1' : 'fractions, since none is above 1';
    notices.add(placeOf(headerRow, column), `the values were read as ${how}`, 'percent');
  }

  const values = new Map<Row, Decimal>();
  for (const { row, written, read } of entries) {
    const isPercentage = written.percent || percent;
    const decimal = read(isPercentage ? -2 : 0);
    const [place, shown] = [placeOf(row, column), quote(cellAt(row, column))];
    if (written.currency || written.unit) {
      faults.add(place, `${shown} is not a probability`);
    } else if (decimal.value < 0 || decimal.value > 1) {
      const mayBePercent = !isPercentage && decimal.value > 1 && decimal.value <= 100;
      const hint = mayBePercent ? '. If it is a percentage, add a % sign' : '';
      const cause = `${shown} must be between 0 and ${isPercentage ? '100%' : '1'}${hint}`;
      faults.add(place, cause, mayBePercent ? 'percent' : undefined);
    } else if (
      nearOne &&
      percent &&
      !written.percent &&
      options.percent === undefined &&
      isFraction(read())
    ) {
      faults.add(place, `${shown} looks like a fraction, but the column holds percentages`, 'percent');
    } else {
      values.set(row, decimal);
    }
  }
  return values;
}

const isFraction = ({ value }: Decimal) => value > 0 && value <= 1;

export interface TimeColumn extends Quantities {
  column: Column;
  isRate: boolean;
}

/** Brings times and rates to one unit of time, and returns it: the one that they share, or else hours. */
export function unifyTimes(
  numbers: NumberColumns,
  columns: TimeColumn[],
  wanted?: string,
): string | undefined {
  const { faults, notices, headerRow } = numbers.table;
  const used = columns.filter(({ values }) => values.size > 0);
  const stated = (used.length > 0 ? used : columns).flatMap(({ unit }) => unit ?? []);
  if (stated.length === 0) return undefined;
  const shared = stated.every((unit) => sameUnit(unit, stated[0]));
  // "Per million hours" is a way of writing a rate, not a unit to give a mission time in.
  const isMultiple = /\d|illion|thousand/i.test(stated[0]) && hoursIn(stated[0]) !== undefined;
  const target = wanted ?? (shared && !isMultiple ? stated[0] : 'h');

  for (const { column, unit, values, isRate } of used) {
    const place = placeOf(headerRow, column);
    if (unit === undefined) {
      const other = stated.find((label) => (hoursIn(label) ?? 1) !== 1 && !isMultiple);
      if (other)
        faults.add(place, `another column is in ${other}, and this one names no unit. Add it in brackets`);
      continue;
    }
    if (sameUnit(unit, target)) continue;
    const scale = (hoursIn(unit) ?? NaN) / (hoursIn(target) ?? NaN);
    if (Number.isNaN(scale)) {
      faults.add(place, `the unit ${quote(unit)} cannot be converted to ${quote(target)}`);
      continue;
    }
    for (const [row, value] of values) values.set(row, tidy(isRate ? value / scale : value * scale));
    notices.add(place, `converted from ${isRate ? `per ${unit} to per ${target}` : `${unit} to ${target}`}`);
  }
  return target;
}
