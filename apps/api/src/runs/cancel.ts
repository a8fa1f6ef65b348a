import type { Prisma, Run, Tx } from '@redoubt/db';
import { record } from '../activity/record.js';
import type { Context } from '../graphql/context.js';
import { asSubject, requireRun } from './runs.js';

/**
 * Waiting runs end at once. Running ones are asked to stop, and their workers store the best so far.
 * Returns how many it reached.
 */
export async function cancelWhere(tx: Tx, where: Prisma.RunWhereInput): Promise<number> {
  const now = new Date();
  const waiting = await tx.run.updateMany({
    where: { ...where, state: 'QUEUED' },
    data: { state: 'CANCELLED', cancelRequestedAt: now, finishedAt: now },
  });
  const running = await tx.run.updateMany({
    where: { ...where, state: 'RUNNING', cancelRequestedAt: null },
    data: { cancelRequestedAt: now },
  });
  return waiting.count + running.count;
}

export async function cancelRun(ctx: Context, id: string): Promise<Run> {
  const run = await requireRun(ctx, 'edit', id);
  return ctx.db.$transaction(async (tx) => {
    if (await cancelWhere(tx, { id })) await record(tx, ctx.access.userId, 'RUN_CANCELLED', asSubject(run));
    return tx.run.findUniqueOrThrow({ where: { id } });
  });
}
