import type { Command } from 'commander';
import { addAnalyseCommand } from './analyse.js';
import { addBackupCommand } from './backup.js';
import { addCatalogCommand } from './catalog.js';
import { addDemandCommand } from './demand.js';
import { addEvaluateCommand } from './evaluate.js';
import { addFitCommand } from './fit.js';
import { addFrontCommand } from './front.js';
import { addMethodsCommand } from './methods.js';
import { addResetPasswordCommand } from './reset-password.js';
import { addRestoreCommand } from './restore.js';
import { addServeCommand } from './serve.js';
import { addSolveCommand } from './solve.js';
import { addTuneCommand } from './tune.js';
import { addWorkerCommand } from './worker.js';

/**
 * Each entry adds one command. A command's file imports anything heavy inside its action,
 * so that no command pays for loading another.
 */
export const commands: ((program: Command) => void)[] = [
  addServeCommand,
  addWorkerCommand,
  addSolveCommand,
  addEvaluateCommand,
  addFrontCommand,
  addAnalyseCommand,
  addMethodsCommand,
  addTuneCommand,
  addFitCommand,
  addCatalogCommand,
  addDemandCommand,
  addBackupCommand,
  addRestoreCommand,
  addResetPasswordCommand,
];
