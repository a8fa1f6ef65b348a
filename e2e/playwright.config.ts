import { defineConfig } from '@playwright/test';
import { findChromium } from './support/browser.js';

export default defineConfig({
  projects: [
    { name: 'tests', testDir: 'test' },
    { name: 'bench', testDir: 'bench', testMatch: '*.bench.ts', timeout: 600_000 },
  ],
  // One server and one browser already fill two cores.
  workers: 1,
  forbidOnly: true,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1360, height: 860 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findChromium(), args: ['--disable-gpu', '--disable-quic'] },
  },
});
