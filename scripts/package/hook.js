// npm's way into stage.js. `npm pack` calls prepack. An install from git calls only prepare, but so does
// every `npm ci`, which must stay quick: npm marks the one that it runs in its clone with this variable.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const { _PACOTE_NO_PREPARE_: isInstallFromGit, ...env } = process.env;

if (isInstallFromGit || env.npm_lifecycle_event === 'prepack') {
  const { status } = spawnSync(process.execPath, [fileURLToPath(new URL('stage.js', import.meta.url))], {
    env: { ...env, npm_config_dry_run: 'false', npm_config_global: 'false' },
    // Standard output is npm's, for the name of the package.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
