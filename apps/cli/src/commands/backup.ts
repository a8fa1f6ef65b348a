import type { Command } from 'commander';
import { readSettings } from '../server/settings.js';

export function addBackupCommand(program: Command): void {
  program
    .command('backup')
    .description('write the whole database to one file, whether or not Redoubt is running')
    .argument('[file]', 'the file, or - for standard output (default: redoubt-DATE-TIME.backup)')
    .option('--replace', 'overwrite the file if it exists')
    .action(async (file: string | undefined, { replace = false }: { replace?: boolean }) => {
      const settings = readSettings();
      const { backUp } = await import('../server/backups.js');
      await backUp(settings, file ?? datedName(), replace);
    });
}

function datedName(): string {
  return `redoubt-${new Date().toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '')}.backup`;
}
