import { useQuery } from '@apollo/client/react';
import { useMemo } from 'react';
import type { Pending } from '@/ui/states';
import { toModel, type Model } from './model';
import { SCENARIO_REVISION } from './operations';

export function useRevisionModel(id: string, number: number): { model: Model | undefined; query: Pending } {
  const query = useQuery(SCENARIO_REVISION, { variables: { id, number }, fetchPolicy: 'cache-first' });
  const revision = query.data?.scenario?.revision;
  return { model: useMemo(() => (revision ? toModel(revision) : undefined), [revision]), query };
}
