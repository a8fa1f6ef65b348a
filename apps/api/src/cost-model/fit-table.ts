import { type CostFit, fitCostModel, InvalidInputError } from '@redoubt/solver';
import { readConfigurations, type ReadOptions, type TableReading } from '@redoubt/tables';

/** Data that cannot determine the coefficients is a fault of the table, like any other. */
export async function fitTable(
  file: Uint8Array | string,
  options: ReadOptions,
): Promise<TableReading<CostFit>> {
  const reading = await readConfigurations(file, options);
  try {
    return { ...reading, value: reading.value && fitCostModel(reading.value) };
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    return { ...reading, value: null, faults: error.faults.map(({ message }) => ({ message })) };
  }
}
