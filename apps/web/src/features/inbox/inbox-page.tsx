'use client';

import { useQuery } from '@apollo/client/react';
import clsx from 'clsx';
import { Check, CheckCheck, Inbox } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CommentText } from '@/features/comments/comment-item';
import { placeOf } from '@/features/comments/thread-page';
import { useLive } from '@/features/shell/live';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { InboxQuery } from '@/generated/graphql';
import { useCommand } from '@/lib/use-command';
import { Avatar } from '@/ui/avatar';
import { Button, IconButton } from '@/ui/button';
import { Link } from '@/ui/link';
import { LoadMore } from '@/ui/load-more';
import { Page } from '@/ui/page';
import { Panel } from '@/ui/panel';
import { EmptyState, QueryState } from '@/ui/states';
import { Segmented } from '@/ui/tabs';
import { Time } from '@/ui/time';
import { UNREAD_COUNT } from './unread-count';

const INBOX = graphql(`
  query Inbox($unreadOnly: Boolean, $after: String) {
    viewer {
      id
      unreadCount
      inbox(first: 50, after: $after, unreadOnly: $unreadOnly) {
        nodes {
          id
          reason
          readAt
          createdAt
          team {
            id
            name
          }
          comment {
            id
            body
            author {
              id
              name
            }
            mentions {
              id
              name
            }
            thread {
              ...ThreadPlace
            }
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const MARK_READ = graphql(`
  mutation MarkInboxRead($input: MarkInboxReadInput!) {
    markInboxRead(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

const VIEWS = [
  { value: 'all', label: 'All' },
  { value: 'unread', label: 'Unread' },
] as const;

type Entry = NonNullable<InboxQuery['viewer']>['inbox']['nodes'][number];

function InboxEntry({ entry, onRead }: { entry: Entry; onRead: () => void }): ReactNode {
  const { team } = useSession();
  const { comment, readAt } = entry;
  const { title, href } = placeOf(comment.thread);
  return (
    <li
      className={clsx(
        'relative flex items-start gap-2.5 py-3 pr-3 pl-4 hover:bg-canvas',
        !readAt && 'shadow-[inset_3px_0_var(--color-accent)]',
      )}
    >
      <Avatar name={comment.author.name} />
      <div className="min-w-0 flex-1 pt-0.5">
        <Link
          href={href}
          onClick={readAt ? undefined : onRead}
          className={clsx('after:absolute after:inset-0', readAt && 'text-muted')}
        >
          {!readAt && <span className="sr-only">Unread: </span>}
          <span className="font-semibold">{comment.author.name}</span>{' '}
          {entry.reason === 'MENTION' ? 'mentioned you' : 'replied'} on{' '}
          <span className="font-semibold">{title}</span>
        </Link>
        <p className="line-clamp-3 whitespace-pre-wrap">
          <CommentText {...comment} />
        </p>
        <p className="mt-0.5 text-xs text-muted">
          <Time value={entry.createdAt} />
          {entry.team.id !== team.id && ` · ${entry.team.name}`}
        </p>
      </div>
      {!readAt && (
        <IconButton icon={Check} label="Mark as read" small className="relative" onClick={onRead} />
      )}
    </li>
  );
}

export function InboxPage(): ReactNode {
  const [view, setView] = useState<(typeof VIEWS)[number]['value']>('all');
  const query = useQuery(INBOX, { variables: { unreadOnly: view === 'unread' } });
  useLive(['THREAD'], query.refetch);
  const mark = useCommand(MARK_READ, { toastErrors: true, refetch: [INBOX, UNREAD_COUNT] });
  const viewer = query.data?.viewer;
  const actions = (
    <>
      <Segmented label="Show" options={VIEWS} value={view} onChange={setView} />
      <Button icon={CheckCheck} disabled={!viewer?.unreadCount} onClick={() => mark.send({})}>
        Mark all as read
      </Button>
    </>
  );
  return (
    <div className="max-w-4xl">
      <Page
        title="Inbox"
        description="Mentions of you, and replies in your threads, from all your teams."
        actions={actions}
      >
        <Panel flush>
          {!viewer && <QueryState query={query} />}
          {viewer?.inbox.nodes.length === 0 && (
            <EmptyState icon={Inbox} title={view === 'unread' ? 'Nothing unread' : 'Nothing here yet'}>
              When someone mentions you or answers you, it arrives here.
            </EmptyState>
          )}
          <ol className="divide-y">
            {viewer?.inbox.nodes.map((entry) => (
              <InboxEntry
                key={entry.id}
                entry={entry}
                onRead={() => mark.send({ notificationIds: [entry.id] })}
              />
            ))}
          </ol>
          {viewer && <LoadMore pageInfo={viewer.inbox.pageInfo} fetchMore={query.fetchMore} />}
        </Panel>
      </Page>
    </div>
  );
}
