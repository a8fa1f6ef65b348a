// Runs the benchmarks: all of them, or those named. docs/benchmarks.md says what each measures.
import { run, setUp } from './set-up.js';

const BENCHMARKS = {
  exact: [process.execPath, 'packages/solver/bench/exact.mjs'],
  limits: [process.execPath, 'packages/solver/bench/limits.mjs'],
  tables: ['npm', 'run', 'bench', '-w', '@redoubt/tables'],
  methods: [process.execPath, 'packages/solver/bench/methods.mjs'],
  pages: ['npm', 'run', 'bench', '-w', '@redoubt/e2e'],
  load: [process.execPath, 'apps/cli/bench/load.mjs'],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

await setUp();
for (const name of names) {
  console.log(`\n# ${name}`);
  const [program, ...args] = BENCHMARKS[name];
  run(program, args);
}
