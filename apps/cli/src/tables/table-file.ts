import type { ColumnChoice, ReadOptions, SettlingOption, TableFault, TableReading } from '@redoubt/tables';
import { InvalidArgumentError, type Command } from 'commander';
import { CommandFailure } from '../failure.js';
import { readBytes } from '../read-bytes.js';

export type TableFlags = Omit<ReadOptions, 'columns'> & { column?: ColumnChoice[]; json?: boolean };

const FLAGS: Record<SettlingOption, string> = {
  sheet: '--sheet NAME',
  encoding: '--encoding NAME',
  delimiter: '--delimiter CHARACTER',
  decimal: '--decimal point|comma',
  percent: '--percent or --no-percent',
  headerRow: '--header-row N',
  columns: '--column HEADER=FIELD',
  category: '--category NAME',
};

const CHARACTERS = new Map(
  Object.entries({ point: '.', comma: ',', semicolon: ';', tab: '\t', '\\t': '\t', space: ' ' }),
);
const toCharacter = (text: string) => CHARACTERS.get(text) ?? text;

function toDecimalMark(text: string): string {
  if (/^[.,]$/.test(toCharacter(text))) return toCharacter(text);
  throw new InvalidArgumentError('Use point or comma.');
}

function toRowNumber(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Use a row number, or 0 for none.');
}

function addColumnChoice(text: string, earlier: ColumnChoice[] = []): ColumnChoice[] {
  const [, column, field, resource] = /^(.+)=([^=:]+)(?::(.+))?$/s.exec(text) ?? [];
  if (!column)
    throw new InvalidArgumentError('Write it like "Price=cost", "F=ignore" or "Area=resource:space".');
  return [...earlier, { column, field, resource }];
}

/** The flags that settle what a table leaves open. */
export function withTableFlags(command: Command): Command {
  return command
    .option('--sheet <name>', 'the sheet of a workbook, by name or number')
    .option(
      '--column <header=field>',
      'what a column holds, by header or letter; repeatable',
      addColumnChoice,
    )
    .option('--header-row <n>', 'the row that names the columns; 0 if there is none', toRowNumber)
    .option('--decimal <mark>', 'point or comma: settles a value such as 1,234', toDecimalMark)
    .option('--delimiter <character>', 'what parts the cells, such as ";" or tab', toCharacter)
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1251');
}

const describeFault = ({ message, option }: TableFault) =>
  `  ${message}${option ? ` (${FLAGS[option]})` : ''}`;

/** Reads a table, prints its notices to standard error, and fails with all its faults. */
export async function readTableFile<Value>(
  path: string,
  flags: TableFlags,
  read: (file: Uint8Array, options: ReadOptions) => Promise<TableReading<Value>>,
): Promise<Value> {
  const { TABLE_LIMITS } = await import('@redoubt/tables');
  const { sheet, encoding, delimiter, decimal, percent, headerRow, category, column: columns } = flags;
  const options = { sheet, encoding, delimiter, decimal, percent, headerRow, category, columns };
  const { value, faults, notices, preview } = await read(
    await readBytes(path, TABLE_LIMITS.fileBytes),
    options,
  );
  const source =
    preview.sheets.length > 1 && preview.sheet ? `${path}, sheet ${JSON.stringify(preview.sheet)}` : path;
  for (const { message } of notices) console.error(`Note: ${message}`);
  if (value === null)
    throw new CommandFailure([`Cannot use ${source}:`, ...faults.map(describeFault)].join('\n'));
  return value;
}
