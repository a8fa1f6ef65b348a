import { useQuery } from '@apollo/client/react';
import { useMemo } from 'react';
import type { Pending } from '@/ui/states';
import type { Model } from './model';
import { SCENARIO_REVISION } from './operations';
import { modelOf } from './use-scenario-editing';

export function useRevisionModel(id: string, number: number): { model: Model | undefined; query: Pending } {
  const query = useQuery(SCENARIO_REVISION, { variables: { id, number }, fetchPolicy: 'cache-first' });
  const revision = query.data?.scenario?.revision;
  return { model: useMemo(() => (revision ? modelOf(revision) : undefined), [revision]), query };
}
