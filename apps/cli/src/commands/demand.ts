import type { Command } from 'commander';
import { readTableFile, withTableFlags, type TableFlags } from '../tables/table-file.js';
import { textTable } from '../text-table.js';

export function addDemandCommand(program: Command): void {
  const command = program
    .command('demand')
    .description('read levels and durations, or hourly loads, as the demand curve of a problem')
    .argument('<file>', 'a CSV, TSV or XLSX file; - for standard input')
    .option('--json', 'print the "demand" array of a problem document');

  withTableFlags(command).action(async (file: string, flags: TableFlags) => {
    const { readDemand } = await import('@redoubt/tables');
    const demand = await readTableFile(file, flags, readDemand);
    if (flags.json) return console.log(JSON.stringify(demand, null, 2));
    const total = demand.reduce((sum, { duration }) => sum + duration, 0);
    const rows = demand.map(({ level, duration }) => [
      level,
      duration,
      `${((100 * duration) / total).toFixed(2)}%`,
    ]);
    console.log(textTable([['level', 'duration', 'share'], ...rows]));
    console.log(`\nLevels: ${demand.length}. Total duration: ${+total.toPrecision(12)}.`);
  });
}
