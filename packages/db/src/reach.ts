import pg from 'pg';
import { connectionConfig } from './client.js';
import { errorCode, SetupError } from './setup-error.js';

/** One connection for an operator's task. What the database refuses becomes "… could not be `done`". */
export async function withClient<Value>(
  url: string,
  done: string,
  work: (client: pg.Client) => Promise<Value>,
): Promise<Value> {
  const client = await reach(url);
  try {
    return await work(client);
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new SetupError(`The database at ${placeOf(url)} could not be ${done}: ${error.message}.`);
  } finally {
    await client.end();
  }
}

async function reach(url: string): Promise<pg.Client> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new SetupError('DATABASE_URL must look like postgresql://user:password@host:5432/database.');
  }
  try {
    const client = new pg.Client(connectionConfig(url));
    client.on('error', () => {});
    await client.connect();
    return client;
  } catch (error) {
    throw new SetupError(`Cannot reach the database at ${placeOf(url)}: ${reasonOf(error)}.`);
  }
}

/** The address without its password. */
function placeOf(url: string): string {
  if (!URL.canParse(url)) return 'DATABASE_URL';
  const { host, pathname } = new URL(url);
  return host + pathname;
}

function reasonOf(error: unknown): string {
  const code = errorCode(error);
  if (code === 'ECONNREFUSED') return 'nothing is listening there';
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'the host name is unknown';
  return (error instanceof Error && error.message) || (code ?? 'the connection failed');
}
