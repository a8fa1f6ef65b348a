import {
  analyse,
  evaluate,
  type Fault,
  InvalidInputError,
  sensitivity,
  simulate,
  uncertainty,
} from '@redoubt/solver';
import {
  diffCatalogs,
  parseCatalog,
  readCatalog,
  readDemand,
  writeCatalog,
  writeDemand,
} from '@redoubt/tables';
import { vary } from '../batches/vary.js';
import { rowsOf } from '../comparisons/rows.js';
import { fitTable } from '../cost-model/fit-table.js';
import { writeComparison, writeRun, writeSheets } from '../downloads/write.js';

/** Work that may take long, and so is kept off the thread that serves requests. None of it does I/O. */
const tasks = {
  analyse,
  comparisonRows: rowsOf,
  diffCatalogs,
  evaluate,
  fitTable,
  parseCatalog,
  readCatalog,
  readDemand,
  sensitivity,
  simulate,
  uncertainty,
  vary,
  writeCatalog,
  writeComparison,
  writeDemand,
  writeRun,
  writeSheets,
};

export type Tasks = typeof tasks;
export type Answer = { value: unknown } | { faults: Fault[] };

/** Errors lose their class between threads, so faults travel as data. */
export default async function perform({
  task,
  args,
}: {
  task: keyof Tasks;
  args: unknown[];
}): Promise<Answer> {
  try {
    return { value: await (tasks[task] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof InvalidInputError) return { faults: error.faults };
    throw error;
  }
}
