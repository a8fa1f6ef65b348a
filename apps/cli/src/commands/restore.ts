import type { Command } from 'commander';
import { readSettings } from '../server/settings.js';

export function addRestoreCommand(program: Command): void {
  program
    .command('restore')
    .description('fill the database from a backup, while no server or worker is running')
    .argument('<file>', 'a file from "redoubt backup", or - for standard input')
    .option('--replace', 'discard all that the database holds')
    .action(async (file: string, { replace = false }: { replace?: boolean }) => {
      const settings = readSettings();
      const { restore } = await import('../server/backups.js');
      await restore(settings, file, replace);
    });
}
