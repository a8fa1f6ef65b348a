import { builder } from '../graphql/builder.js';
import { enumOf } from '../graphql/enums.js';
import { requireRun } from '../runs/runs.js';
import type { LiveEvent } from './event-hub.js';
import { watchRun, watchTeam } from './watch.js';

const Topic = enumOf<LiveEvent['topic']>('TeamEventTopic', 'What sort of thing changed.', {
  RESYNC: 'Sent first, and whenever events may have been missed: read again whatever you show.',
  TEAM: 'Its name, members, invitations or keys.',
  CATALOG: 'A catalog of the team, or one shared with it.',
  SCENARIO: 'A scenario, its revisions or its chosen design.',
  RUN: 'A run was made or renamed, or its state changed.',
  RUN_PROGRESS: 'A running run has new progress.',
  BATCH: 'A batch of runs was started or cancelled.',
  COMPARISON: 'A saved comparison.',
  THREAD: 'A thread or its comments, and so perhaps your inbox.',
});

const TeamEvent = builder.objectRef<LiveEvent>('TeamEvent').implement({
  description: 'Word that something in a team was made, changed or deleted.',
  fields: (t) => ({
    topic: t.expose('topic', { type: Topic }),
    subjectId: t.exposeID('id', { description: 'The id of the thing that changed.' }),
    run: t.field({
      type: 'Run',
      nullable: true,
      description: 'With RUN and RUN_PROGRESS.',
      resolve: ({ topic, id }, _, ctx) =>
        topic.startsWith('RUN') ? ctx.db.run.findUnique({ where: { id } }) : null,
    }),
    thread: t.field({
      type: 'Thread',
      nullable: true,
      description: 'With THREAD, unless it was deleted.',
      resolve: ({ topic, id }, _, ctx) =>
        topic === 'THREAD' ? ctx.db.thread.findUnique({ where: { id } }) : null,
    }),
    scenario: t.field({
      type: 'Scenario',
      nullable: true,
      description: 'With SCENARIO.',
      resolve: ({ topic, id }, _, ctx) =>
        topic === 'SCENARIO' ? ctx.db.scenario.findUnique({ where: { id } }) : null,
    }),
  }),
});

builder.subscriptionFields((t) => ({
  teamEvents: t.field({
    type: TeamEvent,
    description: 'What happens in a team. It ends when you lose access to the team.',
    args: {
      teamId: t.arg.id({ required: true }),
      topics: t.arg({ type: [Topic], description: 'Only these, and RESYNC. By default, all.' }),
    },
    subscribe: (_, { teamId, topics }, ctx) => {
      ctx.access.requireTeam('read', teamId);
      return watchTeam(ctx, teamId, ({ topic }) => topics?.includes(topic) ?? true);
    },
    resolve: (event) => event,
  }),
  runUpdated: t.field({
    type: 'Run',
    description:
      'The run now, and at each change of its state or progress. It ends when the run has finished.',
    args: { id: t.arg.id({ required: true }) },
    subscribe: async (_, { id }, ctx) => watchRun(ctx, await requireRun(ctx, 'read', id, ['id'])),
    resolve: (run) => run,
  }),
}));
