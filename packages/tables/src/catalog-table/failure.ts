import type { Component } from '../catalog/content.js';
import type { CatalogField } from '../cells/fields.js';
import { parseStates } from '../cells/lists.js';
import type { Decimal } from '../cells/numbers.js';
import { isMissing } from '../cells/text.js';
import { tidy } from '../table/quantities.js';
import { cellAt, columnOf, placeOf, textAt, type Row } from '../table/table.js';
import type { CatalogTable } from './columns.js';
import type { Figures } from './figures.js';

export type Failure = Pick<
  Component,
  'availability' | 'mtbf' | 'mttr' | 'failureRate' | 'weibull' | 'states'
>;

export const FAILURE_COLUMNS: readonly CatalogField[] = [
  'availability',
  'unavailability',
  'mtbf',
  'mttr',
  'failureRate',
  'repairRate',
  'weibullScale',
  'weibullShape',
  'states',
];

/** The share by which two figures for one quantity may differ, because each was rounded. */
const ROUNDING = 0.02;

const complement = (probability: number) => Number((1 - probability).toFixed(15));

/** Whether a written availability can be `exact` rounded. 0.9 is not taken for a rounded 0.94. */
function agrees(written: Decimal, exact: number): boolean {
  const down = 1 - Math.min(written.value, exact);
  const byRounding = Math.min(0.51 * written.step, Math.max(0.25 * down, 5.1e-4));
  return Math.abs(written.value - exact) <= Math.max(ROUNDING * down, byRounding);
}

/** How one row says that its component fails. Figures that say the same twice must agree. */
export class FailureReader {
  constructor(
    private readonly table: CatalogTable,
    private readonly figures: Figures,
  ) {}

  /** The failure columns in which the row holds anything, readable or not. */
  statedIn(row: Row): CatalogField[] {
    return FAILURE_COLUMNS.filter((field) => !isMissing(cellAt(row, columnOf(this.table, field))));
  }

  private fault(row: Row, field: CatalogField, cause: string): undefined {
    return this.table.faults.add(placeOf(row, columnOf(this.table, field)), cause);
  }

  private availability(row: Row): Decimal | undefined {
    const up = this.figures.probability(row, 'availability');
    const down = this.figures.probability(row, 'unavailability');
    if (!down) return up;
    const fromDown = { value: complement(down.value), step: down.step };
    if (up && !agrees(up, fromDown.value) && !agrees(fromDown, up.value)) {
      this.fault(
        row,
        'availability',
        `availability ${up.value} and unavailability ${down.value} do not add up to 1`,
      );
    }
    return up && up.step <= down.step ? up : fromDown;
  }

  private meanTime(row: Row, timeField: CatalogField, rateField: CatalogField): number | undefined {
    const [time, rate] = [this.figures.number(row, timeField), this.figures.number(row, rateField)];
    if (time !== undefined && rate !== undefined && Math.abs(time * rate - 1) > 2.5 * ROUNDING) {
      const name = timeField.toUpperCase();
      this.fault(
        row,
        rateField,
        `the rate ${rate} disagrees with the ${name} of ${time}, which gives ${+(1 / time).toPrecision(4)}`,
      );
    }
    return time ?? (rate === undefined ? undefined : tidy(1 / rate));
  }

  private special(row: Row, stated: CatalogField[]): Failure | undefined {
    const own: CatalogField[] = stated.includes('states') ? ['states'] : ['weibullScale', 'weibullShape'];
    const other = stated.find((field) => !own.includes(field));
    if (other) {
      const what = own.length === 1 ? 'states' : 'a Weibull lifetime';
      return this.fault(row, other, `the row also gives ${what}: say how it fails in one way only`);
    }
    if (own.length === 1) {
      const { value, error } = parseStates(
        textAt(row, columnOf(this.table, 'states')),
        this.table.options.decimal,
      );
      return error === undefined ? { states: value } : this.fault(row, 'states', error);
    }
    const [scale, shape] = own.map((field) => this.figures.number(row, field));
    if (scale !== undefined && shape !== undefined) return { weibull: { scale, shape } };
    return this.fault(row, stated[0], 'a Weibull lifetime needs both a scale and a shape');
  }

  /** Undefined after a fault. Call it only for a row that states something. */
  read(row: Row): Failure | undefined {
    const stated = this.statedIn(row);
    const isRead = (field: CatalogField) =>
      field === 'availability' || field === 'unavailability'
        ? this.figures.probability(row, field) !== undefined
        : field === 'states' || this.figures.number(row, field) !== undefined;
    // A cell that could not be read has its fault already.
    if (!stated.every(isRead)) return undefined;
    if (stated.some((field) => field === 'states' || field.startsWith('weibull')))
      return this.special(row, stated);

    const availability = this.availability(row);
    const mtbf = this.meanTime(row, 'mtbf', 'failureRate');
    const mttr = this.meanTime(row, 'mttr', 'repairRate');
    if (mtbf !== undefined && mttr !== undefined) {
      if (mttr === Infinity) return this.fault(row, 'repairRate', 'a repair rate must be above 0');
      const exact = mtbf === Infinity ? 1 : mtbf / (mtbf + mttr);
      if (availability && !agrees(availability, exact)) {
        const cause = `availability ${availability.value} disagrees with MTBF ${mtbf} and MTTR ${mttr}, which give ${+exact.toPrecision(7)}`;
        return this.fault(row, stated[0], cause);
      }
      return mtbf === Infinity ? { availability: 1 } : { mtbf, mttr };
    }
    if (availability) {
      const unused = stated.find((field) => !field.endsWith('availability'));
      if (unused) {
        const cause =
          'left out, since the row gives an availability and no full pair of failure and repair figures';
        this.table.notices.add(placeOf(row, columnOf(this.table, unused)), cause);
      }
      return { availability: availability.value };
    }
    const failureRate = this.figures.number(row, 'failureRate');
    if (failureRate !== undefined) return { failureRate };
    return mtbf === undefined
      ? this.fault(row, stated[0], 'an MTTR needs an MTBF beside it')
      : this.fault(
          row,
          columnOf(this.table, 'mttr') ? 'mttr' : 'mtbf',
          'an MTBF needs an MTTR beside it. For a component that is not repaired, give a failure rate',
        );
  }
}
