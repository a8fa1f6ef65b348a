import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, lchownSync, mkdirSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { readlinkSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '../setup-error.js';
import { findBinaries } from './binaries.js';
import { hasProcFs, processIdentity, waitUntil } from './processes.js';

/** Postgres refuses to run as root, so root runs it as `nobody`. */
const NOBODY = 65534;
const isRoot = process.getuid?.() === 0;
const START_TIMEOUT_MS = 120_000;
const STOP_TIMEOUT_MS = 30_000;

/** The Postgres files in a data folder, and the programs that act on them. */
export class Cluster {
  private readonly home: string;
  private readonly log: string;
  private readonly pidFile: string;
  /**
   * `home` as Postgres reaches it. `nobody` may not be able to enter the folders above it,
   * so root hands it the open folder as file descriptor 3.
   */
  private readonly homeForPostgres: string;

  private constructor(
    dataDir: string,
    private readonly binaries: string,
  ) {
    this.home = join(dataDir, 'postgres');
    this.log = join(dataDir, 'postgres.log');
    this.pidFile = join(this.home, 'data', 'postmaster.pid');
    this.homeForPostgres = isRoot && hasProcFs ? '/proc/self/fd/3' : this.home;
  }

  static async in(dataDir: string): Promise<Cluster> {
    const cluster = new Cluster(dataDir, await findBinaries(isRoot));
    mkdirSync(cluster.home, { recursive: true, mode: 0o700 });
    if (isRoot && statSync(cluster.home).uid !== NOBODY) cluster.handOver();
    return cluster;
  }

  get exists(): boolean {
    return existsSync(join(this.home, 'data'));
  }

  /** Built aside and then renamed, so that an interrupted first start leaves no half-made cluster. */
  async create(password: string): Promise<void> {
    const draft = `draft-${process.pid}`;
    for (const left of readdirSync(this.home))
      rmSync(join(this.home, left), { recursive: true, force: true });
    writeFileSync(join(this.home, 'password'), password, { mode: 0o600 });
    if (isRoot) this.handOver();
    const initdb = await this.run('initdb', [
      `--pgdata=${join(this.homeForPostgres, draft)}`,
      `--pwfile=${join(this.homeForPostgres, 'password')}`,
      ...['--username=redoubt', '--auth=scram-sha-256', '--encoding=UTF8'],
      ...['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
    ]);
    const [exitCode] = await once(initdb, 'exit');
    rmSync(join(this.home, 'password'));
    if (exitCode !== 0) throw this.failure('be created');
    renameSync(join(this.home, draft), join(this.home, 'data'));
  }

  /** Resolves once the server accepts connections. */
  async start(port: number): Promise<ChildProcess> {
    const server = await this.run('postgres', [
      ...['-D', join(this.homeForPostgres, 'data'), '-p', String(port)],
      ...['-c', 'listen_addresses=127.0.0.1', '-c', 'unix_socket_directories='],
      ...['-c', 'timezone=UTC', '-c', 'log_checkpoints=off', '-c', 'jit=off'],
    ]);
    const hasEnded = (): boolean => server.exitCode !== null || server.signalCode !== null;
    const isReady = (): boolean => this.status().pid === server.pid && this.status().ready;
    await waitUntil(() => hasEnded() || isReady(), START_TIMEOUT_MS);
    if (!hasEnded() && isReady()) return server;
    server.kill('SIGQUIT');
    throw this.failure('start');
  }

  /** Stops the server if one is running, be it ours or one that a killed Redoubt left behind. */
  async stop(): Promise<void> {
    const { pid } = this.status();
    if (this.isServer(pid)) {
      await once(await this.run('pg_ctl', ['kill', 'INT', String(pid)]), 'exit');
      if (!(await waitUntil(() => !this.isServer(pid), STOP_TIMEOUT_MS))) throw this.failure('stop');
    }
    rmSync(this.pidFile, { force: true });
  }

  private status(): { pid: number; ready: boolean } {
    try {
      const lines = readFileSync(this.pidFile, 'utf8').split('\n');
      return { pid: Number(lines[0]), ready: lines[7]?.trim() === 'ready' };
    } catch {
      return { pid: 0, ready: false };
    }
  }

  private isServer(pid: number): boolean {
    if (processIdentity(pid) === null) return false;
    if (!hasProcFs) return true;
    try {
      return readlinkSync(`/proc/${pid}/cwd`) === realpathSync(join(this.home, 'data'));
    } catch {
      // In a container, root may not look into another user's process, but may read its command line.
      return this.commandOf(pid).includes(`\0-p\0${readOrEmpty(this.pidFile).split('\n')[3]}\0`);
    }
  }

  private commandOf(pid: number): string {
    return readOrEmpty(`/proc/${pid}/cmdline`);
  }

  private handOver(): void {
    for (const entry of ['', ...readdirSync(this.home, { recursive: true, encoding: 'utf8' })]) {
      lchownSync(join(this.home, entry), NOBODY, NOBODY);
    }
  }

  private async run(program: string, args: string[]): Promise<ChildProcess> {
    const log = openSync(this.log, 'a', 0o600);
    const handles = isRoot ? [openSync(this.home, 'r')] : [];
    try {
      const child = spawn(join(this.binaries, 'bin', program), args, {
        ...(isRoot && { uid: NOBODY, gid: NOBODY }),
        cwd: this.binaries,
        env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
        stdio: ['ignore', log, log, ...handles],
        // Out of the terminal's reach, so that after Ctrl-C it still serves the rest of the shutdown.
        detached: true,
        windowsHide: true,
      });
      await once(child, 'spawn');
      return child;
    } catch (error) {
      throw new SetupError(
        `Cannot run the embedded Postgres (${String(error)}): set DATABASE_URL to use your own.`,
      );
    } finally {
      for (const handle of [log, ...handles]) closeSync(handle);
    }
  }

  private failure(toDo: string): SetupError {
    const complaints = readOrEmpty(this.log).match(/(?<=(FATAL|PANIC|initdb(?!: hint)): +)\S.*/g);
    const cause = complaints ? ` (${complaints.at(-1)})` : '';
    return new SetupError(`The embedded Postgres could not ${toDo}${cause}: see ${this.log}.`);
  }
}

function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
