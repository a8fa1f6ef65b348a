import type { Prisma, Scenario } from '@redoubt/db';
import { type Action, record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { note, parse } from '../input.js';
import { refusal } from '../refusal.js';
import { tags } from './create.js';
import { asInput, drawFromCatalogs, type PinInput, pinsThatStillHold } from './pins.js';
import { readDocument } from './problems.js';
import { addRevision, contentOf, requireRevision } from './revisions.js';
import { requireActiveScenario, requireScenario } from './scenarios.js';

interface Save {
  scenarioId: string;
  baseRevisionNumber: number;
}

export async function saveScenario(
  ctx: Context,
  input: Save & { document?: unknown; pins?: PinInput[] | null; note?: string | null },
): Promise<Scenario> {
  const scenario = await requireActiveScenario(ctx, input.scenarioId);
  const given = parse(input, { note: note.nullish() });
  const base = await requireRevision(ctx, scenario, input.baseRevisionNumber, ['baseRevisionNumber']);
  const content = await drawFromCatalogs(
    ctx,
    scenario.teamId,
    readDocument(input.document),
    input.pins ?? [],
  );
  const pins = input.pins ? content.pins : pinsThatStillHold(await contentOf(ctx, base), content.problem);
  return addRevision(ctx, scenario, base, { ...content, pins }, given.note ?? '');
}

export async function updatePins(
  ctx: Context,
  input: Save & { subsystems?: string[] | null },
): Promise<Scenario> {
  const scenario = await requireActiveScenario(ctx, input.scenarioId);
  const base = await requireRevision(ctx, scenario, input.baseRevisionNumber, ['baseRevisionNumber']);
  const { problem, pins } = await contentOf(ctx, base);
  const unknown = input.subsystems?.find((name) => !pins.some(({ subsystem }) => subsystem === name));
  if (unknown !== undefined)
    throw refusal('INVALID', `"${unknown}" is not a pinned subsystem.`, ['subsystems']);
  const moved = await Promise.all(
    pins.map((pin) => asInput(ctx, scenario.teamId, pin, input.subsystems?.includes(pin.subsystem) ?? true)),
  );
  const content = await drawFromCatalogs(ctx, scenario.teamId, problem, moved);
  return addRevision(ctx, scenario, base, content, 'Updated from its catalogs');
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
