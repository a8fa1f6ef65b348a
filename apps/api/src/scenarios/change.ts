import type { Prisma, Scenario } from '@redoubt/db';
import { type Action, record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { assertStorable, note, parse } from '../input.js';
import { tags } from './create.js';
import { readDocument, requireProblem } from './problems.js';
import { addRevision, contentOf, requireRevision } from './revisions.js';
import { requireActiveScenario, requireScenario } from './scenarios.js';

interface Save {
  scenarioId: string;
  baseRevisionNumber: number;
}

export async function saveScenario(
  ctx: Context,
  input: Save & { document?: unknown; note?: string | null },
): Promise<Scenario> {
  const scenario = await requireActiveScenario(ctx, input.scenarioId);
  const given = parse(input, { note: note.nullish() });
  const base = await requireRevision(ctx, scenario, input.baseRevisionNumber, ['baseRevisionNumber']);
  const document = readDocument(input.document);
  assertStorable(document, ['document']);
  return addRevision(ctx, scenario, base, { problem: requireProblem(document), pins: [] }, given.note ?? '');
}

export async function restoreScenario(
  ctx: Context,
  input: Save & { revisionNumber: number },
): Promise<Scenario> {
  const scenario = await requireActiveScenario(ctx, input.scenarioId);
  const base = await requireRevision(ctx, scenario, input.baseRevisionNumber, ['baseRevisionNumber']);
  const old = await requireRevision(ctx, scenario, input.revisionNumber);
  return addRevision(ctx, scenario, base, await contentOf(ctx, old), `Restored revision ${old.number}`);
}

export async function tagScenario(
  ctx: Context,
  input: { scenarioId: string; tags: string[] },
): Promise<Scenario> {
  const { id } = await requireScenario(ctx, 'edit', input.scenarioId);
  const given = parse(input, { tags });
  return update(ctx, id, given, 'SCENARIO_UPDATED', `tags: ${given.tags.join(', ') || 'none'}`);
}

export async function archiveScenario(
  ctx: Context,
  scenarioId: string,
  archived: boolean,
): Promise<Scenario> {
  const scenario = await requireScenario(ctx, 'edit', scenarioId);
  if (archived === (scenario.archivedAt !== null)) return scenario;
  const action = archived ? 'SCENARIO_ARCHIVED' : 'SCENARIO_UNARCHIVED';
  return update(ctx, scenarioId, { archivedAt: archived ? new Date() : null }, action);
}

function update(
  ctx: Context,
  id: string,
  data: Prisma.ScenarioUpdateInput,
  action: Action,
  detail?: string,
): Promise<Scenario> {
  return ctx.db.$transaction(async (tx) => {
    const scenario = await tx.scenario.update({ where: { id }, data });
    await record(tx, ctx.access.userId, action, scenario, detail);
    return scenario;
  });
}
