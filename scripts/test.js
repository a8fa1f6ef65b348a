import { setUp, turbo } from './set-up.js';

await setUp();
// One workspace at a time, on what was just built: several of them start a database or a browser.
turbo('test', '--only', '--concurrency=1', '--continue', ...process.argv.slice(2));
