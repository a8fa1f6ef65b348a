import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { type Prisma, PrismaClient } from './generated/client.js';

export type Db = PrismaClient;
/** The client inside a transaction. A `Db` serves wherever one is asked for. */
export type Tx = Prisma.TransactionClient;

export interface ConnectOptions {
  maxConnections?: number;
  /** How long a transaction may stand still, holding its locks, before the database ends it. */
  idleTransactionSeconds?: number;
  /** Called with each SQL statement. */
  onQuery?: (sql: string) => void;
}

/** How Redoubt's connections appear in `pg_stat_activity`. */
export const APPLICATION_NAME = 'redoubt';

export function connectionConfig(url: string): pg.ClientConfig {
  // Columns hold UTC without a zone, so now() must be UTC too, whatever the server's default.
  return {
    connectionString: url,
    options: '-c TimeZone=UTC',
    connectionTimeoutMillis: 10_000,
    application_name: APPLICATION_NAME,
    // A peer that vanished without a word would otherwise go unnoticed for two hours.
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

export function createPool(
  url: string,
  maxConnections: number,
  idleTransactionSeconds: number = 90,
): pg.Pool {
  const pool = new pg.Pool({
    ...connectionConfig(url),
    max: maxConnections,
    idle_in_transaction_session_timeout: idleTransactionSeconds * 1000,
  });
  // A broken connection is dropped and replaced; the query that meets it reports the error.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

export function connect(
  url: string,
  { maxConnections = 10, idleTransactionSeconds, onQuery }: ConnectOptions = {},
): Db {
  const client = new PrismaClient({
    adapter: new PrismaPg(createPool(url, maxConnections, idleTransactionSeconds), {
      disposeExternalPool: true,
    }),
    log: onQuery ? [{ level: 'query', emit: 'event' }] : [],
    transactionOptions: { maxWait: 15_000, timeout: 60_000 },
  });
  if (onQuery) client.$on('query', (event) => onQuery(event.query));
  return client;
}
