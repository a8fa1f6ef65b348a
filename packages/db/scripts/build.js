// Generates the Prisma client, and puts the migrations in this package so that it needs nothing outside itself.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const root = new URL('../../../', import.meta.url);
const prisma = createRequire(root).resolve('prisma/build/index.js');
execFileSync(process.execPath, [prisma, 'generate', '--no-hints'], {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, CHECKPOINT_DISABLE: '1' },
});

const migrations = new URL('../dist/migrations', import.meta.url);
rmSync(migrations, { recursive: true, force: true });
cpSync(new URL('prisma/migrations', root), migrations, { recursive: true });
