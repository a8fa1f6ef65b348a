import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { errorCode, SetupError } from '../setup-error.js';
import { processIdentity } from './processes.js';

export interface Credentials {
  password: string;
  port: number;
}

const lockFile = (dataDir: string): string => join(dataDir, 'server.lock');
const credentialsFile = (dataDir: string): string => join(dataDir, 'database.json');

/** The id of the live process that holds the folder, if any. */
export function folderHolder(dataDir: string): number | null {
  if (!existsSync(lockFile(dataDir))) return null;
  const identity = readFileSync(lockFile(dataDir), 'utf8');
  const pid = Number.parseInt(identity);
  return processIdentity(pid) === identity ? pid : null;
}

/** Makes the folder if needed and takes it for this process. Returns the function that gives it back. */
export function lockFolder(dataDir: string): () => void {
  const inUse = (by: string): SetupError =>
    new SetupError(
      `The data folder ${dataDir} is in use by another Redoubt${by}: stop that one, or set REDOUBT_DATA_DIR to another folder.`,
    );
  try {
    if (mkdirSync(dataDir, { recursive: true, mode: 0o700 }))
      writeFileSync(join(dataDir, '.gitignore'), '*\n');
    if (existsSync(lockFile(dataDir))) {
      const holder = folderHolder(dataDir);
      if (holder !== null) throw inUse(` (process ${holder})`);
      rmSync(lockFile(dataDir), { force: true });
    }
    writeFileSync(lockFile(dataDir), processIdentity(process.pid) ?? '', { flag: 'wx' });
  } catch (error) {
    if (error instanceof SetupError) throw error;
    if (errorCode(error) === 'EEXIST' && existsSync(lockFile(dataDir))) throw inUse('');
    throw new SetupError(
      `Cannot write to the data folder ${dataDir} (${errorCode(error)}): set REDOUBT_DATA_DIR to a folder of your own.`,
    );
  }
  return () => rmSync(lockFile(dataDir), { force: true });
}

export function readCredentials(dataDir: string): Credentials | null {
  const file = credentialsFile(dataDir);
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Credentials;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw new SetupError(`Cannot read ${file}, which holds the database's password.`);
  }
}

/** Keeps the last port while it is free, so that a worker beside the server rides out a restart. */
export async function prepareCredentials(dataDir: string): Promise<Credentials> {
  const last = readCredentials(dataDir);
  const credentials = {
    password: last?.password ?? randomBytes(24).toString('hex'),
    port: await freePort(last?.port ?? 0).catch(() => freePort(0)),
  };
  const draft = `${credentialsFile(dataDir)}.new`;
  writeFileSync(draft, JSON.stringify(credentials), { mode: 0o600, flush: true });
  renameSync(draft, credentialsFile(dataDir));
  return credentials;
}

export function urlOf({ password, port }: Credentials): string {
  return `postgresql://redoubt:${password}@127.0.0.1:${port}/postgres`;
}

function freePort(wanted: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const probe = createServer().once('error', reject);
    probe.listen(wanted, '127.0.0.1', () => {
      const { port } = probe.address() as AddressInfo;
      probe.close(() => resolve(port));
    });
  });
}
