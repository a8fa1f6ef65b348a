import type { Command } from 'commander';
import { concurrencyOption } from '../server/concurrency-option.js';
import { readSettings } from '../server/settings.js';

export function addWorkerCommand(program: Command): void {
  program
    .command('worker')
    .description('solve the queued runs of the database at DATABASE_URL')
    .addOption(concurrencyOption())
    .action(async ({ concurrency }: { concurrency?: number }) => {
      const settings = readSettings();
      const { createLogger, runUntilSignal } = await import('../server/lifetime.js');
      const { joinDatabase } = await import('@redoubt/db');
      const { startWorker } = await import('@redoubt/worker');
      await runUntilSignal(async (defer) => {
        const database = await joinDatabase(settings);
        defer(database.stop);
        defer(
          (await startWorker({ databaseUrl: database.url, log: createLogger(settings), concurrency })).stop,
        );
        console.log('The worker is ready.');
      });
    });
}
