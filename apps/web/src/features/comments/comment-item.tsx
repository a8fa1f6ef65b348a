'use client';

import { Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { graphql } from '@/generated';
import type { ThreadFieldsFragment } from '@/generated/graphql';
import { useCommand } from '@/lib/use-command';
import { Avatar } from '@/ui/avatar';
import { FormDialog } from '@/ui/dialog';
import { MenuItem, MoreMenu } from '@/ui/menu';
import { Time } from '@/ui/time';
import { Composer } from './composer';
import { splitAtMentions } from './mentions';
import { THREADS } from './use-threads';

const EDIT_COMMENT = graphql(`
  mutation EditComment($input: EditCommentInput!) {
    editComment(input: $input) {
      comment {
        id
        body
        editedAt
        mentions {
          id
          name
        }
      }
      errors {
        code
        message
      }
    }
  }
`);

const DELETE_COMMENT = graphql(`
  mutation DeleteComment($input: DeleteCommentInput!) {
    deleteComment(input: $input) {
      errors {
        code
        message
      }
    }
  }
`);

type Comment = ThreadFieldsFragment['comments'][number];

export function CommentText({ body, mentions }: Pick<Comment, 'body' | 'mentions'>): ReactNode {
  return splitAtMentions(
    body,
    mentions.map(({ name }) => name),
  ).map((part, at) =>
    at % 2 === 0 ? (
      part
    ) : (
      <span key={at} className="rounded bg-accent-soft px-0.5 font-medium text-accent">
        {part}
      </span>
    ),
  );
}

export function CommentItem({ comment, aside }: { comment: Comment; aside?: ReactNode }): ReactNode {
  const [doing, setDoing] = useState<'edit' | 'delete'>();
  const done = (): void => setDoing(undefined);
  const edit = useCommand(EDIT_COMMENT);
  const remove = useCommand(DELETE_COMMENT, { refetch: [THREADS] });
  const { id: commentId, author } = comment;
  const save = async (body: string): Promise<unknown> => {
    const saved = await edit.send({ commentId, body });
    if (saved) done();
    return saved;
  };
  return (
    <li className="flex items-start gap-2.5">
      <Avatar name={author.name} />
      <div className="min-w-0 flex-1">
        <div className="flex min-h-6 items-start gap-1">
          <p className="min-w-0 flex-1 pt-0.5">
            <span className="mr-1 font-semibold">{author.name}</span>{' '}
            <span className="text-xs text-muted">
              <Time value={comment.createdAt} />
              {comment.editedAt && ' · edited'}
            </span>
          </p>
          <div className="-my-0.5 flex gap-1">
            {aside}
            {(comment.viewerCanEdit || comment.viewerCanDelete) && (
              <MoreMenu small label={`Actions for the comment by ${author.name}`}>
                {comment.viewerCanEdit && (
                  <MenuItem icon={Pencil} onSelect={() => setDoing('edit')}>
                    Edit
                  </MenuItem>
                )}
                {comment.viewerCanDelete && (
                  <MenuItem icon={Trash2} danger onSelect={() => setDoing('delete')}>
                    Delete
                  </MenuItem>
                )}
              </MoreMenu>
            )}
          </div>
        </div>
        {doing === 'edit' ? (
          <Composer
            place={commentId}
            label="Edit the comment"
            submitLabel="Save"
            initial={comment.body}
            action={edit}
            onSubmit={save}
            onCancel={done}
          />
        ) : (
          <p className="whitespace-pre-wrap">
            <CommentText {...comment} />
          </p>
        )}
      </div>
      {doing === 'delete' && (
        <FormDialog
          danger
          title="Delete this comment?"
          description="It cannot be brought back."
          submitLabel="Delete"
          action={remove}
          onSubmit={async () => (await remove.send({ commentId })) && done()}
          onClose={done}
        />
      )}
    </li>
  );
}
