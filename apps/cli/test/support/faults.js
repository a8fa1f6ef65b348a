import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from './client.js';
import { waitFor } from './redoubt.js';

export const RUNS = 200;
const SINGLE_RUNS = 20;
/** A search that only its time limit ends, so that it is under way for a while on any machine. */
export const ENDLESS = { method: 'genitor', parameters: { cycles: 100_000 } };

/** The database itself notes each change of state, so a run that ends twice cannot go unseen. */
const KEEP_HISTORY = `
  CREATE TABLE history (id text, state text, at timestamp, beat timestamp, place serial);
  CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    INSERT INTO history VALUES (NEW.id, NEW.state, clock_timestamp(), OLD."heartbeatAt");
    RETURN NULL;
  END $$;
  CREATE TRIGGER note AFTER UPDATE OF state ON "Run" FOR EACH ROW EXECUTE FUNCTION note()`;

const TALLY = `
  SELECT count(*)::int AS accepted,
    count(*) FILTER (WHERE state IN ('QUEUED', 'RUNNING'))::int AS stuck,
    count(*) FILTER (WHERE state <> 'DONE' OR (document::json ->> 'seed')::int IS DISTINCT FROM seed)::int AS lost,
    count(*) FILTER (WHERE (SELECT count(*) FROM history WHERE id = run.id AND state = 'DONE') > 1)::int AS doubled,
    count(*) FILTER (WHERE attempt > 1)::int AS "takenOver",
    md5(string_agg(concat(id, attempt, "finishedAt", document), '' ORDER BY id)) AS digest
  FROM "Run" run LEFT JOIN "RunOutput" ON "runId" = id`;

const SLOWEST_TAKE_OVER = `
  SELECT extract(epoch FROM max(next - beat))::float AS seconds
  FROM (SELECT *, lead(at) OVER (PARTITION BY id ORDER BY place) AS next FROM history) AS changes
  WHERE state = 'QUEUED'`;

/** Solves 200 runs on three workers while workers and the database are killed, stalled and restarted. */
export async function solveThroughFaults(site) {
  await site.startDatabase();
  const startWorker = () => site.start(['worker', '--concurrency=2']);
  const server = await site.start(['serve', '--no-worker']);
  const [first, second, stalled] = await Promise.all([startWorker(), startWorker(), startWorker()]);
  await site.sql(KEEP_HISTORY);
  const client = await Client.signUp(server.url);

  const count = (...states) =>
    site.sql('SELECT count(*)::int FROM "Run" WHERE state = ANY($1)', [states]).then(
      ([row]) => row.count,
      () => 0,
    );
  const untilDone = (runs) =>
    waitFor(`${runs} runs to end`, async () => (await count('DONE', 'FAILED')) >= runs);
  const limit = { timeLimitSeconds: 0.25 };
  const seeds = Array.from({ length: RUNS - SINGLE_RUNS }, (_, seed) => seed);
  await client.startBatch({ methods: [ENDLESS], seeds, ...limit });

  await untilDone(10);
  // With five of the six places taken, each worker holds a run.
  await waitFor('busy workers', async () => (await count('RUNNING')) >= 5, { everyMs: 20 });
  await first.stop('SIGKILL');
  const replacements = [await startWorker()];

  await untilDone(50);
  await site.stopDatabase();
  await sleep(2000);
  await site.startDatabase();
  await waitFor('the server', () => client.ask('{ viewer { id } }').catch(() => false));
  for (let seed = 0; seed < SINGLE_RUNS; seed++) await client.startRun({ ...ENDLESS, ...limit, seed });

  await untilDone(90);
  stalled.process.kill('SIGSTOP');
  await untilDone(110);
  await second.stop('SIGKILL');
  replacements.push(await startWorker());
  await untilDone(150);
  site.killDatabase();

  await untilDone(RUNS);
  const [before] = await site.sql(TALLY);
  const [{ seconds: slowestTakeOver }] = await site.sql(SLOWEST_TAKE_OVER);
  const survived = [server, stalled, ...replacements].every(({ isAlive }) => isAlive);

  // The stalled worker wakes alone, with results that are no longer wanted, and must be of use again.
  const exits = await Promise.all(replacements.map(async (worker) => (await worker.stop()).status));
  stalled.process.kill('SIGCONT');
  const afterwards = await client.finished(await client.startRun());
  exits.push((await stalled.stop()).status);
  await site.sql('DELETE FROM "Run" WHERE id = $1', [afterwards.id]);
  const [{ digest, ...tally }] = await site.sql(TALLY);
  return { ...tally, overwritten: digest !== before.digest, slowestTakeOver, survived, exits, afterwards };
}
