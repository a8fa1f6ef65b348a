import type { Run } from '@redoubt/db';
import { AnswerSize } from '../graphql/answer-size.js';
import type { Context } from '../graphql/context.js';
import { isFinished } from '../runs/runs.js';
import type { LiveEvent } from './event-hub.js';

/** A team's events for as long as the caller may read them, which is checked again before each. */
export async function* watchTeam(
  ctx: Context,
  teamId: string,
  wants: (event: LiveEvent) => boolean,
): AsyncGenerator<LiveEvent> {
  if (ctx.signal.aborted) return;
  const feed = ctx.services.events.open(teamId, wants);
  ctx.signal.addEventListener('abort', () => feed.close());
  try {
    for (let event; (event = await feed.next());) {
      await ctx.refresh();
      ctx.answer = new AnswerSize();
      if (!ctx.access.can('read', teamId)) return;
      if (event.topic === 'RESYNC' || wants(event)) yield event;
    }
  } finally {
    feed.close();
  }
}

/** The run as it is now, and again at each change until it has finished. */
export async function* watchRun(ctx: Context, { id, teamId }: Run): AsyncGenerator<Run> {
  const changes = watchTeam(ctx, teamId, (event) => event.id === id);
  try {
    while (!(await changes.next()).done) {
      const run = await ctx.db.run.findUnique({ where: { id } });
      if (!run) return;
      yield run;
      if (isFinished(run)) return;
    }
  } finally {
    await changes.return(undefined);
  }
}
