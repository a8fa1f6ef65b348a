'use client';

import type { ReactNode } from 'react';
import { useAction } from '@/lib/use-action';
import { Button } from './button';

interface LoadMoreProps {
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
  fetchMore: (options: { variables: { after: string | null | undefined } }) => Promise<unknown>;
}

/** The foot of a list that comes from a connection. The cache joins the pages (see lib/apollo.ts). */
export function LoadMore({ pageInfo, fetchMore }: LoadMoreProps): ReactNode {
  const action = useAction({ toastErrors: true });
  if (!pageInfo.hasNextPage) return null;
  const load = (): unknown => action.run(() => fetchMore({ variables: { after: pageInfo.endCursor } }));
  return (
    <div className="flex justify-center border-t p-2">
      <Button variant="ghost" busy={action.busy} onClick={load}>
        Show more
      </Button>
    </div>
  );
}
