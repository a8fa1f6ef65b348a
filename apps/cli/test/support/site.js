import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPool, startEmbeddedPostgres } from '@redoubt/db';
import { Redoubt } from './redoubt.js';

/** A folder with Redoubt processes in it, and perhaps a database that they reach by DATABASE_URL. */
export class Site {
  folder = mkdtempSync(join(tmpdir(), 'redoubt-site-'));
  processes = [];
  settings = {};

  /** It comes back at the same address after `stopDatabase`. */
  async startDatabase() {
    this.database = await startEmbeddedPostgres(join(this.folder, 'database'));
    this.settings.DATABASE_URL = this.database.url;
    this.pool ??= createPool(this.database.url, 2);
  }

  async stopDatabase() {
    await this.database?.stop();
    this.database = undefined;
  }

  /** It then starts again by itself, and recovers from its log. */
  killDatabase() {
    const pidFile = join(this.folder, 'database/postgres/data/postmaster.pid');
    process.kill(Number.parseInt(readFileSync(pidFile, 'utf8')), 'SIGKILL');
  }

  async sql(text, values) {
    return (await this.pool.query(text, values)).rows;
  }

  redoubt(args, settings = {}) {
    const started = new Redoubt(this.folder, args, { ...this.settings, ...settings });
    this.processes.push(started);
    return started;
  }

  /** A server or a worker that is ready. */
  async start(args, settings) {
    const started = this.redoubt(args, settings);
    started.url = await started.ready();
    return started;
  }

  async dispose() {
    await Promise.all(this.processes.map((started) => started.stop()));
    await this.pool?.end();
    await this.stopDatabase();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 20 });
  }
}
