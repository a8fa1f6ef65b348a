'use client';

import { useQuery } from '@apollo/client/react';
import { MessagesSquare } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import { useAddress } from '@/lib/use-address';
import { useCommand } from '@/lib/use-command';
import { countOf } from '@/lib/words';
import { Avatar } from '@/ui/avatar';
import { Checkbox } from '@/ui/field';
import { LoadMore } from '@/ui/load-more';
import { EmptyState, QueryState } from '@/ui/states';
import { Composer } from './composer';
import { ThreadCard } from './thread-card';
import { THREADS, variablesOf, type Subject } from './use-threads';

const START_THREAD = graphql(`
  mutation StartThread($input: StartThreadInput!) {
    startThread(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

/** The threads on a scenario, a run or a comparison, kept up to date as teammates write. */
export function Discussion({ subject }: { subject: Subject }): ReactNode {
  const { team, viewer } = useSession();
  const sought = useAddress()[0].get('thread');
  const [showResolved, setShowResolved] = useState(false);
  const variables = variablesOf(subject);
  const query = useQuery(THREADS, { variables });
  useLive(['THREAD'], query.refetch);
  const start = useCommand(START_THREAD, { refetch: [THREADS] });
  const data = query.data ?? query.previousData;
  const threads = (data?.scenario ?? data?.run ?? data?.comparison)?.threads;
  if (!threads) return <QueryState query={query} />;

  const resolved = threads.nodes.filter(({ resolvedAt }) => resolvedAt).length;
  const shown = threads.nodes.filter(({ id, resolvedAt }) => !resolvedAt || showResolved || id === sought);
  return (
    <section aria-label="Discussion" className="max-w-3xl space-y-3">
      {resolved > 0 && (
        <Checkbox
          label={`Show ${countOf(resolved, 'resolved thread')}`}
          checked={showResolved}
          onChange={({ target }) => setShowResolved(target.checked)}
        />
      )}
      {shown.length === 0 && (
        <div className="rounded-lg border border-dashed border-line-strong">
          <EmptyState
            icon={MessagesSquare}
            title={resolved > 0 ? 'Everything is resolved' : 'No comments yet'}
          >
            Ask a question or raise a doubt. Whoever you mention with @ finds it in their inbox.
          </EmptyState>
        </div>
      )}
      {shown.map((thread) => (
        <ThreadCard key={thread.id} thread={thread} sought={thread.id === sought} />
      ))}
      <LoadMore pageInfo={threads.pageInfo} fetchMore={query.fetchMore} />
      {team.viewerCanComment && (
        <div className="flex items-start gap-2.5 rounded-lg border bg-surface p-3">
          <span className="pt-1">
            <Avatar name={viewer.name} />
          </span>
          <Composer
            key={variables.id}
            place={variables.id}
            label="Start a thread"
            submitLabel="Comment"
            action={start}
            onSubmit={(body) => start.send({ ...subject, body })}
          />
        </div>
      )}
    </section>
  );
}
