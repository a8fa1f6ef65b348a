import { setUp } from './set-up.js';

// npm passes a signal on to its shell, which dies without passing it on to us.
const shell = process.ppid;
if (process.env.npm_lifecycle_event === 'start') {
  setInterval(() => process.ppid !== shell && process.kill(process.pid, 'SIGTERM'), 200).unref();
}

await setUp();
const { main } = await import('../apps/cli/dist/index.js');
await main([process.execPath, 'redoubt', 'serve', ...process.argv.slice(2)]);
