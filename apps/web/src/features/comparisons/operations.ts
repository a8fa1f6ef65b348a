import type { Mark } from '@/features/charts/marks';
import { graphql } from '@/generated';
import type { CompareRunsQuery, SavedComparisonQuery } from '@/generated/graphql';

export const COMPARE_RUNS = graphql(`
  query CompareRuns($runIds: [ID!]!, $baselineRunId: ID) {
    compareRuns(runIds: $runIds, baselineRunId: $baselineRunId) {
      sameProblem
      xlsx: downloadUrl(format: XLSX)
      csv: downloadUrl(format: CSV)
      columns {
        isBaseline
        problemGroup
        sameProblemAsBaseline
        undominated
        gapToOptimum
        optimum {
          id
          number
          result {
            objective
          }
        }
        run {
          ...RunHeadline
          method
          seed
          objectiveName
          measure
          viewerCanEdit
          team {
            id
          }
          scenario {
            id
            name
          }
          choice {
            ...ChoiceFields
          }
          result {
            objective
            evaluations
            elapsedMs
            history {
              objective
              evaluations
              elapsedMs
            }
          }
        }
      }
      rows {
        section
        label
        year
        differs
        cells {
          text
          number
          delta
          differs
        }
      }
      seedGroups {
        method
        problemGroup
        runs {
          id
        }
        statistics {
          ...StatisticsFields
        }
      }
    }
  }
`);

export const SAVED_COMPARISON = graphql(`
  query SavedComparison($id: ID!) {
    comparison(id: $id) {
      ...ComparisonFields
    }
  }
`);

export const COMPARISON_FIELDS = graphql(`
  fragment ComparisonFields on Comparison {
    id
    name
    baselineRunId
    updatedAt
    viewerCanEdit
    team {
      id
    }
    createdBy {
      id
      name
    }
    runs {
      id
    }
  }
`);

export type Saved = NonNullable<SavedComparisonQuery['comparison']>;
export type Compared = NonNullable<CompareRunsQuery['compareRuns']>;
export type Row = Compared['rows'][number];
export type Column = Compared['columns'][number] & { mark: Mark };

/** "Problem A". There are at most as many problems as runs, so the alphabet is enough. */
export const problemName = (group: number): string => `Problem ${String.fromCharCode(64 + group)}`;

/** Says "reliability" for "availability", where none of the compared systems is repaired. */
export function inTheirWords(text: string, columns: readonly Column[]): string {
  if (columns.some(({ run }) => run.measure !== 'reliability')) return text;
  return text.replace('Availability', 'Reliability').replace('availability', 'reliability');
}
