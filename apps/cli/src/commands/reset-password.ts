import type { Command } from 'commander';
import { CommandFailure } from '../failure.js';
import { readSettings } from '../server/settings.js';

export function addResetPasswordCommand(program: Command): void {
  program
    .command('reset-password')
    .description('give an account a new random password, print it, and sign the account out everywhere')
    .argument('<email>', 'the e-mail address of the account')
    .action(async (email: string) => {
      const settings = readSettings();
      const { withCleanup } = await import('../server/lifetime.js');
      const { connect, joinDatabase } = await import('@redoubt/db');
      const { resetPassword } = await import('@redoubt/api');
      await withCleanup(async (defer) => {
        const database = await joinDatabase(settings);
        defer(database.stop);
        const db = connect(database.url);
        defer(() => db.$disconnect());
        const password = await resetPassword(db, email);
        if (!password) throw new CommandFailure(`No account has the address ${email}.`);
        console.log(`The new password of ${email} is ${password}`);
      });
    });
}
