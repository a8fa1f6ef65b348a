import type { Db } from '@redoubt/db';
import type { Logger } from 'pino';
import type { Caller } from '../accounts/caller.js';
import type { Services } from '../services.js';
import { Access } from '../teams/access.js';
import type { Compute } from '../threads/threads.js';
import { AnswerSize } from './answer-size.js';
import { Waves } from './waves.js';

/** What lives as long as one request. */
export class Context {
  readonly db: Db;
  /** Does long work in another thread. */
  readonly compute: Compute;
  readonly loaders = new Map<object, unknown>();
  readonly waves = new Waves();
  answer = new AnswerSize();

  private constructor(
    readonly services: Services,
    public access: Access,
    /** Aborts when the client has gone. */
    readonly signal: AbortSignal,
    readonly log: Logger,
  ) {
    this.db = services.db;
    this.compute = services.threads.forRequest(signal);
  }

  static async of(
    services: Services,
    caller: Caller | null,
    signal: AbortSignal,
    log: Logger,
  ): Promise<Context> {
    return new Context(services, await Access.of(services.db, caller), signal, log);
  }

  /** Forgets what was read and asks for the caller's roles again: after a mutation, and before each live event. */
  async refresh(): Promise<void> {
    this.loaders.clear();
    this.access = await Access.of(this.db, this.access.caller);
  }
}
