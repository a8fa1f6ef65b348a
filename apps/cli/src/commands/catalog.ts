import type { CatalogContent } from '@redoubt/tables';
import { InvalidArgumentError, type Command } from 'commander';
import { CommandFailure } from '../failure.js';
import { readTableFile, withTableFlags, type TableFlags } from '../tables/table-file.js';
import { textTable } from '../text-table.js';

function toUnitCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Use a whole number from 1.');
}

async function describe(catalog: CatalogContent): Promise<string> {
  const { catalogRows, countComponents } = await import('@redoubt/tables');
  const rows = catalogRows(catalog).map((row) =>
    row.map((cell) => (cell === 'none' ? '–' : String(cell ?? ''))),
  );
  return `${textTable(rows)}\n\nSubsystems: ${catalog.categories.length}. Versions: ${countComponents(catalog)}.`;
}

export function addCatalogCommand(program: Command): void {
  const command = program
    .command('catalog')
    .description('read a table of components as the subsystems of a problem')
    .argument('<file>', 'a CSV, TSV or XLSX file; - for standard input')
    .option('--json', 'print the "subsystems" array of a problem document')
    .option(
      '--max-units <n>',
      'the most units in each subsystem (default: 10 beyond those installed)',
      toUnitCount,
    )
    .option('--category <name>', 'the subsystem of rows that name none')
    .option('--percent', 'read probabilities without a % sign as percentages')
    .option('--no-percent', 'read them as fractions');

  withTableFlags(command).action(async (file: string, flags: TableFlags & { maxUnits?: number }) => {
    const [{ readCatalog, toSubsystems }, { SIZE_LIMITS }] = await Promise.all([
      import('@redoubt/tables'),
      import('@redoubt/solver'),
    ]);
    if ((flags.maxUnits ?? 0) > SIZE_LIMITS.units) {
      throw new CommandFailure(`--max-units must be at most ${SIZE_LIMITS.units}.`);
    }
    const catalog = await readTableFile(file, flags, readCatalog);
    console.log(flags.json ? JSON.stringify(toSubsystems(catalog, flags), null, 2) : await describe(catalog));
  });
}
