import { graphql } from '@/generated';
import type { BatchPageQuery } from '@/generated/graphql';

export const BATCH_HEADLINE = graphql(`
  fragment BatchHeadline on Batch {
    id
    name
    kind
    createdAt
    finished
    runCount
    doneCount
    failedCount
    cancelledCount
    createdBy {
      id
      name
    }
    scenario {
      id
      name
    }
  }
`);

export const BATCH = graphql(`
  query BatchPage($id: ID!) {
    batch(id: $id) {
      ...BatchHeadline
      viewerCanCancel
      sweepVariable
      sweepResource
      scenario {
        id
        viewerCanEdit
        team {
          id
        }
      }
      runs(first: 20, direction: ASC) {
        nodes {
          id
          objectiveName
          target
          timeLimitSeconds
          maxEvaluations
          revision {
            id
            number
          }
        }
      }
      points {
        label
        value
        statistics {
          ...StatisticsFields
        }
        run {
          ...RunHeadline
          result {
            objective
          }
        }
      }
      tuning {
        method
        complete
        replications
        effects {
          name
          effect
          favours
          low
          high
        }
        best {
          number
          parameters
        }
        experiments {
          number
          levels
          score
          bestObjective
          meanObjective
          meanEvaluations
          feasibleRuns
        }
      }
    }
  }
`);

export type Batch = NonNullable<BatchPageQuery['batch']>;

export const BATCH_KINDS = { METHODS: 'Methods and seeds', SWEEP: 'Sweep', TUNING: 'Tuning' };
