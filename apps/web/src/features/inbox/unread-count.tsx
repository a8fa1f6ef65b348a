'use client';

import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { graphql } from '@/generated';

export const UNREAD_COUNT = graphql(`
  query UnreadCount {
    viewer {
      id
      unreadCount
    }
  }
`);

/** Beside the inbox in the navigation. It counts all of a person's teams. */
export function UnreadCount(): ReactNode {
  const query = useQuery(UNREAD_COUNT);
  useLive(['THREAD'], query.refetch);
  const count = query.data?.viewer?.unreadCount;
  if (!count) return null;
  return (
    <span className="min-w-5 rounded-full bg-accent px-1.5 text-center text-xs leading-5 text-on-accent tabular-nums">
      {count}
      <span className="sr-only"> unread</span>
    </span>
  );
}
