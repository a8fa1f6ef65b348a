import type { Batch } from '@redoubt/db';
import type { Context } from '../graphql/context.js';
import { refusal } from '../refusal.js';
import { readSolveSettings, type SolveInput } from '../runs/settings.js';
import { requireSource, type SourceInput } from '../runs/start.js';
import { problemRow } from '../scenarios/problems.js';
import { queueBatch } from './batches.js';
import type { Swept } from './vary.js';

export const MAX_SWEEP_VALUES = 1000;
const MAX_SWEEP_MB = 100;

interface SweepInput extends SourceInput, SolveInput, Swept {
  name?: string | null;
  values: number[];
}

function titleOf({ variable, resource }: Swept): string {
  return variable === 'LIMIT' ? `${resource} limit` : variable.toLowerCase().replace('_', ' ');
}

/** One run for each value, on its own variation of the problem. */
export async function startSweep(ctx: Context, input: SweepInput): Promise<Batch> {
  const source = await requireSource(ctx, input);
  const settings = readSolveSettings(source.problem, input);
  const { values } = input;
  if (values.length === 0 || values.length > MAX_SWEEP_VALUES) {
    throw refusal('INVALID', `Give 1 to ${MAX_SWEEP_VALUES} values.`, ['values']);
  }
  if (JSON.stringify(source.problem).length * values.length > MAX_SWEEP_MB * 2 ** 20) {
    const message = `Each value stores a copy of the problem, and these would pass ${MAX_SWEEP_MB} MB: give fewer.`;
    throw refusal('LIMIT_EXCEEDED', message, ['values']);
  }

  const sweep = { variable: input.variable, resource: input.variable === 'LIMIT' ? input.resource : null };
  const varied = await ctx.compute('vary', [source.problem, sweep, values]);
  const problems = varied.map((problem) => problemRow(source.scenario.teamId, problem));
  const points = values.map((value) => ({ value, label: `${titleOf(sweep)} ${value}` }));
  const runs = points.map(({ label }, batchPoint) => ({
    ...settings,
    label,
    batchPoint,
    problemId: problems[batchPoint].id,
  }));
  const defaultName = `Sweep of the ${titleOf(sweep)}`;
  return queueBatch(ctx, source, input, {
    kind: 'SWEEP',
    defaultName,
    plan: { points, sweep },
    runs,
    problems,
  });
}
