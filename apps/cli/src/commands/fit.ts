import type { CostFit } from '@redoubt/solver';
import type { Command } from 'commander';
import { unlessRefused } from '../problems/input.js';
import { readTableFile, withTableFlags, type TableFlags } from '../tables/table-file.js';
import { printable, textTable } from '../text-table.js';

const COEFFICIENTS = ['a', 'p', 'b', 'q'] as const;

const digits = (value: number, count: number): number => Number(value.toPrecision(count));

function fitText({ subsystems, residuals, rootMeanSquareError, rSquared, warnings }: CostFit): string {
  const coefficients = subsystems.map((each) => [
    each.name,
    ...COEFFICIENTS.map((key) => {
      const error = each.standardErrors[key];
      return `${digits(each[key], 5)}${error === null ? '' : ` ± ${digits(error, 2)}`}`;
    }),
  ]);
  const rows = residuals.map(({ name, cost, fitted, residual }) => [
    name,
    cost,
    digits(fitted, 7),
    digits(residual, 3),
  ]);
  return [
    textTable([['Configuration', 'Cost', 'Fitted', 'Residual'], ...rows]),
    'cost = units × (a × failure rate^p + b × repair rate^q), ± one standard error',
    textTable([['Subsystem', ...COEFFICIENTS], ...coefficients]),
    `Root mean square error ${digits(rootMeanSquareError, 4)}${rSquared === null ? '' : `, R² ${rSquared.toFixed(6)}`}`,
    ...warnings.map((warning) => printable(`Warning: ${warning}.`)),
  ].join('\n\n');
}

export function addFitCommand(program: Command): void {
  const command = program
    .command('fit')
    .description('fit the cost coefficients of a rate-allocation problem to past configurations')
    .argument('<file>', 'a CSV, TSV or XLSX file; - for standard input')
    .option('--json', 'print the fit as JSON');

  withTableFlags(command).action(async (file: string, flags: TableFlags) => {
    const [{ readConfigurations }, { fitCostModel }] = await Promise.all([
      import('@redoubt/tables'),
      import('@redoubt/solver'),
    ]);
    const data = await readTableFile(file, flags, readConfigurations);
    const fit = await unlessRefused(`Cannot fit the cost model to ${file}:`, () => fitCostModel(data));
    console.log(flags.json ? JSON.stringify(fit, null, 2) : fitText(fit));
  });
}
