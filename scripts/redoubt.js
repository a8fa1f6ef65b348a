#!/usr/bin/env node
// The command of the root package: the workspace's in a checkout, else the copy that was packed.
import { existsSync } from 'node:fs';

const inCheckout = new URL('../apps/cli/bin/redoubt.js', import.meta.url);
const packed = new URL('../dist/node_modules/@redoubt/cli/bin/redoubt.js', import.meta.url);
if (existsSync(inCheckout)) {
  await import(inCheckout.href);
} else if (existsSync(packed)) {
  await import(packed.href);
} else {
  console.error('Redoubt was installed without its build: install it again, without --ignore-scripts.');
  process.exitCode = 2;
}
