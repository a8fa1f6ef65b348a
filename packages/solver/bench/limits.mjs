// Hard problems, up to the size limits: does each end on time and in bounded memory? Each runs in its own process.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { solve } from '../dist/index.js';
import { allocationSystem, binarySystem, expansionSystem, multiStateSystem } from './generated.mjs';
import { goal, percent, printGoals, short, table, timed } from './report.mjs';

const TIME_LIMIT_MS = 5000;
const PROBLEMS = {
  '1,000 binary subsystems': () => binarySystem({ subsystems: 1000 }),
  '1,000 × 200 versions, 3 resources': () =>
    binarySystem({ subsystems: 1000, versions: 200, maxUnits: 10, resources: 3 }),
  '40 multi-state subsystems, 8,760 levels': () => multiStateSystem({ subsystems: 40, hours: 8760 }),
  '20 multi-state subsystems, target 0.5': () => multiStateSystem({ subsystems: 20, target: 0.5 }),
  '3 × 200 versions, six-decimal capacities': () =>
    multiStateSystem({ subsystems: 3, versions: 200, maxUnits: 20, places: 6, target: 0.9999 }),
  '1,000 × 200 versions, 10,000 levels': () =>
    multiStateSystem({ subsystems: 1000, versions: 200, maxUnits: 20, hours: 10_000 }),
  '4 subsystems, 10 periods': () => expansionSystem({ subsystems: 4, versions: 4, periods: 10 }),
  '20 × 20 versions, 30 periods, mixing': () =>
    expansionSystem({ subsystems: 20, versions: 20, periods: 30, mixing: true }),
  '1,000 × 250 versions, 15,000 levels, 30 periods': () =>
    expansionSystem({ subsystems: 1000, versions: 250, hours: 15_000, periods: 30 }),
  '1,000 continuous stages': () => allocationSystem({ subsystems: 1000 }),
};

const [, , name, limit = TIME_LIMIT_MS] = process.argv;
if (name) {
  const problem = PROBLEMS[name]();
  const { value, ms } = timed(1, () => solve(problem, { timeLimitMs: Number(limit) }));
  const { status, stopReason, gap, history } = value;
  const first = history.find((point) => point.objective !== null)?.elapsedMs;
  console.log(
    JSON.stringify({ status, stopReason, gap, first, ms, megabytes: process.resourceUsage().maxRSS / 1024 }),
  );
} else {
  const row = table(
    'With a limit of 5 s',
    'Problem',
    'Status',
    'Stop',
    'Gap',
    'First design, ms',
    'Ended, ms',
    'Peak MB',
  );
  const runs = Object.keys(PROBLEMS).map((each) => {
    const run = JSON.parse(
      execFileSync(process.execPath, [fileURLToPath(import.meta.url), each], { encoding: 'utf8' }),
    );
    row(
      each,
      run.status,
      run.stopReason,
      percent(run.gap),
      run.first ? short(run.first) : '–',
      short(run.ms),
      short(run.megabytes),
    );
    return run;
  });
  const [ms, megabytes] = ['ms', 'megabytes'].map((key) => Math.max(...runs.map((run) => run[key])));
  goal('Ends within 10% of the time limit', `latest ${short(ms)} ms`, ms <= 1.1 * TIME_LIMIT_MS);
  goal('Stays under 1 GB', `peak ${short(megabytes)} MB`, megabytes < 1000);
  printGoals();
}
