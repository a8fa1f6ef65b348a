import { loadUser } from '../accounts/schema.js';
import { builder } from '../graphql/builder.js';
import { connectionOf, pageArgs } from '../graphql/connection.js';
import { NEWEST_FIRST, paginate } from '../graphql/pagination.js';
import { type Action, ACTIONS, type SubjectType } from './record.js';

const ActionType = builder.enumType('ActivityAction', {
  description: 'What was done.',
  values: Object.keys(ACTIONS) as Action[],
});

const SubjectTypeEnum = builder.enumType('ActivitySubjectType', {
  description: 'What sort of thing it was done to.',
  values: [...new Set(Object.values(ACTIONS).map(([type]) => type))],
});

builder.objectType('Activity', {
  description: 'A line in the feed of who changed what. It reads: actor, phrase, subjectName, detail.',
  fields: (t) => ({
    id: t.exposeID('id'),
    actor: t.field({ type: 'User', resolve: (line, _, ctx) => loadUser(ctx, line.actorId) }),
    action: t.field({ type: ActionType, resolve: (line) => line.action as Action }),
    phrase: t.string({
      description: 'The action in words, such as "saved the scenario".',
      resolve: (line) => ACTIONS[line.action as Action][1],
    }),
    subjectType: t.field({ type: SubjectTypeEnum, resolve: (line) => line.subjectType as SubjectType }),
    subjectId: t.exposeID('subjectId', { description: 'The thing may have been deleted since.' }),
    subjectName: t.exposeString('subjectName', { description: 'Its name at the time.' }),
    detail: t.exposeString('detail', { nullable: true, description: 'Such as the revision and its note.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime' }),
  }),
});

const ActivityConnection = connectionOf('Activity');

builder.objectField('Team', 'activity', (t) =>
  t.field({
    type: ActivityConnection,
    description: 'Who changed what, newest first.',
    args: {
      ...pageArgs(t.arg),
      actorId: t.arg.id(),
      subjectId: t.arg.id(),
      subjectTypes: t.arg({ type: [SubjectTypeEnum] }),
    },
    resolve: (team, { actorId, subjectId, subjectTypes, ...page }, ctx) => {
      const where = {
        teamId: team.id,
        ...(actorId && { actorId }),
        ...(subjectId && { subjectId }),
        ...(subjectTypes && { subjectType: { in: subjectTypes } }),
      };
      return paginate(ctx.db.activity, where, page, NEWEST_FIRST);
    },
  }),
);
