import type { Db } from '@redoubt/db';
import { HttpError } from '../http/errors.js';
import { sha256 } from '../tokens.js';

const WINDOW_SECONDS = 300;

/** Counts attempts in the database, so that every server sees the same count. */
export class Throttle {
  private readonly key: string;

  constructor(
    private readonly db: Db,
    subject: string,
    private readonly limit: number,
  ) {
    this.key = sha256(subject);
  }

  /** Counted before the attempt is made, so that a burst of parallel ones cannot pass the limit. */
  async count(): Promise<void> {
    await this.db.$executeRaw`DELETE FROM "Throttle" WHERE "resetsAt" < now()`;
    const [{ count, seconds }] = await this.db.$queryRaw<{ count: number; seconds: number }[]>`
      INSERT INTO "Throttle" (key, count, "resetsAt")
      VALUES (${this.key}, 1, now() + make_interval(secs => ${WINDOW_SECONDS}))
      ON CONFLICT (key) DO UPDATE SET count = "Throttle".count + 1
      RETURNING count, ceil(extract(epoch FROM "resetsAt" - now()))::int AS seconds`;
    if (count <= this.limit) return;
    const minutes = Math.ceil(seconds / 60);
    const message = `Too many attempts. Try again in ${minutes} minute${minutes === 1 ? '' : 's'}.`;
    throw new HttpError(429, 'TOO_MANY_ATTEMPTS', message, { 'retry-after': String(seconds) });
  }

  /** Takes back the count of an attempt that turned out well. */
  async forgive(): Promise<void> {
    await this.db.throttle.updateMany({ where: { key: this.key }, data: { count: { decrement: 1 } } });
  }
}

const lastInLine = new Map<string, Promise<void>>();

/** Attempts with one key take turns. An attempt counts until it has succeeded, so many honest ones at once would pass the limit. */
export async function inTurn(key: string, attempt: () => Promise<void>): Promise<void> {
  const mine = (lastInLine.get(key) ?? Promise.resolve()).then(attempt, attempt);
  lastInLine.set(key, mine);
  try {
    await mine;
  } finally {
    if (lastInLine.get(key) === mine) lastInLine.delete(key);
  }
}
