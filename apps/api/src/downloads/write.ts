import { type OutputSheet, type TableFormat, writeCsv, writeXlsx } from '@redoubt/tables';
import { comparisonSheets, type RunReport, runSheets } from './run-sheets.js';

/** A CSV file has no sheets, so those after the first follow it, each after an empty line and its name. */
export async function writeSheets(sheets: OutputSheet[], format: TableFormat): Promise<Uint8Array> {
  if (format === 'xlsx') return writeXlsx(sheets);
  return writeCsv(sheets.flatMap(({ name, rows }, place) => (place === 0 ? rows : [[], [name], ...rows])));
}

export function writeRun(report: RunReport, format: TableFormat): Promise<Uint8Array> {
  return writeSheets(runSheets(report), format);
}

export function writeComparison(
  format: TableFormat,
  ...table: Parameters<typeof comparisonSheets>
): Promise<Uint8Array> {
  return writeSheets(comparisonSheets(...table), format);
}
