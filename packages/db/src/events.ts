import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { connectionConfig, type Tx } from './client.js';

const CHANNEL = 'redoubt_events';
const RECONNECT_MS = 500;

export const EVENT_TOPICS = [
  'TEAM',
  'CATALOG',
  'SCENARIO',
  'RUN',
  'RUN_PROGRESS',
  'BATCH',
  'COMPARISON',
  'THREAD',
] as const;

/** Says only that something changed. Listeners read the thing itself, under their own access. */
export interface TeamEvent {
  teamId: string;
  topic: (typeof EVENT_TOPICS)[number];
  id: string;
}

/** Inside a transaction, the event is sent if and when that commits. */
export async function publish(tx: Tx, event: TeamEvent): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify(event)})`;
}

export interface Listener {
  onEvent(event: TeamEvent): void;
  /** The connection was lost and is back: events may have been missed. */
  onGap(): void;
}

/** Hears the events of every process on this database. Returns the function that stops listening. */
export async function listen(url: string, listener: Listener): Promise<() => Promise<void>> {
  let stopped = false;
  let client = await open();

  async function open(): Promise<pg.Client> {
    const next = new pg.Client(connectionConfig(url));
    next.on('error', () => {});
    next.on('notification', ({ payload }) => listener.onEvent(JSON.parse(payload ?? '{}') as TeamEvent));
    await next.connect();
    await next.query(`LISTEN ${CHANNEL}`);
    next.once('end', () => void reopen());
    return next;
  }

  async function reopen(): Promise<void> {
    while (!stopped) {
      try {
        client = await open();
        return stopped ? await client.end() : listener.onGap();
      } catch {
        await sleep(RECONNECT_MS);
      }
    }
  }

  return async () => {
    stopped = true;
    await client.end();
  };
}
