import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { commands } from './commands/index.js';
import { CommandFailure } from './failure.js';

const BAD_USAGE = 2;

function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const program = new Command('redoubt')
    .description('Design plants that must keep running: least-cost redundancy, with a proof.')
    .version(version)
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();
  for (const addCommand of commands) addCommand(program);
  return program;
}

export async function main(argv: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault of ours.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
    } else if (error instanceof CommandFailure) {
      console.error(error.message);
      process.exitCode = error.exitCode;
    } else {
      throw error;
    }
  }
}
