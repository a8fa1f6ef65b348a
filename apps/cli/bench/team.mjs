import { ACCOUNT, Client } from '../test/support/client.js';

const COPY_RUNS = `
  WITH models AS (
    SELECT run, row_number() OVER (ORDER BY number) - 1 AS place FROM "Run" run WHERE id = ANY($1)
  ), copies AS (
    SELECT (run).id AS model, jsonb_populate_record(run, jsonb_build_object(
      'id', gen_random_uuid(), 'number', n, 'label', 'study-' || n % 1000, 'cost', 10 + 10 * random(),
      'availability', 1 - loss, 'unavailability', loss, 'createdById', ($2::text[])[1 + n % cardinality($2)]
    )) AS copy
    FROM (SELECT n, 0.1 * random() AS loss FROM generate_series($3::int, $4::int) AS n) AS numbers
    JOIN models ON place = n % cardinality($1) ORDER BY n
  ), runs AS (
    INSERT INTO "Run" SELECT (copy).* FROM copies
  ), activities AS (
    INSERT INTO "Activity" (id, "teamId", "actorId", action, "subjectType", "subjectId", "subjectName")
    SELECT (copy).id, (copy)."teamId", (copy)."createdById", 'RUN_STARTED', 'RUN', (copy).id, 'run ' || (copy).number
    FROM copies
  )
  INSERT INTO "RunOutput" SELECT (copy).id, document FROM copies JOIN "RunOutput" ON "runId" = model`;

/** People with accounts of their own in one team, which has solved each of its redundancy examples once. */
export async function foundTeam(site, url, size) {
  const people = [];
  for (let place = 0; place < size; place++) {
    const account = { ...ACCOUNT, name: `Engineer ${place}`, email: `engineer${place}@example.com` };
    people.push(await Client.signUp(url, account));
  }
  const [owner] = people;
  const { teamId } = owner;
  await site.sql(
    `INSERT INTO "Membership" ("teamId", "userId", role) SELECT $1, unnest($2::text[]), 'EDITOR'`,
    [teamId, people.slice(1).map(({ userId }) => userId)],
  );
  const scenarios = await site.sql(`SELECT id FROM "Scenario" WHERE "teamId" = $1 AND kind = 'redundancy'`, [
    teamId,
  ]);
  const scenarioIds = scenarios.map(({ id }) => id);
  const modelIds = [];
  for (const scenarioId of scenarioIds)
    modelIds.push((await owner.finished(await owner.startRun({ scenarioId }))).id);
  return { teamId, people, owner, scenarioIds, modelIds, runIds: [] };
}

/** Copies the solved runs, with their results and varied headlines, until the team has `size`. */
export async function growTeam(site, team, size) {
  const { teamId, modelIds, people } = team;
  const [{ last }] = await site.sql('SELECT "lastRunNumber" AS last FROM "Team" WHERE id = $1', [teamId]);
  await site.sql(COPY_RUNS, [modelIds, people.map(({ userId }) => userId), last + 1, size]);
  await site.sql('UPDATE "Team" SET "lastRunNumber" = $2 WHERE id = $1', [teamId, size]);
  // What Postgres would have done by itself over the months that a team takes to get here.
  await site.sql('VACUUM ANALYZE');
  await site.sql('CHECKPOINT');
  const sample = await site.sql('SELECT id FROM "Run" WHERE "teamId" = $1 ORDER BY random() LIMIT 1000', [
    teamId,
  ]);
  team.runIds = sample.map(({ id }) => id);
}
