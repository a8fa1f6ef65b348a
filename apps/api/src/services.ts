import type { Db } from '@redoubt/db';
import type { Logger } from 'pino';
import type { Mailer } from './accounts/mailer.js';
import type { Threads } from './threads/threads.js';
import type { EventHub } from './live/event-hub.js';

export interface ApiSettings {
  databaseUrl: string;
  /** The address that people use, without a final slash. Links in mail and invitations start with it. */
  url: string;
  signUp: 'open' | 'invitation';
  /** Signs cookies. Unset: one is generated and kept in the database. */
  secret?: string;
  smtpUrl?: string;
  mailFrom?: string;
  /** By one person, on one server. */
  requestsPerMinute?: number;
  /** How many proxies stand in front, whose word on the client's address is trusted. */
  proxyCount?: number;
  /** Unset: there is no /metrics. */
  metricsToken?: string;
}

/** What lives as long as the server. */
export interface Services {
  settings: ApiSettings;
  db: Db;
  log: Logger;
  events: EventHub;
  threads: Threads;
  mailer: Mailer | null;
}
