import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { type Prisma, PrismaClient } from './generated/client.js';

export type Db = PrismaClient;
/** The client inside a transaction. A `Db` serves wherever one is asked for. */
export type Tx = Prisma.TransactionClient;

export interface ConnectOptions {
  maxConnections?: number;
  /** Called with each SQL statement. */
  onQuery?: (sql: string) => void;
}

export function connectionConfig(url: string): pg.ClientConfig {
  // Columns hold UTC without a zone, so now() must be UTC too, whatever the server's default.
  return {
    connectionString: url,
    options: '-c TimeZone=UTC',
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
  };
}

export function createPool(url: string, maxConnections: number): pg.Pool {
  const pool = new pg.Pool({ ...connectionConfig(url), max: maxConnections });
  // A broken connection is dropped and replaced; the query that meets it reports the error.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}

export function connect(url: string, { maxConnections = 10, onQuery }: ConnectOptions = {}): Db {
  const client = new PrismaClient({
    adapter: new PrismaPg(createPool(url, maxConnections), { disposeExternalPool: true }),
    log: onQuery ? [{ level: 'query', emit: 'event' }] : [],
    transactionOptions: { maxWait: 15_000, timeout: 60_000 },
  });
  if (onQuery) client.$on('query', (event) => onQuery(event.query));
  return client;
}
