import { graphql } from '@/generated';
import type { FitCostModelQuery } from '@/generated/graphql';

export const FIT_COST_MODEL = graphql(`
  query FitCostModel($teamId: ID!, $file: TableFile!, $options: TableOptions) {
    team(id: $teamId) {
      id
      fitCostModel(file: $file, options: $options) {
        ...TableReadingFields
        fit {
          rSquared
          rootMeanSquareError
          warnings
          subsystems {
            name
            a
            p
            b
            q
            standardErrors {
              a
              p
              b
              q
            }
          }
          residuals {
            name
            cost
            fitted
            residual
          }
        }
      }
    }
  }
`);

export type Fit = NonNullable<NonNullable<FitCostModelQuery['team']>['fitCostModel']['fit']>;
