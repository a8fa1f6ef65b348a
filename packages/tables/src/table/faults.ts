import { columnLetter } from '../cells/text.js';

/** The options of a reading that can settle a fault. */
export type SettlingOption =
  'sheet' | 'encoding' | 'delimiter' | 'decimal' | 'percent' | 'headerRow' | 'columns' | 'category';

export interface Place {
  /** As a spreadsheet numbers it, from 1. */
  row?: number;
  /** Counted from 1. */
  column?: number;
  header?: string;
}

/** Something wrong with a table, or worth knowing about how it was read. */
export interface TableFault extends Place {
  /** A whole sentence that starts with the place: `Row 4, column C (cost): …`. */
  message: string;
  option?: SettlingOption;
}

export function faultAt(place: Place, cause: string, option?: SettlingOption): TableFault {
  const { row, column, header } = place;
  const title = header ? ` (${header.replace(/\s+/g, ' ').slice(0, 60)})` : '';
  const where = [row && `row ${row}`, column && `column ${columnLetter(column - 1)}${title}`];
  const text = where.some(Boolean) ? `${where.filter(Boolean).join(', ')}: ${cause}` : cause;
  return { ...place, message: text[0].toUpperCase() + text.slice(1), ...(option && { option }) };
}

/** Thrown inside this package where reading cannot go on. Readers return it as a fault. */
export class Unreadable extends Error {
  readonly fault: TableFault;

  constructor(cause: string, option?: SettlingOption, place: Place = {}) {
    super(cause);
    this.fault = faultAt(place, cause, option);
  }
}

const MOST_LISTED = 200;

/** Gathers faults or notices, and keeps the list short enough to show. */
export class FaultList {
  private readonly listed: TableFault[] = [];
  private readonly rows = new Set<number | undefined>();
  count = 0;

  hasRow(row: number | undefined): boolean {
    return row !== undefined && this.rows.has(row);
  }

  add(place: Place, cause: string, option?: SettlingOption): undefined {
    this.rows.add(place.row);
    if (this.count++ < MOST_LISTED) this.listed.push(faultAt(place, cause, option));
  }

  toArray(): TableFault[] {
    const inOrder = this.listed.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
    const more = this.count - inOrder.length;
    return more > 0 ? [...inOrder, { message: `And ${more} more` }] : inOrder;
  }
}
