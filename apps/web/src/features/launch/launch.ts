import type { Problem } from '@redoubt/solver';
import { graphql } from '@/generated';
import type { LaunchQuery } from '@/generated/graphql';

export const LAUNCH = graphql(`
  query Launch($id: ID!) {
    scenario(id: $id) {
      id
      document
      methods {
        id
        title
        description
        seeded
        parameters {
          name
          title
          description
          type
          defaultValue
          minimum
          minimumExclusive
          maximum
          maximumExclusive
          choices
        }
      }
    }
  }
`);

export type Method = NonNullable<LaunchQuery['scenario']>['methods'][number];
export type Parameter = Method['parameters'][number];

/** Runs are listed by their method's id, so it is given where the title does not say it. */
export const methodTitle = ({ id, title }: Method): string =>
  title.toLowerCase().startsWith(id) ? title : `${title} (${id})`;

/** What every dialog that starts runs is given. */
export interface LaunchProps {
  scenarioId: string;
  problem: Problem;
  /** Those that serve the problem. */
  methods: Method[];
  onClose: () => void;
}
