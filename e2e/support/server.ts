import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const REDOUBT = fileURLToPath(new URL('../../apps/cli/bin/redoubt.js', import.meta.url));
const START_TIMEOUT_MS = 120_000;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** The real `redoubt serve`, with a port, a data folder and so a database of its own. */
export class Server {
  private process?: ChildProcess;

  private constructor(
    readonly url: string,
    private readonly folder: string,
    /** Also what a `redoubt` command needs to act on this server. */
    readonly env: NodeJS.ProcessEnv,
  ) {}

  static async create(settings: Record<string, string> = {}): Promise<Server> {
    const folder = await mkdtemp(join(tmpdir(), 'redoubt-e2e-'));
    // Under root the database runs as another user, who must be able to reach its files.
    await chmod(folder, 0o755);
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(REDOUBT_|DATABASE_URL|SMTP_URL)/.test(name),
    );
    const own = {
      PORT: String(port),
      HOST: '127.0.0.1',
      REDOUBT_URL: url,
      REDOUBT_DATA_DIR: join(folder, 'data'),
    };
    const server = new Server(url, folder, { ...Object.fromEntries(inherited), ...own, ...settings });
    await server.start();
    return server;
  }

  async start(): Promise<void> {
    let output = '';
    const child = spawn(process.execPath, [REDOUBT, 'serve'], { env: this.env, cwd: this.folder });
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => (output = (output + text).slice(-10_000)));
    }
    this.process = child;
    for (const deadline = Date.now() + START_TIMEOUT_MS; Date.now() < deadline && child.exitCode === null;) {
      const page = await fetch(`${this.url}/sign-in`).catch(() => undefined);
      if (page?.ok) return;
      await sleep(200);
    }
    await this.dispose();
    throw new Error(`redoubt serve did not start:\n${output}`);
  }

  async stop(): Promise<void> {
    const child = this.process;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill('SIGINT');
    await once(child, 'exit');
  }

  async dispose(): Promise<void> {
    await this.stop();
    await rm(this.folder, { recursive: true, force: true });
  }
}
