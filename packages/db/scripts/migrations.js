// node migrations.js check      fails unless prisma/migrations leads to schema.prisma
// node migrations.js new NAME   writes the migration that closes the gap
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { migrate, readMigrations, startEmbeddedPostgres } from '../dist/index.js';
import { sqlToReach } from './schema-engine.js';

const prisma = new URL('../../../prisma/', import.meta.url);
const [command, name] = process.argv.slice(2);

async function missingSql() {
  const scratch = mkdtempSync(join(tmpdir(), 'redoubt-migrations-'));
  const database = await startEmbeddedPostgres(scratch);
  try {
    await migrate(database.url, readMigrations(new URL('migrations/', prisma)));
    return await sqlToReach(readFileSync(new URL('schema.prisma', prisma), 'utf8'), database.url);
  } finally {
    await database.stop();
    rmSync(scratch, { recursive: true });
  }
}

if (command !== 'check' && !(command === 'new' && /^\w+$/.test(name ?? ''))) {
  console.error('Usage: migrations.js check | new NAME');
  process.exit(2);
}
const sql = await missingSql();
if (sql === null) {
  console.log('The migrations match schema.prisma.');
} else if (command === 'check') {
  console.error(`The migrations lack the SQL below. Run "npm run db:migration -- NAME".\n\n${sql}`);
  process.exitCode = 1;
} else {
  const folder = `migrations/${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}_${name}/`;
  mkdirSync(new URL(folder, prisma));
  writeFileSync(new URL(`${folder}migration.sql`, prisma), sql);
  console.log(`Wrote prisma/${folder}migration.sql`);
}
