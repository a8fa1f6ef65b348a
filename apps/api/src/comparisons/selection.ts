import type { Run } from '@redoubt/db';
import type { Context } from '../graphql/context.js';
import { refusal } from '../refusal.js';

export const MIN_RUNS = 2;
export const MAX_RUNS = 20;

export interface SelectionInput {
  runIds: string[];
  baselineRunId?: string | null;
}

/** Runs of one team, in the order of their columns. */
export interface Selection {
  teamId: string;
  runs: Run[];
  /** The place of the baseline among the runs. */
  baseline: number;
}

export async function requireSelection(ctx: Context, input: SelectionInput): Promise<Selection> {
  const ids = [...new Set(input.runIds)];
  if (ids.length < MIN_RUNS || ids.length > MAX_RUNS) {
    throw refusal('INVALID', `Pick ${MIN_RUNS} to ${MAX_RUNS} different runs to compare.`, ['runIds']);
  }
  const found = await ctx.db.run.findMany({ where: { id: { in: ids } } });
  const runs = ids.map((id) =>
    ctx.access.require('read', found.find((run) => run.id === id) ?? null, 'run', [
      'runIds',
      input.runIds.indexOf(id),
    ]),
  );
  const { teamId } = runs[0];
  if (runs.some((run) => run.teamId !== teamId))
    throw refusal('INVALID', 'The runs must be of one team.', ['runIds']);
  const baseline = input.baselineRunId ? ids.indexOf(input.baselineRunId) : 0;
  if (baseline < 0) throw refusal('INVALID', 'The baseline must be one of the runs.', ['baselineRunId']);
  return { teamId, runs, baseline };
}
