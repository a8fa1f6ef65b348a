import type { Command } from 'commander';
import { concurrencyOption, healthPortOption, memoryOption } from '../server/options.js';
import { readSettings } from '../server/settings.js';
import type { WorkOptions } from '../server/work.js';

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('solve the queued runs of the database at DATABASE_URL')
    .addOption(concurrencyOption())
    .addOption(memoryOption())
    .addOption(healthPortOption())
    .action(async (options: WorkOptions) => {
      const settings = readSettings();
      const { runUntilSignal } = await import('../server/lifetime.js');
      const { work } = await import('../server/work.js');
      await runUntilSignal((defer) => work(settings, options, defer));
    });
}
