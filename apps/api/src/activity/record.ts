import { publish, type TeamEvent, type Tx } from '@redoubt/db';

/** Each action: what it is done to, and how the feed words it before that thing's name. */
export const ACTIONS = {
  TEAM_CREATED: ['TEAM', 'created the team'],
  TEAM_RENAMED: ['TEAM', 'renamed the team to'],
  MEMBER_JOINED: ['TEAM', 'joined the team'],
  MEMBER_LEFT: ['TEAM', 'left the team'],
  MEMBER_REMOVED: ['MEMBER', 'removed'],
  ROLE_CHANGED: ['MEMBER', 'changed the role of'],
  INVITATION_CREATED: ['INVITATION', 'invited'],
  INVITATION_WITHDRAWN: ['INVITATION', 'withdrew the invitation for'],
  API_KEY_CREATED: ['API_KEY', 'created the API key'],
  API_KEY_REVOKED: ['API_KEY', 'revoked the API key'],
  CATALOG_CREATED: ['CATALOG', 'created the catalog'],
  CATALOG_SAVED: ['CATALOG', 'saved the catalog'],
  CATALOG_UPDATED: ['CATALOG', 'changed the details of the catalog'],
  CATALOG_ARCHIVED: ['CATALOG', 'archived the catalog'],
  CATALOG_UNARCHIVED: ['CATALOG', 'brought back the catalog'],
  CATALOG_DELETED: ['CATALOG', 'deleted the catalog'],
  CATALOG_SHARED: ['CATALOG', 'shared the catalog'],
  CATALOG_UNSHARED: ['CATALOG', 'stopped sharing the catalog'],
  SCENARIO_CREATED: ['SCENARIO', 'created the scenario'],
  SCENARIO_SAVED: ['SCENARIO', 'saved the scenario'],
  SCENARIO_UPDATED: ['SCENARIO', 'changed the details of the scenario'],
  SCENARIO_ARCHIVED: ['SCENARIO', 'archived the scenario'],
  SCENARIO_UNARCHIVED: ['SCENARIO', 'brought back the scenario'],
  DESIGN_CHOSEN: ['SCENARIO', 'chose a design for'],
  CHOICE_WITHDRAWN: ['SCENARIO', 'withdrew the chosen design of'],
  RUN_STARTED: ['RUN', 'started'],
  RUN_KEPT: ['RUN', 'kept a design as'],
  RUN_CANCELLED: ['RUN', 'cancelled'],
  RUN_LABELLED: ['RUN', 'labelled'],
  BATCH_STARTED: ['BATCH', 'started the batch'],
  BATCH_CANCELLED: ['BATCH', 'cancelled the batch'],
  COMPARISON_CREATED: ['COMPARISON', 'saved the comparison'],
  COMPARISON_UPDATED: ['COMPARISON', 'changed the comparison'],
  COMPARISON_DELETED: ['COMPARISON', 'deleted the comparison'],
  COMMENTED: ['THREAD', 'commented on'],
  THREAD_RESOLVED: ['THREAD', 'resolved a thread on'],
  THREAD_REOPENED: ['THREAD', 'reopened a thread on'],
} as const;

export type Action = keyof typeof ACTIONS;
export type SubjectType = (typeof ACTIONS)[Action][0];

interface Subject {
  teamId: string;
  id: string;
  name: string;
}

/** Writes a line in the team's feed and tells its open pages, in the transaction of the change itself. */
export async function record(
  tx: Tx,
  actorId: string,
  action: Action,
  { teamId, id, name }: Subject,
  detail?: string,
): Promise<void> {
  const [subjectType] = ACTIONS[action];
  await tx.activity.create({
    data: { teamId, actorId, action, subjectType, subjectId: id, subjectName: name, detail: detail || null },
  });
  await publish(tx, eventFor(subjectType, teamId, id));
  if (subjectType === 'CATALOG') {
    for (const share of await tx.catalogShare.findMany({ where: { catalogId: id } })) {
      await publish(tx, { teamId: share.teamId, topic: 'CATALOG', id });
    }
  }
}

function eventFor(type: SubjectType, teamId: string, id: string): TeamEvent {
  const isPartOfTeam = type === 'MEMBER' || type === 'INVITATION' || type === 'API_KEY';
  return isPartOfTeam ? { teamId, topic: 'TEAM', id: teamId } : { teamId, topic: type, id };
}
