import { SetupError } from '@redoubt/db';
import { type Logger, pino } from 'pino';
import { CommandFailure } from '../failure.js';
import type { Settings } from './settings.js';

const SHUTDOWN_LIMIT_MS = 30_000;

/** Registers the undoing of something that was started. */
export type Defer = (undo: () => unknown) => void;

export function createLogger({ logLevel }: Settings): Logger {
  return pino({ level: logLevel }, process.stderr);
}

/** Runs `body`, then undoes what it started in reverse order, however it ended. */
export async function withCleanup(body: (defer: Defer) => Promise<void>): Promise<void> {
  const undos: (() => unknown)[] = [];
  try {
    await body((undo) => undos.unshift(undo));
  } catch (error) {
    throw error instanceof SetupError ? new CommandFailure(error.message, 1) : error;
  } finally {
    for (const undo of undos) await Promise.resolve().then(undo).catch(console.error);
  }
}

/** Starts a service, keeps it until Ctrl-C or a request to terminate, and stops it cleanly. */
export async function runUntilSignal(start: (defer: Defer) => Promise<void>): Promise<void> {
  // Repeats are ignored: npm passes on a Ctrl-C that the terminal has already sent.
  const signalled = new Promise<void>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
  await withCleanup(async (defer) => {
    await start(defer);
    await signalled;
    console.log('Stopping…');
    setTimeout(() => process.exit(1), SHUTDOWN_LIMIT_MS).unref();
  });
  console.log('Stopped.');
  // Libraries may leave timers behind, and nothing of ours is left to wait for.
  process.exit(0);
}
