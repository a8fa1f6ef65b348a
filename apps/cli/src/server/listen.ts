import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { errorCode, SetupError } from '@redoubt/db';
import type { Settings } from './settings.js';

const DRAIN_MS = 5000;

/** Returns the address at which this machine reaches the server. */
export async function listen(
  server: Server,
  { port, host }: Pick<Settings, 'port' | 'host'>,
  setting: string = 'PORT',
): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EADDRINUSE')
      throw new SetupError(`Port ${port} is already in use: set ${setting} to a free one.`);
    if (code === 'EACCES')
      throw new SetupError(`This user may not use port ${port}: set ${setting} to one above 1023.`);
    throw new SetupError(`Cannot listen on ${host} (${code}): set HOST to an address of this machine.`);
  }
  const isLocal = ['127.0.0.1', '0.0.0.0', '::'].includes(host);
  const name = isLocal ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${name}:${(server.address() as AddressInfo).port}`;
}

/** Lets requests under way finish, for a while. */
export async function drain(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(deadline);
}
