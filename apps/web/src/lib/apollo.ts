import { ApolloClient, ApolloLink, HttpLink, InMemoryCache, type FieldPolicy } from '@apollo/client';
import { OperationTypeNode, print } from 'graphql';
import { createClient } from 'graphql-sse';
import { finalize, Observable } from 'rxjs';
import { noteRefusals } from './refusals';

const LONGEST_RETRY_MS = 10_000;

function createSubscriptionLink(): ApolloLink {
  const events = createClient({
    url: '/graphql/stream',
    // A page may stay open through a restart of the server, however long that takes.
    retryAttempts: Infinity,
    retry: (attempt) =>
      new Promise((wake) => setTimeout(wake, Math.min(500 * 2 ** attempt, LONGEST_RETRY_MS))),
  });
  return new ApolloLink(
    ({ query, variables, operationName }) =>
      new Observable((observer) =>
        events.subscribe(
          { query: print(query), variables, operationName },
          {
            next: (result) => observer.next(result as ApolloLink.Result),
            error: (error) => observer.error(error),
            complete: () => observer.complete(),
          },
        ),
      ),
  );
}

const underWay = new Set<Promise<void>>();

const noteRequests = new ApolloLink((operation, forward) => {
  let end: () => void;
  const request = new Promise<void>((resolve) => (end = resolve));
  underWay.add(request);
  return forward(operation).pipe(
    finalize(() => {
      underWay.delete(request);
      end();
    }),
  );
});

/** Resolves once the requests that are under way now have been answered, or have failed. */
export async function requestsEnded(): Promise<void> {
  await Promise.all(underWay);
}

/** For a connection that is read as `nodes` and grows with "Show more": a later page joins the earlier ones. */
const growingList: FieldPolicy<{ nodes?: unknown[] } | null> = {
  keyArgs: (args) =>
    Object.keys(args ?? {})
      .filter((name) => name !== 'after')
      .sort(),
  merge: (existing, incoming, { args }) =>
    incoming && {
      ...existing,
      ...incoming,
      ...(args?.after && { nodes: [...(existing?.nodes ?? []), ...(incoming.nodes ?? [])] }),
    },
};

/** For a list whose new value replaces the old one, although it may be shorter. */
const replaced = { merge: false };

export function createApolloClient(): ApolloClient {
  return new ApolloClient({
    link: ApolloLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      createSubscriptionLink(),
      ApolloLink.from([noteRequests, noteRefusals, new HttpLink({ uri: '/graphql' })]),
    ),
    cache: new InMemoryCache({
      typePolicies: {
        Instance: { keyFields: [] },
        Viewer: { fields: { teams: replaced, inbox: growingList } },
        Team: {
          fields: {
            members: replaced,
            scenarios: growingList,
            catalogs: growingList,
            batches: growingList,
            comparisons: growingList,
            activity: growingList,
            apiKeys: growingList,
            invitations: growingList,
          },
        },
        Scenario: { fields: { pins: replaced, revisions: growingList, threads: growingList } },
        Catalog: { fields: { shares: replaced, uses: replaced, revisions: growingList } },
        Run: { fields: { result: { merge: true }, threads: growingList } },
        Comparison: { fields: { runs: replaced, threads: growingList } },
        Thread: { fields: { comments: replaced } },
      },
    }),
    // A page that is opened again shows what it last knew at once, and then what is true now.
    defaultOptions: { watchQuery: { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' } },
  });
}

/** For an answer that is read once, such as the preview of a file, which the cache would keep whole as a key. */
export const UNCACHED = { fetchPolicy: 'no-cache', nextFetchPolicy: 'no-cache' } as const;
