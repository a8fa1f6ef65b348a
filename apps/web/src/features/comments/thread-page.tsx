'use client';

import { useQuery } from '@apollo/client/react';
import { useParams, useRouter } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { runTitle } from '@/features/runs/wording';
import { graphql } from '@/generated';
import type { ThreadPlaceFragment } from '@/generated/graphql';
import { UNCACHED } from '@/lib/apollo';
import { routes } from '@/lib/routes';
import { NotFoundState, QueryState } from '@/ui/states';

export const THREAD_PLACE = graphql(`
  fragment ThreadPlace on Thread {
    id
    teamId
    scenario {
      id
      name
    }
    run {
      id
      number
      label
      scenario {
        id
        name
      }
    }
    comparison {
      id
      name
    }
  }
`);

const THREAD = graphql(`
  query ThreadAddress($id: ID!) {
    thread(id: $id) {
      ...ThreadPlace
    }
  }
`);

/** What a thread is about, and the address at which it is shown. */
export function placeOf({ id, teamId, scenario, run, comparison }: ThreadPlaceFragment): {
  title: string;
  href: string;
} {
  const at = (title: string, page: string): { title: string; href: string } => ({
    title,
    href: `${page}?tab=discussion&thread=${id}`,
  });
  if (run) return at(`${runTitle(run)} of ${run.scenario.name}`, routes.run(teamId, run.id));
  if (comparison) return at(comparison.name, routes.comparison(teamId, comparison.id));
  return at(scenario?.name ?? '', routes.scenario(teamId, scenario?.id ?? ''));
}

/** Leads on to a thread of which only the id is known. */
export function ThreadPage(): ReactNode {
  const { threadId } = useParams<{ threadId: string }>();
  const router = useRouter();
  const query = useQuery(THREAD, { variables: { id: threadId }, ...UNCACHED });
  const thread = query.data?.thread;
  useEffect(() => {
    if (thread) router.replace(placeOf(thread).href);
  }, [thread, router]);
  return thread === null ? <NotFoundState what="thread" /> : <QueryState query={query} />;
}
