import { listen, type TeamEvent } from '@redoubt/db';

/** An event, or word that events may have been missed and anything may have changed. */
export type LiveEvent = TeamEvent | { teamId: string; topic: 'RESYNC'; id: string };

/** A listener that is this far behind gets one RESYNC in place of its backlog. */
const MAX_BACKLOG = 500;

/** One subscription's queue. Repeats of a waiting event merge, since each says only "look again". */
export class Feed {
  private readonly waiting = new Map<string, LiveEvent>();
  private wake = (): void => {};
  private closed = false;

  constructor(
    readonly teamId: string,
    private readonly wants: (event: LiveEvent) => boolean,
    private readonly onClose: (feed: Feed) => void,
  ) {}

  push(event: LiveEvent): void {
    // A change to the team may be the listener's own removal, so every feed wakes for it.
    if (event.topic !== 'TEAM' && event.topic !== 'RESYNC' && !this.wants(event)) return;
    if (this.waiting.size >= MAX_BACKLOG) return this.resync();
    this.waiting.set(`${event.topic} ${event.id}`, event);
    this.wake();
  }

  resync(): void {
    this.waiting.clear();
    this.push({ teamId: this.teamId, topic: 'RESYNC', id: this.teamId });
  }

  /** The next event, or null once the feed is closed. */
  async next(): Promise<LiveEvent | null> {
    while (!this.closed) {
      for (const [key, event] of this.waiting) {
        this.waiting.delete(key);
        return event;
      }
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return null;
  }

  close(): void {
    this.closed = true;
    this.onClose(this);
    this.wake();
  }
}

/** Hears the database's events on one connection, and hands each to the feeds of its team. */
export class EventHub {
  private readonly feeds = new Set<Feed>();
  private stopListening: (() => Promise<void>) | null = null;

  static async start(databaseUrl: string): Promise<EventHub> {
    const hub = new EventHub();
    hub.stopListening = await listen(databaseUrl, {
      onEvent: (event) => hub.feeds.forEach((feed) => feed.teamId === event.teamId && feed.push(event)),
      onGap: () => hub.feeds.forEach((feed) => feed.resync()),
    });
    return hub;
  }

  get feedCount(): number {
    return this.feeds.size;
  }

  get isStopped(): boolean {
    return this.stopListening === null;
  }

  /** The feed starts with a RESYNC: whatever happened before it opened was missed. */
  open(teamId: string, wants: (event: LiveEvent) => boolean): Feed {
    const feed = new Feed(teamId, wants, (closed) => this.feeds.delete(closed));
    this.feeds.add(feed);
    feed.resync();
    if (this.isStopped) feed.close();
    return feed;
  }

  async stop(): Promise<void> {
    const { stopListening } = this;
    this.stopListening = null;
    this.feeds.forEach((feed) => feed.close());
    await stopListening?.();
  }
}
