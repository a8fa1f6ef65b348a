import { useQuery } from '@apollo/client/react';
import { useLive } from '@/features/shell/live';
import { graphql } from '@/generated';

/** What a discussion is about. */
export type Subject = { scenarioId: string } | { runId: string } | { comparisonId: string };

export const THREAD_FIELDS = graphql(`
  fragment ThreadFields on Thread {
    id
    resolvedAt
    resolvedBy {
      id
      name
    }
    viewerCanComment
    comments {
      id
      body
      createdAt
      editedAt
      viewerCanEdit
      viewerCanDelete
      author {
        id
        name
      }
      mentions {
        id
        name
      }
    }
  }
`);

export const THREAD_PAGE = graphql(`
  fragment ThreadPage on ThreadConnection {
    nodes {
      ...ThreadFields
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
`);

export const THREADS = graphql(`
  query Threads($id: ID!, $onScenario: Boolean!, $onRun: Boolean!, $onComparison: Boolean!, $after: String) {
    scenario(id: $id) @include(if: $onScenario) {
      id
      threads(first: 100, after: $after) {
        ...ThreadPage
      }
    }
    run(id: $id) @include(if: $onRun) {
      id
      threads(first: 100, after: $after) {
        ...ThreadPage
      }
    }
    comparison(id: $id) @include(if: $onComparison) {
      id
      threads(first: 100, after: $after) {
        ...ThreadPage
      }
    }
  }
`);

const OPEN_THREAD_COUNT = graphql(`
  query OpenThreadCount($id: ID!, $onScenario: Boolean!, $onRun: Boolean!, $onComparison: Boolean!) {
    scenario(id: $id) @include(if: $onScenario) {
      id
      openThreadCount
    }
    run(id: $id) @include(if: $onRun) {
      id
      openThreadCount
    }
    comparison(id: $id) @include(if: $onComparison) {
      id
      openThreadCount
    }
  }
`);

export function variablesOf(
  subject: Subject,
): { id: string } & Record<`on${'Scenario' | 'Run' | 'Comparison'}`, boolean> {
  return {
    id: Object.values(subject)[0],
    onScenario: 'scenarioId' in subject,
    onRun: 'runId' in subject,
    onComparison: 'comparisonId' in subject,
  };
}

/** For a tab's label, so undefined where there are none. */
export function useOpenThreadCount(subject: Subject): number | undefined {
  const { data, refetch } = useQuery(OPEN_THREAD_COUNT, { variables: variablesOf(subject) });
  useLive(['THREAD'], refetch);
  return (data?.scenario ?? data?.run ?? data?.comparison)?.openThreadCount || undefined;
}
