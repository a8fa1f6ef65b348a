// The exact method on every case, against HiGHS in the same run. Method: docs/benchmarks.md.
import { evaluate, front, solve } from '../dist/index.js';
import { cases, casesIn, system } from './cases.mjs';
import { binarySystem, multiStateSystem } from './generated.mjs';
import { solveWithHighs } from './highs.mjs';
import { geometricMean, goal, percent, printGoals, short, table, timed } from './report.mjs';

const largest = (runs) => Math.max(...runs.map((run) => run.ms));

/** A wrong answer makes its time meaningless, so it ends the benchmark. */
function checked(id, result, optimum, tolerance = 1e-9) {
  if (
    result.status !== 'optimal' ||
    Math.abs(result.objective - optimum) > tolerance * Math.max(1, optimum)
  ) {
    throw new Error(`${id}: ${result.status} ${result.objective}, but the optimum is ${optimum}`);
  }
}

function againstHighs(title, list, runs) {
  const ours = list.map(({ problem }) => timed(runs, () => solve(problem)));
  const row = table(title, 'Case', 'Optimum', 'Redoubt, ms', 'HiGHS, ms', 'Binaries', 'Ratio');
  return list.map((each, at) => {
    const { value, ms } = ours[at];
    const highs = solveWithHighs(each);
    checked(each.id, value, each.optimum ?? highs.objective ?? value.objective);
    const mark = highs.objective === null ? ' (unfinished)' : '';
    row(
      each.id,
      +value.objective.toPrecision(9),
      short(ms),
      short(highs.ms) + mark,
      highs.binaries,
      `${short(highs.ms / ms)}×`,
    );
    return { id: each.id, ms, ratio: highs.ms / ms };
  });
}

const published = casesIn('multi-state', 'binary');
for (let round = 0; round < 5; round++) for (const { problem } of published) solve(problem);
for (const each of published.slice(-20)) solveWithHighs(each);

const small = againstHighs('Multi-state and binary cases', published, 7);
const mean = geometricMean(small.map((run) => run.ratio));
goal(
  '127 cases, each in 25 ms or less',
  `slowest ${short(largest(small))} ms, geometric mean ${short(geometricMean(small.map((run) => run.ms)))} ms`,
  largest(small) <= 25,
);
goal(
  '127 cases, 10× faster than HiGHS in geometric mean',
  `${short(mean)}×; least ${short(Math.min(...small.map((run) => run.ratio)))}×`,
  mean >= 10,
);

for (const { id, ms, ratio } of againstHighs('Large cases', casesIn('large'), 5)) {
  goal(`${id}, 3× faster than HiGHS`, `${short(ms)} ms, ${short(ratio)}×`, ratio >= 3);
}

const fresh = [11, 12, 13].flatMap((seed) =>
  Object.entries({
    'binary 40': binarySystem({ subsystems: 40, seed }),
    'binary 20, 3 resources': binarySystem({ subsystems: 20, resources: 3, seed }),
    'multi-state 12': multiStateSystem({ subsystems: 12, spread: 10, seed }),
  }).map(([name, problem]) => ({ id: `${name}, seed ${seed}`, system: `${name} ${seed}`, problem })),
);
const freshMean = geometricMean(againstHighs('Random systems', fresh, 3).map((run) => run.ratio));
goal('9 random systems, 10× faster than HiGHS in geometric mean', `${short(freshMean)}×`, freshMean >= 10);

let row = table('Expansion', 'Case', 'Optimum', 'ms', 'With mixing', 'Gap', 'ms');
const plans = casesIn('expansion').map(({ id, problem, optimum }) => {
  const { value, ms } = timed(1, () => solve(problem));
  const mixed = timed(1, () => solve({ ...problem, mixing: true }, { timeLimitMs: 10_000 }));
  checked(id, value, optimum);
  row(
    id,
    value.objective.toFixed(6),
    short(ms),
    mixed.value.objective.toFixed(6),
    percent(mixed.value.gap),
    short(mixed.ms),
  );
  return { ms, mixed, isNoDearer: mixed.value.objective <= optimum + 1e-9 };
});
const widest = Math.max(...plans.map((plan) => plan.mixed.value.gap));
goal('6 expansion cases, each proved in 5 s', `slowest ${short(largest(plans))} ms`, largest(plans) <= 5000);
goal(
  'With mixing, a gap of 1% in 10 s, and never dearer',
  `widest gap ${percent(widest)}, slowest ${short(largest(plans.map((plan) => plan.mixed)))} ms`,
  widest <= 0.01 && plans.every((plan) => plan.isNoDearer),
);

row = table('Continuous', 'Case', 'Objective', 'Listed', 'Gap', 'ms');
const continuous = casesIn('continuous').map(({ id, problem, optimum }) => {
  const { value, ms } = timed(3, () => solve(problem));
  checked(id, value, optimum, 1e-4);
  row(id, value.objective.toPrecision(10), optimum.toPrecision(10), value.gap.toExponential(0), short(ms));
  return { stages: problem.subsystems.length, ms };
});
for (const [stages, most] of [
  [5, 200],
  [25, 5000],
]) {
  const ms = largest(continuous.filter((run) => run.stages === stages));
  goal(`${stages} continuous stages, proved in ${most / 1000} s`, `slowest ${short(ms)} ms`, ms <= most);
}

row = table('Gear-train fronts', 'Case', 'Points', 'Listed', 'ms');
const fronts = cases
  .filter((each) => each.frontSize)
  .map(({ id, problem, frontSize }) => {
    const { value, ms } = timed(1, () => front(problem, { objectives: ['availability', 'cost', 'weight'] }));
    row(id, value.points.length, frontSize, short(ms));
    return { ms, isRight: value.complete && value.points.length === frontSize };
  });
const right = fronts.filter((each) => each.isRight).length;
goal(
  '19 fronts of the listed size',
  `${right} of ${fronts.length}, slowest ${short(largest(fronts))} ms`,
  right === 19,
);

const ieee = system('ieee-rts79');
const { ms } = timed(9, () => evaluate(ieee, { design: [{}] }));
goal('The IEEE test system evaluated in 50 ms', `${short(ms)} ms`, ms <= 50);

printGoals();
