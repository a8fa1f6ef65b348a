import type { Choice, Scenario, Tx } from '@redoubt/db';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { manyBy } from '../graphql/loader.js';
import { parse, requiredText } from '../input.js';
import { refusal } from '../refusal.js';
import { isFeasible, requireRun } from '../runs/runs.js';
import { requireActiveScenario } from '../scenarios/scenarios.js';

export const loadChoices = manyBy(
  (choice: Choice) => choice.scenarioId,
  (db, scenarioId) => db.choice.findMany({ where: { scenarioId }, orderBy: { id: 'desc' } }),
);

export async function loadChoice(ctx: Context, scenarioId: string): Promise<Choice | null> {
  return (await loadChoices(ctx, scenarioId)).find(({ endedAt }) => !endedAt) ?? null;
}

export async function chooseRun(ctx: Context, input: { runId: string; reason: string }): Promise<Choice> {
  const run = await requireRun(ctx, 'edit', input.runId);
  const scenario = await requireActiveScenario(ctx, run.scenarioId);
  const { reason } = parse(input, { reason: requiredText('The reason', 10_000) });
  if (!isFeasible(run)) {
    throw refusal(
      'CONFLICT',
      'Only a run with a design that meets the target and every rule can be chosen.',
      ['runId'],
    );
  }
  const chosenById = ctx.access.userId;
  return ctx.db.$transaction(async (tx) => {
    await endChoice(tx, scenario.id);
    await record(tx, chosenById, 'DESIGN_CHOSEN', scenario, `run ${run.number}: ${reason}`);
    return tx.choice.create({ data: { scenarioId: scenario.id, runId: run.id, reason, chosenById } });
  });
}

export async function withdrawChoice(ctx: Context, scenarioId: string): Promise<Scenario> {
  const scenario = await requireActiveScenario(ctx, scenarioId);
  await ctx.db.$transaction(async (tx) => {
    if (await endChoice(tx, scenarioId)) await record(tx, ctx.access.userId, 'CHOICE_WITHDRAWN', scenario);
  });
  return scenario;
}

/** The lock makes two people who choose at once follow each other, so that one choice stands. */
async function endChoice(tx: Tx, scenarioId: string): Promise<boolean> {
  await tx.$executeRaw`SELECT FROM "Scenario" WHERE id = ${scenarioId} FOR NO KEY UPDATE`;
  const { count } = await tx.choice.updateMany({
    where: { scenarioId, endedAt: null },
    data: { endedAt: new Date() },
  });
  return count > 0;
}
