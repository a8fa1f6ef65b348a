import type { Method } from '@redoubt/solver';
import type { Command } from 'commander';
import { CommandFailure } from '../failure.js';
import { printable, textTable } from '../text-table.js';

function detailOf({ title, description, serves, parameters }: Method): string {
  const rows = Object.entries(parameters.toJSONSchema({ io: 'input' }).properties ?? {}).flatMap(
    ([name, field]) => {
      if (typeof field === 'boolean') return [];
      const range = field.type === 'boolean' ? 'true or false' : `${field.minimum} to ${field.maximum}`;
      return [[name, String(field.default ?? '–'), range, field.description ?? '']];
    },
  );
  const table =
    rows.length > 0
      ? textTable([['Parameter', 'Default', 'Values', 'Meaning'], ...rows])
      : 'It has no parameters.';
  return `${title}. ${description}\nIt serves ${serves}.\n\n${table}`;
}

export function addMethodsCommand(program: Command): void {
  program
    .command('methods')
    .description("list the methods, or one method's parameters")
    .argument('[id]', 'a method')
    .option('--json', 'print them as JSON, with the parameters as JSON Schema')
    .action(async (wanted: string | undefined, { json }: { json?: boolean }) => {
      const { methods } = await import('@redoubt/solver');
      const chosen = methods.filter(({ id }) => wanted === undefined || id === wanted);
      if (chosen.length === 0) {
        const ids = methods.map(({ id }) => id).join(', ');
        throw new CommandFailure(
          printable(`There is no method ${JSON.stringify(wanted)}: the methods are ${ids}.`),
        );
      }
      if (json) {
        const described = chosen.map((method) => ({
          ...method,
          parameters: method.parameters.toJSONSchema({ io: 'input' }),
        }));
        console.log(JSON.stringify(described, null, 2));
      } else if (wanted === undefined) {
        console.log(textTable([['Method', 'Serves'], ...methods.map(({ id, serves }) => [id, serves])]));
      } else {
        console.log(detailOf(chosen[0]));
      }
    });
}
