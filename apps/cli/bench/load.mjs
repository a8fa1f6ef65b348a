// Loads a server of its own on the loopback, and prints the tables of docs/operations.md, which has the method.
// --quick takes fewer people and samples, to try the benchmark itself.
import { availableParallelism, cpus } from 'node:os';
import { Client } from '../test/support/client.js';
import { ENDLESS, solveThroughFaults } from '../test/support/faults.js';
import { Site } from '../test/support/site.js';
import {
  ask,
  browse,
  medianTime,
  printTable,
  residentMb,
  solveAndWait,
  throughput,
  timed,
} from './measure.mjs';
import { QUERIES } from './queries.mjs';
import { foundTeam, growTeam } from './team.mjs';

const isQuick = process.argv.includes('--quick');
const { people, sizes, seconds, samples, batchRuns } = isQuick
  ? { people: 5, sizes: [1000, 2000], seconds: 2, samples: 3, batchRuns: 10 }
  : { people: 50, sizes: [10_000, 100_000], seconds: 15, samples: 21, batchRuns: 400 };
const PAUSE_MS = 1000;

const whole = (value) => Math.round(value).toLocaleString('en');
const ms = (value) => `${whole(value)} ms`;
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

async function withSite(work) {
  const site = new Site();
  try {
    return await work(site);
  } finally {
    await site.dispose();
  }
}

async function measureTeam(site, server, team, neighbour) {
  const { owner, teamId } = team;
  const figures = new Map();
  await browse(team, seconds / 3, PAUSE_MS / 2);

  const calm = await browse(team, seconds, PAUSE_MS);
  const batchId = await neighbour.startBatch({ methods: [ENDLESS], seeds: seeds(2000), timeLimitSeconds: 1 });
  const busy = await browse(team, seconds, PAUSE_MS);
  const behindBatch = await medianTime(Math.min(samples, 5), () => solveAndWait(owner));
  await neighbour.mutate('cancelBatch', { batchId }, '');
  await solveAndWait(neighbour);
  // The worker would go on discarding the cancelled runs' jobs during the next measurement.
  await site.sql('SELECT graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs))');
  const flatOut = await browse(team, seconds / 2, 0);

  figures.set(`${people} users: p95`, ms(calm.p95));
  figures.set(`${people} users, every worker busy: p95`, ms(busy.p95));
  figures.set(
    `${people} users who never pause: p95`,
    `${ms(flatOut.p95)}, ${whole(flatOut.perSecond)} a second`,
  );
  figures.set('Errors in these three', calm.errors + busy.errors + flatOut.errors);
  figures.set(
    'From asking for a small run to its result',
    ms(await medianTime(samples, () => solveAndWait(owner))),
  );
  figures.set("The same, behind another team's 2,000 runs of 1 s", ms(behindBatch));
  for (const [name, query] of Object.entries(QUERIES)) {
    figures.set(
      `One user: ${name.toLowerCase()}`,
      ms(await medianTime(samples, () => ask(owner, team, query))),
    );
  }
  figures.set("The server's memory after all this", `${whole(residentMb(server))} MB`);

  const [{ bytes }] = await site.sql('SELECT pg_database_size(current_database())::float AS bytes');
  figures.set('The database on disk', `${whole(bytes / 2 ** 20)} MB`);
  const backingUp = await timed(async () => {
    const { status, stderr } = await site.redoubt(['backup', `${teamId}.backup`, '--replace']).ended;
    if (status !== 0) throw new Error(stderr);
  });
  return figures.set('`redoubt backup`', `${(backingUp / 1000).toFixed(1)} s`);
}

async function measureWorkers(site, person) {
  const method = { method: 'genitor', parameters: ENDLESS.parameters };
  const rows = [
    ['Runs a second', '1 worker', '2 workers'],
    ['Searches of 100 evaluations'],
    ['Searches of 50,000'],
  ];
  for (let workers = 1; workers <= 2; workers++) {
    await site.start(['worker', '--concurrency=1']);
    const rate = (runs, maxEvaluations) =>
      throughput(site, person, { methods: [method], seeds: seeds(runs), maxEvaluations });
    await rate(batchRuns / 10, 5000);
    rows[1].push((await rate(batchRuns, 100)).toFixed(1));
    rows[2].push((await rate(batchRuns / 10, 50_000)).toFixed(1));
  }
  return rows;
}

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node.js ${process.versions.node}`);
await withSite(async (site) => {
  await site.startDatabase();
  const server = await site.start(['serve', '--no-worker']);
  const worker = await site.start(['worker', '--concurrency=2']);
  const team = await foundTeam(site, server.url, people);
  const neighbour = await Client.signUp(server.url);
  const columns = [];
  for (const size of sizes) {
    await growTeam(site, team, size);
    columns.push(await measureTeam(site, server, team, neighbour));
  }
  printTable([
    ['Runs in the team', ...sizes.map(whole)],
    ...[...columns[0].keys()].map((name) => [name, ...columns.map((figures) => figures.get(name))]),
  ]);
  await worker.stop();
  printTable(await measureWorkers(site, neighbour));
});

if (!isQuick) {
  const { accepted, lost, doubled, stuck, takenOver, slowestTakeOver } = await withSite(solveThroughFaults);
  printTable([
    ['Runs through faults', 'Lost', 'Doubled', 'Stuck', 'Taken over', 'Slowest take-over'],
    [accepted, lost, doubled, stuck, takenOver, `${slowestTakeOver.toFixed(1)} s`],
  ]);
}
