import type { Command } from 'commander';
import { addCatalogCommand } from './catalog.js';
import { addDemandCommand } from './demand.js';
import { addResetPasswordCommand } from './reset-password.js';
import { addServeCommand } from './serve.js';
import { addWorkerCommand } from './worker.js';

/**
 * Each entry adds one command. A command's file imports anything heavy inside its action,
 * so that no command pays for loading another.
 */
export const commands: ((program: Command) => void)[] = [
  addServeCommand,
  addWorkerCommand,
  addCatalogCommand,
  addDemandCommand,
  addResetPasswordCommand,
];
