import type { Command } from 'commander';
import { addCatalogCommand } from './catalog.js';
import { addDemandCommand } from './demand.js';

/**
 * Each entry adds one command. A command's file imports anything heavy inside its action,
 * so that no command pays for loading another.
 */
export const commands: ((program: Command) => void)[] = [addCatalogCommand, addDemandCommand];
