import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { waitFor } from '../test/support/redoubt.js';
import { QUERIES } from './queries.mjs';

const pick = (list) => list[Math.floor(Math.random() * list.length)];

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function medianTime(times, work) {
  const all = [];
  while (all.length < times) all.push(await timed(work));
  return percentile(all, 0.5);
}

export const ask = (person, team, query) => person.ask(...query(team, pick));

/** Everyone asks random queries, with a random pause of `pauseMs` on average before each. */
export async function browse(team, seconds, pauseMs) {
  const times = [];
  const errors = [];
  const start = performance.now();
  await Promise.all(
    team.people.map(async (person) => {
      while (performance.now() - start < seconds * 1000) {
        await sleep(2 * pauseMs * Math.random());
        const query = pick(Object.values(QUERIES));
        times.push(await timed(() => ask(person, team, query).catch((error) => errors.push(error))));
      }
    }),
  );
  if (errors.length > 0) console.error(`The first of ${errors.length} errors: ${errors[0].message}`);
  return {
    p95: percentile(times, 0.95),
    errors: errors.length,
    perSecond: (1000 * times.length) / (performance.now() - start),
  };
}

/** Asks for a run, and follows it as its page does until the result is here. */
export async function solveAndWait(person, input) {
  let last;
  for await (last of person.watch(await person.startRun(input)));
  if (last.result?.status !== 'optimal') throw new Error(`A small run ended as ${JSON.stringify(last)}.`);
}

/** Runs a second, from a batch's first start to its last end. */
export async function throughput(site, person, batch) {
  const batchId = await person.startBatch(batch);
  const { done, all, seconds } = await waitFor(
    'a batch',
    async () => {
      const [row] = await site.sql(
        `SELECT count(*)::int AS all, count("finishedAt")::int AS ended, count(*) FILTER (WHERE state = 'DONE')::int AS done,
           extract(epoch FROM max("finishedAt") - min("startedAt"))::float AS seconds
         FROM "Run" WHERE "batchId" = $1`,
        [batchId],
      );
      return row.ended === row.all && row;
    },
    { everyMs: 500 },
  );
  if (done < all) throw new Error(`Only ${done} of a batch's ${all} runs were solved.`);
  return done / seconds;
}

export function residentMb({ process: { pid } }) {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024;
}

export function printTable([head, ...rows]) {
  const rule = head.map((_, column) => (column === 0 ? '---' : '---:'));
  console.log(`\n${[head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
