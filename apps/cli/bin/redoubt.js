#!/usr/bin/env node
// Committed rather than built, so that npm can link the command before the first build.
import { existsSync } from 'node:fs';

const entry = new URL('../dist/index.js', import.meta.url);
if (existsSync(entry)) {
  const { main } = await import(entry.href);
  await main(process.argv);
} else {
  console.error('Redoubt is not built yet: run "npm run build" first.');
  process.exitCode = 2;
}
