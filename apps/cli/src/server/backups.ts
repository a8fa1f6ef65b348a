import { once } from 'node:events';
import { createReadStream, createWriteStream, renameSync, rmSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import {
  BackupReader,
  type BackupSummary,
  BadBackup,
  findDatabase,
  openDatabase,
  restoreBackup,
  writeBackup,
} from '@redoubt/db';
import { CommandFailure } from '../failure.js';
import { withCleanup } from './lifetime.js';
import type { Settings } from './settings.js';

const STANDARD_STREAM = '-';

export function backUp(settings: Settings, file: string, replace: boolean): Promise<void> {
  return withCleanup(async (defer) => {
    if (file === STANDARD_STREAM && process.stdout.isTTY) {
      throw new CommandFailure('A backup is not for a terminal: name a file, or redirect the output.');
    }
    const database = await findDatabase(settings);
    defer(database.stop);
    if (file === STANDARD_STREAM) {
      console.error(`Backed up ${describe(await writeBackup(database.url, process.stdout))}.`);
    } else {
      console.log(`Backed up ${describe(await writeFile(database.url, file, replace))} to ${file}.`);
    }
  }).catch((error: unknown) => Promise.reject(explain(error, 'write', file)));
}

/** The file gets its name only when it is whole and on the disk. It holds secrets, so it is its owner's alone. */
async function writeFile(databaseUrl: string, file: string, replace: boolean): Promise<BackupSummary> {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw new CommandFailure(`${file} is not a file: name one to write.`);
  if (existing && !replace) throw new CommandFailure(`${file} exists: add --replace to overwrite it.`);
  const draft = `${file}.${process.pid}.partial`;
  const stream = createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true });
  await once(stream, 'open');
  try {
    const summary = await writeBackup(databaseUrl, stream);
    renameSync(draft, file);
    return summary;
  } finally {
    stream.destroy();
    rmSync(draft, { force: true });
  }
}

export function restore(settings: Settings, file: string, replace: boolean): Promise<void> {
  return withCleanup(async (defer) => {
    const source = file === STANDARD_STREAM ? process.stdin : createReadStream(file);
    defer(() => source.destroy());
    const backup = await BackupReader.open(source);
    const database = await openDatabase(settings);
    defer(database.stop);
    const summary = await restoreBackup(database.url, backup, { replace });
    console.log(`Restored ${describe(summary)}, as they were at ${summary.createdAt}.`);
  }).catch((error: unknown) => Promise.reject(explain(error, 'read', file)));
}

function describe({ rows }: BackupSummary): string {
  const count = (table: string, noun: string): string =>
    `${rows[table]} ${noun}${rows[table] === 1 ? '' : 's'}`;
  return `${count('User', 'account')}, ${count('Team', 'team')}, ${count('Scenario', 'scenario')} and ${count('Run', 'run')}`;
}

function explain(error: unknown, toDo: 'read' | 'write', file: string): unknown {
  const name = file === STANDARD_STREAM ? `The ${toDo === 'read' ? 'input' : 'output'}` : file;
  if (error instanceof BadBackup) return new CommandFailure(`${name} ${error.message}. Nothing was changed.`);
  const [, reason] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? [];
  return reason ? new CommandFailure(`Could not ${toDo} the backup ${file}: ${reason}.`) : error;
}
