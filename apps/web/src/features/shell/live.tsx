'use client';

import { useApolloClient } from '@apollo/client/react';
import {
  createContext,
  useContext,
  useEffect,
  useEffectEvent,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import {
  defer,
  filter,
  finalize,
  forkJoin,
  race,
  repeat,
  retry,
  Subject,
  switchMap,
  throttle,
  timer,
} from 'rxjs';
import { graphql } from '@/generated';
import type { TeamEventTopic } from '@/generated/graphql';
import { requestsEnded } from '@/lib/apollo';

const TEAM_EVENTS = graphql(`
  subscription TeamEvents($teamId: ID!) {
    teamEvents(teamId: $teamId, topics: [TEAM, CATALOG, SCENARIO, RUN, BATCH, COMPARISON, THREAD]) {
      topic
      subjectId
    }
  }
`);

interface TeamEvent {
  topic: TeamEventTopic;
  subjectId: string;
}

const LiveContext = createContext(new Subject<TeamEvent>());
/** Opening makes every query read again, which must not hold up a page that is still being drawn. */
const OPEN_MS = 700;
const REOPEN_MS = 3000;
const REFRESH_MS = 400;
const LONGEST_WAIT_MS = 5000;

function onVisibilityChange(notify: () => void): () => void {
  document.addEventListener('visibilitychange', notify);
  return () => document.removeEventListener('visibilitychange', notify);
}

/** Browsers allow six connections to a host over HTTP/1.1, so a tab in the background must not hold one. */
export function usePageVisible(): boolean {
  return useSyncExternalStore(
    onVisibilityChange,
    () => !document.hidden,
    () => false,
  );
}

/** Holds the page's one stream of the team's events. Each time it opens, the server sends RESYNC. */
export function LiveProvider({ teamId, children }: { teamId: string; children: ReactNode }): ReactNode {
  const client = useApolloClient();
  const visible = usePageVisible();
  const [events] = useState(() => new Subject<TeamEvent>());

  useEffect(() => {
    if (!visible) return;
    const stop = new AbortController();
    const stream = timer(OPEN_MS)
      .pipe(
        switchMap(() =>
          client.subscribe({ query: TEAM_EVENTS, variables: { teamId }, fetchPolicy: 'no-cache' }),
        ),
        // The server ends the stream when the person loses the team, which the shell must then find out.
        finalize(() => stop.signal.aborted || events.next({ topic: 'TEAM', subjectId: teamId })),
        retry({ delay: REOPEN_MS }),
        repeat({ delay: REOPEN_MS }),
      )
      .subscribe(({ data }) => data && events.next(data.teamEvents));
    return () => {
      stop.abort();
      stream.unsubscribe();
    };
  }, [client, teamId, visible, events]);

  return <LiveContext value={events}>{children}</LiveContext>;
}

/**
 * Reads a query again when something of these topics changes in the team, at most a few times a second.
 * With `subjectId`, only when it is that thing, or one of those.
 */
export function useLive(
  topics: readonly TeamEventTopic[],
  refetch: () => Promise<unknown>,
  subjectId?: string | readonly string[],
): void {
  const events = useContext(LiveContext);
  const concerns = useEffectEvent(
    (event: TeamEvent) =>
      event.topic === 'RESYNC' ||
      (topics.includes(event.topic) && [subjectId ?? event.subjectId].flat().includes(event.subjectId)),
  );
  // If it fails, the page keeps what it has, and the next RESYNC tries again.
  const refresh = useEffectEvent(() => refetch().catch(() => undefined));
  useEffect(() => {
    // The client would answer from a like request that is under way, which may be older than the change.
    const freshRead = race(defer(requestsEnded), timer(LONGEST_WAIT_MS)).pipe(switchMap(() => refresh()));
    const listening = events
      .pipe(
        filter((event) => concerns(event)),
        throttle(() => forkJoin([freshRead, timer(REFRESH_MS)]), { leading: true, trailing: true }),
      )
      .subscribe();
    return () => listening.unsubscribe();
  }, [events]);
}
