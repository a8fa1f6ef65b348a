import { Unreadable } from '../table/faults.js';

/** What one file may hold. Each is checked before the work that it bounds. */
export const TABLE_LIMITS = {
  fileBytes: 20 * 2 ** 20,
  unpackedBytes: 100 * 2 ** 20,
  archiveEntries: 2000,
  rows: 200_000,
  columns: 4096,
  cells: 5_000_000,
} as const;

export const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MB`;

export function checkExtent(rows: number, columns: number, cells: number): void {
  const extent = { rows, columns, cells };
  for (const measure of ['rows', 'columns', 'cells'] as const) {
    if (extent[measure] > TABLE_LIMITS[measure]) {
      throw new Unreadable(`the file has more than ${TABLE_LIMITS[measure].toLocaleString('en')} ${measure}`);
    }
  }
}
