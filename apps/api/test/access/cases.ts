import { invite, withKey } from '../support/people.js';
import { addCatalog, addScenario, pinPumps, PUMP_TABLE, pumpCatalog, pumps } from '../support/problems.js';

const OWNER = ['owner'];
const EDITORS = ['owner', 'editor', 'writeKey'];
const COMMENTERS = [...EDITORS, 'viewer'];
export const READERS = [...COMMENTERS, 'readKey'];
const MEMBERS = ['owner', 'editor', 'viewer'];
const PEOPLE = [...MEMBERS, 'stranger'];
export const EVERYONE = [...READERS, 'stranger', 'signedOut'];

const file = { text: PUMP_TABLE };
const solution = { design: [{ A: 2 }] };

/** Per root field: who gets an answer, and the arguments, from the team's things `w`. */
export const queries = {
  viewer: [[...READERS, 'stranger'], () => ({})],
  instance: [EVERYONE, () => ({})],
  examples: [EVERYONE, () => ({})],
  methods: [EVERYONE, () => ({})],
  invitation: [EVERYONE, (w) => ({ token: w.token })],
  team: [READERS, (w) => ({ id: w.teamId })],
  catalog: [READERS, (w) => ({ id: w.catalogId })],
  scenario: [READERS, (w) => ({ id: w.scenarioId })],
  run: [READERS, (w) => ({ id: w.runId })],
  batch: [READERS, (w) => ({ id: w.batchId })],
  comparison: [READERS, (w) => ({ id: w.comparisonId })],
  thread: [READERS, (w) => ({ id: w.threadId })],
  compareRuns: [READERS, (w) => ({ runIds: [w.runId, w.otherRunId] })],
};

export const subscriptions = {
  teamEvents: [READERS, (w) => ({ teamId: w.teamId })],
  runUpdated: [READERS, (w) => ({ id: w.runId })],
};

export const downloads = {
  catalog: [READERS, (w) => `id=${w.catalogId}`],
  scenario: [READERS, (w) => `id=${w.scenarioId}`],
  demand: [READERS, (w) => `id=${w.loadedScenarioId}`],
  run: [READERS, (w) => `id=${w.runId}`],
  runs: [READERS, (w) => `team=${w.teamId}`],
  comparison: [READERS, (w) => `runs=${w.runId},${w.otherRunId}`],
};

const newCatalog = async (w) => ({ catalogId: await addCatalog(w.owner), baseRevisionNumber: 1 });
const newScenario = async (w) => ({ scenarioId: await addScenario(w.owner), baseRevisionNumber: 1 });
const words = (w) => ({ body: 'Hello', mentionedUserIds: [w.userId] });

async function newComparison(w) {
  const input = { name: 'Two', runIds: [w.runId, w.otherRunId] };
  return { comparisonId: await w.owner.make('createComparison', input, 'comparison') };
}

/** A comment by the caller, or by the owner where the caller cannot write one. */
async function ownComment(w, actor) {
  const author = COMMENTERS.includes(actor) ? w[actor] : w.owner;
  return { commentId: await author.make('replyToThread', { threadId: w.threadId, body: 'Mine' }, 'comment') };
}

async function ownNotification(w, actor) {
  await w.member.mutate('replyToThread', {
    threadId: w.threadId,
    body: 'All',
    mentionedUserIds: w.memberIds,
  });
  const { viewer } = await (READERS.includes(actor) ? w[actor] : w.owner).query(
    '{ viewer { inbox { nodes { id } } } }',
  );
  return { teamId: w.teamId, notificationIds: [viewer.inbox.nodes[0].id] };
}

/**
 * Per mutation: who may, and then one or more valid inputs that between them use every id field.
 * An input is made anew for each caller.
 */
export const mutations = {
  createTeam: [PEOPLE, () => ({ name: 'New' })],
  renameTeam: [OWNER, (w) => ({ teamId: w.teamId, name: 'Renamed' })],
  changeMemberRole: [OWNER, (w) => ({ teamId: w.teamId, userId: w.userId, role: 'EDITOR' })],
  removeMember: [
    OWNER,
    async (w) => ({ teamId: w.teamId, userId: (await invite(w.owner, w.spare, 'VIEWER')).id }),
  ],
  // Each leaves a second team, in which they have the role that they have in the first.
  leaveTeam: [
    MEMBERS,
    async (w, actor) => {
      if (!MEMBERS.includes(actor)) return { teamId: w.teamId };
      const teamId = await w.spare.make('createTeam', { name: 'Side' }, 'team');
      await invite(w.spare, w[actor], actor.toUpperCase(), teamId);
      return { teamId };
    },
  ],
  createInvitation: [OWNER, (w) => ({ teamId: w.teamId, role: 'VIEWER' })],
  withdrawInvitation: [OWNER, (w) => ({ invitationId: w.invitationId })],
  acceptInvitation: [
    PEOPLE,
    (w) => w.spare.mutate('createInvitation', { teamId: w.spare.teamId, role: 'VIEWER' }, 'token'),
  ],
  createApiKey: [MEMBERS, (w) => ({ teamId: w.teamId, name: 'Key', readOnly: true })],
  revokeApiKey: [OWNER, async (w) => ({ apiKeyId: (await withKey(w.member, true, w.teamId)).keyId })],

  createCatalog: [EDITORS, (w) => ({ teamId: w.teamId, name: 'New' })],
  importCatalog: [EDITORS, (w) => ({ teamId: w.teamId, name: 'New', file })],
  copyCatalog: [EDITORS, (w) => ({ teamId: w.teamId, catalogId: w.catalogId })],
  saveCatalog: [EDITORS, async (w) => ({ ...(await newCatalog(w)), content: pumpCatalog(12) })],
  importIntoCatalog: [EDITORS, async (w) => ({ ...(await newCatalog(w)), file })],
  restoreCatalog: [EDITORS, async (w) => ({ ...(await newCatalog(w)), revisionNumber: 1 })],
  updateCatalog: [EDITORS, (w) => ({ catalogId: w.catalogId, name: 'Renamed' })],
  archiveCatalog: [EDITORS, async (w) => ({ catalogId: await addCatalog(w.owner) })],
  deleteCatalog: [EDITORS, async (w) => ({ catalogId: await addCatalog(w.owner) })],
  shareCatalog: [OWNER, async (w) => ({ catalogId: await addCatalog(w.owner), withTeamId: w.member.teamId })],
  unshareCatalog: [
    OWNER,
    async (w) => {
      const share = { catalogId: await addCatalog(w.owner), withTeamId: w.member.teamId };
      await w.owner.mutate('shareCatalog', share);
      return share;
    },
  ],

  importScenario: [EDITORS, (w) => ({ teamId: w.teamId, document: pumps(), pins: pinPumps(w.catalogId) })],
  createScenarioFromExample: [EDITORS, (w) => ({ teamId: w.teamId, exampleId: 'lev4' })],
  duplicateScenario: [EDITORS, (w) => ({ scenarioId: w.scenarioId })],
  saveScenario: [
    EDITORS,
    async (w) => ({ ...(await newScenario(w)), document: pumps(), pins: pinPumps(w.catalogId) }),
  ],
  updateScenarioPins: [EDITORS, newScenario],
  restoreScenario: [EDITORS, async (w) => ({ ...(await newScenario(w)), revisionNumber: 1 })],
  tagScenario: [EDITORS, (w) => ({ scenarioId: w.scenarioId, tags: ['a'] })],
  archiveScenario: [EDITORS, async (w) => ({ scenarioId: await addScenario(w.owner) })],

  startRun: [EDITORS, (w) => ({ scenarioId: w.scenarioId })],
  startFront: [EDITORS, (w) => ({ scenarioId: w.scenarioId })],
  runAgain: [EDITORS, (w) => ({ runId: w.runId })],
  cancelRun: [EDITORS, (w) => ({ runId: w.runId })],
  labelRun: [EDITORS, (w) => ({ runId: w.runId, label: 'Mine' })],
  keepDesign: [
    EDITORS,
    (w) => ({ runId: w.runId, solution }),
    (w) => ({ scenarioId: w.scenarioId, solution }),
  ],
  startMethodBatch: [EDITORS, (w) => ({ scenarioId: w.scenarioId, methods: [{ method: 'exact' }] })],
  startSweep: [EDITORS, (w) => ({ scenarioId: w.scenarioId, variable: 'TARGET', values: [0.9] })],
  startTuning: [
    EDITORS,
    (w) => ({
      ...{ scenarioId: w.scenarioId, method: 'genitor', replications: 1, maxEvaluations: 50 },
      factors: [{ name: 'cycles', low: 1, high: 2 }],
    }),
  ],
  cancelBatch: [EDITORS, (w) => ({ batchId: w.batchId })],
  chooseRun: [EDITORS, (w) => ({ runId: w.runId, reason: 'Cheapest' })],
  withdrawChoice: [EDITORS, (w) => ({ scenarioId: w.scenarioId })],

  createComparison: [
    EDITORS,
    (w) => ({ name: 'Two', runIds: [w.runId, w.otherRunId], baselineRunId: w.runId }),
  ],
  updateComparison: [
    EDITORS,
    async (w) => ({ ...(await newComparison(w)), runIds: [w.otherRunId, w.runId], baselineRunId: w.runId }),
  ],
  deleteComparison: [EDITORS, newComparison],

  startThread: [
    COMMENTERS,
    (w) => ({ scenarioId: w.scenarioId, ...words(w) }),
    (w) => ({ runId: w.runId, ...words(w) }),
    (w) => ({ comparisonId: w.comparisonId, ...words(w) }),
  ],
  replyToThread: [COMMENTERS, (w) => ({ threadId: w.threadId, ...words(w) })],
  editComment: [COMMENTERS, async (w, actor) => ({ ...(await ownComment(w, actor)), ...words(w) })],
  deleteComment: [COMMENTERS, ownComment],
  resolveThread: [COMMENTERS, (w) => ({ threadId: w.threadId })],
  markInboxRead: [COMMENTERS, ownNotification],
};
