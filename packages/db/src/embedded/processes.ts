import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../setup-error.js';

export const hasProcFs = existsSync('/proc/self/stat');

/**
 * Tells a live process from any other that had or will have its id, or null if there is none.
 * Ids alone mislead after a crash: containers hand out the same ones again, and often leave zombies.
 */
export function processIdentity(pid: number): string | null {
  if (!Number.isInteger(pid) || pid <= 0) return null;
  try {
    if (!hasProcFs) return process.kill(pid, 0) && String(pid);
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const [state, startTime] = [fields[0], fields[19]];
    return state === 'Z' ? null : `${pid} ${startTime}`;
  } catch (error) {
    return errorCode(error) === 'EPERM' ? String(pid) : null;
  }
}

/** Polls until the condition holds, and says whether it did in time. */
export async function waitUntil(condition: () => boolean, timeoutMs: number): Promise<boolean> {
  const deadline = Date.now() + timeoutMs;
  while (!condition()) {
    if (Date.now() > deadline) return false;
    await sleep(20);
  }
  return true;
}
