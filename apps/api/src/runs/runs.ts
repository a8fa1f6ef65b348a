import type { Run } from '@redoubt/db';
import type { Front, Result, Violation } from '@redoubt/solver';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { byId, countBy, oneBy } from '../graphql/loader.js';
import { MAX_NAME_LENGTH, parse, text } from '../input.js';
import type { Path } from '../refusal.js';
import type { Ability } from '../teams/access.js';

/** A hand-made design may break rules, and then its result lists them. */
export type StoredResult = Result & { violations?: Violation[] };

export const label = text('The label', MAX_NAME_LENGTH);

export const loadRun = byId((db, where) => db.run.findMany({ where }));

export const loadRunCount = countBy('scenarioId', (db, scenarioId) =>
  db.run.groupBy({ by: ['scenarioId'], where: { scenarioId }, _count: true }),
);

export const loadLatestRun = oneBy(
  (run: Run) => run.scenarioId,
  (db, scenarioIds) => db.$queryRaw`
    SELECT latest.* FROM unnest(${scenarioIds.in}::text[]) AS scenario (id),
    LATERAL (SELECT * FROM "Run" WHERE "scenarioId" = scenario.id ORDER BY number DESC LIMIT 1) AS latest`,
);

const loadParsedOutput = oneBy(
  (row: { runId: string; output: unknown }) => row.runId,
  async (db, runId) => {
    const rows = await db.runOutput.findMany({ where: { runId } });
    return rows.map((row) => ({ runId: row.runId, output: JSON.parse(row.document) as unknown }));
  },
);

export async function loadOutput(ctx: Context, run: Run): Promise<unknown> {
  return isFinished(run) ? ((await loadParsedOutput(ctx, run.id))?.output ?? null) : null;
}

export async function loadResult(ctx: Context, run: Run): Promise<StoredResult | null> {
  return run.kind === 'FRONT' ? null : ((await loadOutput(ctx, run)) as StoredResult | null);
}

export async function loadFront(ctx: Context, run: Run): Promise<Front | null> {
  return run.kind === 'FRONT' ? ((await loadOutput(ctx, run)) as Front | null) : null;
}

export function isFinished({ state }: Run): boolean {
  return state !== 'QUEUED' && state !== 'RUNNING';
}

/** Whether the run has a design that meets the target and every rule. */
export function isFeasible({ status }: Pick<Run, 'status'>): boolean {
  return status === 'optimal' || status === 'feasible';
}

export function asSubject({ teamId, id, number }: Run): { teamId: string; id: string; name: string } {
  return { teamId, id, name: `run ${number}` };
}

export async function requireRun(
  ctx: Context,
  ability: Ability,
  id: string,
  path: Path = ['runId'],
): Promise<Run> {
  return ctx.access.require(ability, await ctx.db.run.findUnique({ where: { id } }), 'run', path);
}

export async function labelRun(ctx: Context, input: { runId: string; label: string }): Promise<Run> {
  const { id } = await requireRun(ctx, 'edit', input.runId);
  const data = parse(input, { label });
  return ctx.db.$transaction(async (tx) => {
    const run = await tx.run.update({ where: { id }, data });
    await record(tx, ctx.access.userId, 'RUN_LABELLED', asSubject(run), run.label);
    return run;
  });
}
