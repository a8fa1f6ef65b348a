import type { Comparison, ComparisonRun, Tx } from '@redoubt/db';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { byId, manyBy } from '../graphql/loader.js';
import { name, parse } from '../input.js';
import { refusal } from '../refusal.js';
import { loadRun } from '../runs/runs.js';
import type { Ability } from '../teams/access.js';
import { requireSelection, type Selection, type SelectionInput } from './selection.js';

export const loadComparison = byId((db, where) => db.comparison.findMany({ where }));

const loadColumns = manyBy(
  (column: ComparisonRun) => column.comparisonId,
  (db, comparisonId) => db.comparisonRun.findMany({ where: { comparisonId }, orderBy: { position: 'asc' } }),
);

export async function selectionOf(
  ctx: Context,
  { id, teamId, baselineRunId }: Comparison,
): Promise<Selection> {
  const runs = await Promise.all((await loadColumns(ctx, id)).map(({ runId }) => loadRun(ctx, runId)));
  return { teamId, runs, baseline: runs.findIndex((run) => run.id === baselineRunId) };
}

export async function requireComparison(ctx: Context, ability: Ability, id: string): Promise<Comparison> {
  const found = await ctx.db.comparison.findUnique({ where: { id } });
  return ctx.access.require(ability, found, 'comparison', ['comparisonId']);
}

export async function createComparison(
  ctx: Context,
  input: SelectionInput & { name: string },
): Promise<Comparison> {
  const selection = await requireSelection(ctx, input);
  const { teamId, runs, baseline } = selection;
  ctx.access.requireTeam('edit', teamId);
  const data = {
    ...parse(input, { name }),
    teamId,
    baselineRunId: runs[baseline].id,
    createdById: ctx.access.userId,
  };
  return ctx.db.$transaction(async (tx) => {
    const comparison = await tx.comparison.create({ data });
    await setColumns(tx, comparison.id, selection);
    await record(tx, data.createdById, 'COMPARISON_CREATED', comparison);
    return comparison;
  });
}

export async function updateComparison(
  ctx: Context,
  input: {
    comparisonId: string;
    name?: string | null;
    runIds?: string[] | null;
    baselineRunId?: string | null;
  },
): Promise<Comparison> {
  const old = await requireComparison(ctx, 'edit', input.comparisonId);
  const given = parse(input, { name: name.nullish() });
  const runIds = input.runIds ?? (await loadColumns(ctx, old.id)).map(({ runId }) => runId);
  const baselineRunId = input.baselineRunId ?? runIds.find((id) => id === old.baselineRunId);
  const selection = await requireSelection(ctx, { runIds, baselineRunId });
  if (selection.teamId !== old.teamId)
    throw refusal('INVALID', "The runs must be of the comparison's team.", ['runIds']);
  return ctx.db.$transaction(async (tx) => {
    const comparison = await tx.comparison.update({
      where: { id: old.id },
      data: {
        name: given.name ?? undefined,
        baselineRunId: selection.runs[selection.baseline].id,
        updatedAt: new Date(),
      },
    });
    await setColumns(tx, old.id, selection);
    await record(tx, ctx.access.userId, 'COMPARISON_UPDATED', comparison);
    return comparison;
  });
}

export async function deleteComparison(ctx: Context, id: string): Promise<void> {
  const comparison = await requireComparison(ctx, 'edit', id);
  await ctx.db.$transaction(async (tx) => {
    await tx.comparison.deleteMany({ where: { id } });
    await record(tx, ctx.access.userId, 'COMPARISON_DELETED', comparison);
  });
}

async function setColumns(tx: Tx, comparisonId: string, { runs }: Selection): Promise<void> {
  await tx.comparisonRun.deleteMany({ where: { comparisonId } });
  await tx.comparisonRun.createMany({
    data: runs.map(({ id }, position) => ({ comparisonId, runId: id, position })),
  });
}
