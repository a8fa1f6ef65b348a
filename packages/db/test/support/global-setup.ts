import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '@redoubt/db';

/** One real Postgres for a whole test run. `freshDatabase` makes databases in it. */
export default async function setUp(project) {
  const dataDir = mkdtempSync(join(tmpdir(), 'redoubt-test-'));
  const postgres = await startEmbeddedPostgres(dataDir);
  project.provide('postgresUrl', postgres.url);
  return async () => {
    await postgres.stop();
    rmSync(dataDir, { recursive: true });
  };
}
