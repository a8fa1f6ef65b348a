import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../bin/redoubt.js', import.meta.url));

/** Polls until `read` gives something, and returns that. */
export async function waitFor(what, read, { everyMs = 100, timeoutMs = 240_000 } = {}) {
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(everyMs)) {
    const value = await read();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** The command in a process of its own, with no settings but those given. */
export class Redoubt {
  output = { stdout: '', stderr: '' };

  constructor(cwd, args, settings = {}, bin = BIN) {
    const env = { PATH: process.env.PATH, PORT: '0', ...settings };
    this.process = spawn(process.execPath, [bin, ...args], { cwd, env });
    for (const stream of ['stdout', 'stderr']) {
      this.process[stream].on('data', (text) => {
        this.output[stream] = (this.output[stream] + text).slice(-100_000);
      });
    }
    this.ended = once(this.process, 'close').then(([status]) => ({ status, ...this.output }));
  }

  get isAlive() {
    return this.process.exitCode === null && this.process.signalCode === null;
  }

  /** Waits for a server or a worker to start. Returns a server's address on this machine. */
  async ready() {
    await waitFor('redoubt to start', () => this.output.stdout.includes(' is ready') || !this.isAlive);
    if (!this.isAlive) throw new Error(`redoubt ended: ${(await this.ended).stderr}`);
    return this.output.stdout.match(/http:\/\/[\w.:]+/g)?.at(-1);
  }

  stop(signal = 'SIGTERM') {
    this.process.kill(signal);
    this.process.kill('SIGCONT');
    return this.ended;
  }
}
