// Each search method over ten seeds, against its paper's figures and the proved optima.
// Usage: node bench/methods.mjs [--full] [METHOD ...]
import { methods, methodsFor, solve } from '../dist/index.js';
import { cases } from './cases.mjs';

const SEEDS = 10;

/** By system. A bounded run is the start of the unbounded one, so `--full` can only do better. */
const MOST_EVALUATIONS = {
  genitor: { 'coal-greenfield': 300_000, 'coal-brownfield': 300_000, others: 100_000 },
  tabu: { others: 200_000 },
  'tabu-genetic': {
    'coal-greenfield': 1_500_000,
    'coal-brownfield': 5_000_000,
    fyffe: 600_000,
    others: 300_000,
  },
  'ant-colony': { 'gear-train': 10_000, others: 100_000 },
};

const full = process.argv.includes('--full');
const wanted = process.argv.slice(2).filter((word) => word !== '--full');
const unknown = wanted.find((id) => !methods.some((method) => method.id === id));
if (unknown) throw new Error(`There is no method ${unknown}.`);

const decimalsOf = (value) => (String(value).split('.')[1] ?? '').length;

/** The worst objective that meets the goal: the paper's figure to its printed digits, or else near the optimum. */
function goalOf(each, method) {
  const maximises = each.problem.objective === 'availability';
  const published = each.published?.[method];
  if (published === undefined) return maximises ? 1 - 1.05 * (1 - each.optimum) : 1.01 * each.optimum;
  // JSON drops trailing zeros, so the digits printed are those of the longest figure in the same table.
  const table = cases.filter(
    ({ system, problem }) => system === each.system && problem.objective === each.problem.objective,
  );
  const decimals = Math.max(...table.map((other) => decimalsOf(other.published?.[method] ?? 0)));
  return published + (maximises ? -0.5 : 0.5) * 10 ** -Math.min(decimals, 11);
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const round = (value, digits = 7) => +value.toPrecision(digits);

function isOptimum({ problem, optimum }, objective) {
  const size = problem.objective === 'availability' ? 1 - optimum : optimum;
  return objective !== null && Math.abs(objective - optimum) <= 1e-6 * size + 1e-11;
}

function runSeed(each, method, seed) {
  const limits = full ? {} : (MOST_EVALUATIONS[method.id] ?? {});
  const signal = { aborted: false };
  // Nothing can follow the optimum, so a bounded run is spared the rest.
  const onProgress = ({ objective }) => (signal.aborted = !full && isOptimum(each, objective));
  const start = process.cpuUsage();
  const maxEvaluations = limits[each.system] ?? limits.others;
  const result = solve(each.problem, { method: method.id, seed, maxEvaluations, signal, onProgress });
  return { ...result, seconds: process.cpuUsage(start).user / 1e6 };
}

function runCase(each, method) {
  const { problem } = each;
  const results = Array.from({ length: method.seeded ? SEEDS : 1 }, (_, at) => runSeed(each, method, at + 1));
  const sign = problem.objective === 'availability' ? -1 : 1;
  const found = results.flatMap(({ objective }) => objective ?? []);
  const best = sign * Math.min(...found.map((objective) => sign * objective));
  return {
    best: round(best),
    mean: round(mean(found)),
    spread: round(+Math.sqrt(mean(found.map((value) => (value - mean(found)) ** 2))).toFixed(10), 2),
    found: found.length,
    evaluations: Math.round(mean(results.map(({ evaluations }) => evaluations))),
    seconds: round(mean(results.map(({ seconds }) => seconds)), 2),
    paper: each.published?.[method.id] ?? null,
    optimum: round(each.optimum),
    // The thesis cuts some optima short instead of rounding them.
    met: sign * best <= sign * goalOf(each, method.id) || isOptimum(each, best),
    atOptimum: isOptimum(each, best),
  };
}

const summary = {};
for (const method of methods.filter(
  ({ id }) => id !== 'exact' && (wanted.length === 0 || wanted.includes(id)),
)) {
  const own = cases.filter(
    ({ problem, published }) =>
      methodsFor(problem).includes(method) &&
      (published?.[method.id] !== undefined || problem.subsystems.length === 5),
  );
  const table = Object.fromEntries(own.map((each) => [each.id, runCase(each, method)]));
  console.log(`\n${method.id}`);
  console.table(table, [
    'best',
    'mean',
    'spread',
    'found',
    'evaluations',
    'seconds',
    'paper',
    'optimum',
    'met',
  ]);
  const rows = Object.values(table);
  const tally = (some) => `${some.filter(({ met }) => met).length} of ${some.length}`;
  summary[method.id] = {
    'as good as the paper': tally(rows.filter(({ paper }) => paper !== null)),
    'near the optimum, where no figure is published': tally(rows.filter(({ paper }) => paper === null)),
    'at the optimum': `${rows.filter(({ atOptimum }) => atOptimum).length} of ${rows.length}`,
    'slowest case, CPU s a seed': Math.max(...rows.map(({ seconds }) => seconds)),
  };
}
console.log('\nBest of ten seeds');
console.table(summary);
