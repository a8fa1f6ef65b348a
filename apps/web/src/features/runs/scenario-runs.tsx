'use client';

import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { graphql } from '@/generated';
import { RunList } from './table/run-list';

const RUN_COUNT = graphql(`
  query ScenarioRunCount($id: ID!) {
    scenario(id: $id) {
      id
      runCount
    }
  }
`);

export function useRunCount(scenarioId: string): number | undefined {
  const query = useQuery(RUN_COUNT, { variables: { id: scenarioId } });
  useLive(['RUN', 'BATCH'], query.refetch);
  return query.data?.scenario?.runCount;
}

export function ScenarioRuns({ scenarioId }: { scenarioId: string }): ReactNode {
  return <RunList scope={{ scenarioIds: [scenarioId] }} />;
}
