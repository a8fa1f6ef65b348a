import { setUp, turbo } from './set-up.js';

const given = process.argv.slice(2);
// The browser tests take as long as all the others, so they run beside them.
const lanes = given.length > 0 ? [given] : [['--filter=@redoubt/e2e'], ['--filter=!@redoubt/e2e']];

await setUp();
const passed = await Promise.all(
  lanes.map((lane) => turbo('test', '--only', '--concurrency=1', '--continue', ...lane)),
);
if (passed.includes(false)) {
  console.error('Some tests failed: see above.');
  process.exit(1);
}
