// The process around one search thread. A thread alone is not enough: its heap limit leaves out typed
// arrays, and one large allocation past that limit aborts the whole process that it is in.
import { getPriority, setPriority } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Order, Reply, Report } from './messages.js';
import type { ThreadMessage } from './thread.js';

const WATCH_MS = 100;
/** Allowed on top of the cap, for Node.js itself and for garbage that is not yet collected. */
const RUNTIME_MB = 256;
/** On a shared machine, the pages and the database go first. */
const NICENESS = 10;
const MOST_NICENESS = 19;

const capMb = Number(process.argv[2]);
const usedMb = (): number => process.memoryUsage.rss() / 2 ** 20 - RUNTIME_MB;
const reply = (message: Reply): void => void process.send?.(message, () => {});

// Ctrl-C reaches the whole process group, but it is for the worker to decide what becomes of the run.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
const vanish = (): void => void process.kill(process.pid, 'SIGKILL');
process.on('disconnect', vanish);
if (!process.connected) vanish();
try {
  setPriority(Math.min(getPriority() + NICENESS, MOST_NICENESS));
} catch {
  // Some sandboxes forbid it, and the search works without.
}

const stop = new Int32Array(new SharedArrayBuffer(4));
const thread = new Worker(new URL('./thread.js', import.meta.url), {
  workerData: stop,
  resourceLimits: { maxOldGenerationSizeMb: capMb },
});
let latest: Report | null = null;
let watching: NodeJS.Timeout | undefined;

process.on('message', (order: Order) => {
  Atomics.store(stop, 0, order.type === 'cancel' ? 1 : 0);
  if (order.type === 'cancel') return;
  latest = null;
  watching = setInterval(watch, WATCH_MS);
  thread.postMessage(order.task);
});

thread.on('message', (message: ThreadMessage) => {
  if (message.type === 'begun') return reply(message);
  if (message.type === 'progress') return void (latest = message.report);
  clearInterval(watching);
  // Memory that one run leaves behind must not count against the next.
  reply({ type: 'ended', outcome: message, reusable: usedMb() <= 0 });
});

thread.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
  reply({ type: 'outOfMemory' });
});

function watch(): void {
  if (usedMb() > capMb) return reply({ type: 'outOfMemory' });
  if (latest) reply({ type: 'progress', report: latest });
  latest = null;
}
