'use client';

import clsx from 'clsx';
import { Check, CircleCheck, Undo2 } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { graphql } from '@/generated';
import type { ThreadFieldsFragment } from '@/generated/graphql';
import { useCommand } from '@/lib/use-command';
import { Button } from '@/ui/button';
import { Time } from '@/ui/time';
import { CommentItem } from './comment-item';
import { Composer } from './composer';

const REPLY = graphql(`
  mutation ReplyToThread($input: ReplyToThreadInput!) {
    replyToThread(input: $input) {
      comment {
        id
        thread {
          ...ThreadFields
        }
      }
      errors {
        code
        message
      }
    }
  }
`);

const RESOLVE = graphql(`
  mutation ResolveThread($input: ResolveThreadInput!) {
    resolveThread(input: $input) {
      thread {
        ...ThreadFields
      }
      errors {
        code
        message
      }
    }
  }
`);

interface ThreadCardProps {
  thread: ThreadFieldsFragment;
  /** The one that a link led to. */
  sought: boolean;
}

export function ThreadCard({ thread, sought }: ThreadCardProps): ReactNode {
  const { id: threadId, comments, resolvedAt, viewerCanComment } = thread;
  const reply = useCommand(REPLY);
  const resolve = useCommand(RESOLVE, { toastErrors: true });
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (sought) card.current?.focus();
  }, [sought]);
  const toggle = viewerCanComment && (
    <Button
      small
      variant="ghost"
      icon={resolvedAt ? Undo2 : Check}
      busy={resolve.busy}
      onClick={() => resolve.send({ threadId, resolved: !resolvedAt })}
    >
      {resolvedAt ? 'Reopen' : 'Resolve'}
    </Button>
  );
  return (
    <article
      ref={card}
      tabIndex={-1}
      aria-label={`Thread started by ${comments[0]?.author.name}`}
      className={clsx('rounded-lg border bg-surface outline-none', sought && 'border-accent')}
    >
      <ol className="space-y-3 p-3">
        {comments.map((comment, index) => (
          <CommentItem key={comment.id} comment={comment} aside={index === 0 && toggle} />
        ))}
      </ol>
      {resolvedAt && (
        <p className="flex items-center gap-2 border-t px-4 py-2 text-xs text-muted">
          <CircleCheck className="text-good" />
          <span>
            Resolved by {thread.resolvedBy?.name}, <Time value={resolvedAt} />
          </span>
        </p>
      )}
      {!resolvedAt && viewerCanComment && (
        <div className="flex border-t py-2 pr-3 pl-11.5">
          <Composer
            place={threadId}
            label="Write a reply"
            submitLabel="Reply"
            action={reply}
            onSubmit={(body) => reply.send({ threadId, body })}
          />
        </div>
      )}
    </article>
  );
}
