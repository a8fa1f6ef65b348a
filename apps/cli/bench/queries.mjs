// What the pages ask most, with the fields that they select.
const HEADLINE =
  'id number label kind state target createdAt result { status cost availability unavailability }';
const PAGE = 'pageInfo { hasNextPage endCursor }';
const RUN_TABLE = `query ($teamId: ID!, $filter: RunFilter, $sort: RunSort, $direction: SortDirection) {
  team(id: $teamId) { runs(first: 50, filter: $filter, sort: $sort, direction: $direction) {
    totalCount ${PAGE}
    nodes { ${HEADLINE} method seed result { gap elapsedMs } scenario { id name } createdBy { id name } choice { id } }
  } }
}`;

/** Each takes the team and a function that picks from a list, and gives a query and its variables. */
export const QUERIES = {
  Session: () => ['{ viewer { id name email unreadCount teams { id name viewerRole viewerCanEdit } } }'],
  'Scenario list': ({ teamId }) => [
    `query ($teamId: ID!) { team(id: $teamId) { scenarioTags scenarios(first: 50) {
      ${PAGE} nodes { id name description kind tags updatedAt latestRun { ${HEADLINE} } }
    } } }`,
    { teamId },
  ],
  Scenario: ({ scenarioIds }, pick) => [
    `query ($id: ID!) { scenario(id: $id) {
      id name kind tags viewerCanEdit runCount runs(first: 5) { nodes { ${HEADLINE} } }
      latestRevision { id number document note createdAt author { id name } pins { subsystem catalogName } }
    } }`,
    { id: pick(scenarioIds) },
  ],
  Run: ({ runIds }, pick) => [
    `query ($id: ID!) { run(id: $id) {
      ${HEADLINE} method seed parameters problemDocument resultDocument viewerCanCancel
      scenario { id name } revision { id number } batch { id name } createdBy { id name } choice { id }
    } }`,
    { id: pick(runIds) },
  ],
  'Run table': ({ teamId }) => [RUN_TABLE, { teamId }],
  'Run table, by cost': ({ teamId }) => [RUN_TABLE, { teamId, sort: 'COST', direction: 'ASC' }],
  'Run table, filtered': ({ teamId, scenarioIds }, pick) => [
    RUN_TABLE,
    { teamId, filter: { scenarioIds: [pick(scenarioIds)], minAvailability: 0.95 } },
  ],
  'Run table, searched': ({ teamId }, pick) => [
    RUN_TABLE,
    { teamId, filter: { search: `study-${pick([17, 42, 98])}` } },
  ],
  'Comparison of 4 runs': ({ runIds }, pick) => [
    `query ($runIds: [ID!]!) { compareRuns(runIds: $runIds) {
      columns { isBaseline problemGroup undominated gapToOptimum run { ${HEADLINE} } }
      rows { section label differs cells { text number delta differs } }
    } }`,
    { runIds: runIds.slice(pick([0, 10, 20, 30, 40])).slice(0, 4) },
  ],
  Activity: ({ teamId }) => [
    `query ($teamId: ID!) { team(id: $teamId) { activity(first: 50) {
      ${PAGE} nodes { id phrase subjectType subjectId subjectName detail createdAt actor { id name } }
    } } }`,
    { teamId },
  ],
};
