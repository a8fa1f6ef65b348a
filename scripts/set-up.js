// Installs and builds, each only if needed. It runs before any package is installed, so it imports none.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const BUILD_STAMP = join(root, '.turbo', 'built-from');
const LOCK = join(root, '.turbo', 'set-up.lock');
const SOURCES = ['apps', 'packages', 'prisma', 'package-lock.json', 'tsconfig.base.json'];
const NOT_SOURCE = /^(\..*|node_modules|dist|generated|test|bench|next-env\.d\.ts|.*\.tsbuildinfo)$/;
const QUIET = {
  DO_NOT_TRACK: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
};
const OPTIONS = { cwd: root, stdio: 'inherit', env: { ...process.env, ...QUIET } };

/** Runs a program from the root, and ends this process if it fails. */
export function run(program, args) {
  const { status, error } = spawnSync(program, args, {
    ...OPTIONS,
    shell: process.platform === 'win32' && program === 'npm',
  });
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs turbo, and says whether it succeeded. */
export async function turbo(...args) {
  const child = spawn(
    process.execPath,
    [join(root, 'node_modules/turbo/bin/turbo'), 'run', ...args],
    OPTIONS,
  );
  const [status] = await once(child, 'close');
  return status === 0;
}

export async function setUp({ alwaysBuild = false } = {}) {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Redoubt needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  if (!alwaysBuild && isInstalled() && isBuilt()) return;
  await lock();
  if (!isInstalled()) install();
  if (alwaysBuild || !isBuilt()) await build();
  unlock();
}

/** npm writes its own record of the tree last, so an interrupted install has none. */
function isInstalled() {
  const record = join(root, 'node_modules/.package-lock.json');
  if (!existsSync(record) || !existsSync(join(root, 'node_modules/turbo'))) return false;
  const packagesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(
    ([path, wanted]) =>
      !path.includes('node_modules/') ||
      (installed[path] ? installed[path].version === wanted.version : wanted.optional || wanted.devOptional),
  );
}

function install() {
  console.log('Installing packages. The first time, this takes a minute or two…');
  run('npm', ['ci', '--include=dev', '--loglevel=error']);
}

function isBuilt() {
  const outputs = ['apps/cli/dist/index.js', 'apps/web/.next/BUILD_ID'].map((path) => join(root, path));
  return [BUILD_STAMP, ...outputs].every(existsSync) && readFileSync(BUILD_STAMP, 'utf8') === sourceHash();
}

async function build() {
  console.log('Building. The first time, this takes a minute or two…');
  const hash = sourceHash();
  rmSync(BUILD_STAMP, { force: true });
  if (!(await turbo('build', '--output-logs=new-only'))) process.exit(1);
  writeFileSync(BUILD_STAMP, hash);
}

function sourceHash() {
  const hash = createHash('sha256');
  const add = (path) => {
    if (!statSync(path).isDirectory()) return hash.update(relative(root, path)).update(readFileSync(path));
    for (const name of readdirSync(path).sort()) if (!NOT_SOURCE.test(name)) add(join(path, name));
  };
  for (const source of SOURCES) add(join(root, source));
  return hash.digest('hex');
}

/** Two instances may start from one checkout at the same moment; one sets up while the other waits. */
async function lock() {
  mkdirSync(join(root, '.turbo'), { recursive: true });
  for (let waited = false; ; waited = true) {
    try {
      writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
      return process.once('exit', unlock);
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    if (!waited) console.log('Waiting for another set-up in this folder…');
    await sleep(500);
    if (!isHeld()) rmSync(LOCK, { force: true });
  }
}

function isHeld() {
  try {
    const pid = Number(readFileSync(LOCK, 'utf8'));
    // Where it can be read, the command line tells a set-up from a zombie, or from a reuse of its id.
    if (existsSync('/proc/self'))
      return pid !== process.pid && readFileSync(`/proc/${pid}/cmdline`).includes('scripts');
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function unlock() {
  process.off('exit', unlock);
  rmSync(LOCK, { force: true });
}
