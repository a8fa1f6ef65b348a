import { graphql } from '@/generated';

export const SCENARIO_FIELDS = graphql(`
  fragment ScenarioFields on Scenario {
    id
    name
    kind
    tags
    archivedAt
    viewerCanEdit
    revisionNumber
    team {
      id
    }
    variantOf {
      id
      name
    }
    latestRevision {
      ...ScenarioRevisionContent
      demandDownloadUrl(format: CSV)
      note
      createdAt
      author {
        id
        name
      }
    }
  }
`);

export const REVISION_CONTENT = graphql(`
  fragment ScenarioRevisionContent on ScenarioRevision {
    id
    number
    document
    pins {
      subsystem
      category
      catalogId
      catalogName
      revisionNumber
    }
  }
`);

export const SCENARIO_REVISION = graphql(`
  query ScenarioRevision($id: ID!, $number: Int!) {
    scenario(id: $id) {
      id
      revision(number: $number) {
        ...ScenarioRevisionContent
      }
    }
  }
`);

export const IMPORT_SCENARIO = graphql(`
  mutation ImportScenario($input: ImportScenarioInput!) {
    importScenario(input: $input) {
      scenario {
        id
      }
      errors {
        code
        message
      }
    }
  }
`);
