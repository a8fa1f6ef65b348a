import type { Command } from 'commander';
import { concurrencyOption, memoryOption } from '../server/options.js';
import type { ServeOptions } from '../server/serve.js';
import { readSettings } from '../server/settings.js';

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the pages and the API on one port, with a database and a worker')
    .option('--no-worker', 'leave the solving to "redoubt worker" processes')
    .addOption(concurrencyOption())
    .addOption(memoryOption())
    .action(async (options: ServeOptions) => {
      const settings = readSettings();
      const { runUntilSignal } = await import('../server/lifetime.js');
      const { serve } = await import('../server/serve.js');
      await runUntilSignal((defer) => serve(settings, options, defer));
    });
}
