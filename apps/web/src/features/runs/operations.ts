import { graphql } from '@/generated';
import type { RunPageQuery } from '@/generated/graphql';

export const RUN = graphql(`
  query RunPage($id: ID!) {
    run(id: $id) {
      ...RunHeadline
      method
      seed
      parameters
      frontObjectives
      timeLimitSeconds
      maxEvaluations
      solverVersion
      error
      cancelRequestedAt
      problemDocument
      resultDocument
      viewerCanEdit
      viewerCanCancel
      xlsx: downloadUrl(format: XLSX)
      csv: downloadUrl(format: CSV)
      json: downloadUrl(format: JSON)
      team {
        id
      }
      scenario {
        id
        name
        revisionNumber
      }
      revision {
        id
        number
      }
      batch {
        id
        name
        kind
      }
      createdBy {
        id
        name
      }
      choice {
        ...ChoiceFields
      }
    }
  }
`);

export type Run = NonNullable<RunPageQuery['run']>;

export const START_RUN = graphql(`
  mutation StartRun($input: StartRunInput!) {
    startRun(input: $input) {
      run {
        id
      }
      errors {
        code
        message
        path
      }
    }
  }
`);
