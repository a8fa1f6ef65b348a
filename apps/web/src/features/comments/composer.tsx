'use client';

import { useQuery } from '@apollo/client/react';
import clsx from 'clsx';
import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useSession } from '@/features/shell/session';
import { graphql } from '@/generated';
import type { Action } from '@/lib/use-action';
import { Avatar } from '@/ui/avatar';
import { Button } from '@/ui/button';
import { ErrorList } from '@/ui/notice';
import { matchesName, mentionBefore } from './mentions';

const MENTIONABLE = graphql(`
  query Mentionable($teamId: ID!) {
    team(id: $teamId) {
      id
      members {
        id
        email
        user {
          id
          name
        }
      }
    }
  }
`);

const MOST_SUGGESTED = 6;
/** Unsent words by where they were typed, so that a look at another tab does not lose them. */
const unsent = new Map<string, string>();

interface ComposerProps {
  /** Unique to the place where it stands. */
  place: string;
  label: string;
  submitLabel: string;
  action: Pick<Action, 'busy' | 'errors'>;
  /** Resolves to something truthy once the text is stored. */
  onSubmit: (body: string) => Promise<unknown>;
  /** For editing: the text to start from, and the way out. */
  initial?: string;
  onCancel?: () => void;
}

/** A text box in which @ offers the team's members. */
export function Composer({
  place,
  label,
  submitLabel,
  action,
  onSubmit,
  initial = '',
  onCancel,
}: ComposerProps): ReactNode {
  const { team, viewer } = useSession();
  const members = useQuery(MENTIONABLE, { variables: { teamId: team.id } }).data?.team?.members ?? [];
  const box = useRef<HTMLTextAreaElement>(null);
  const listId = useId();
  const key = `${viewer.id} ${place}`;
  const [text, setText] = useState(unsent.get(key) ?? initial);
  const [caret, setCaret] = useState<number>();
  const [active, setActive] = useState(0);
  const caretToSet = useRef<number>(undefined);
  useLayoutEffect(() => {
    if (caretToSet.current !== undefined)
      box.current?.setSelectionRange(caretToSet.current, caretToSet.current);
    caretToSet.current = undefined;
  });

  const write = (next: string, at?: number): void => {
    unsent.set(key, next);
    setText(next);
    setCaret(at);
    setActive(0);
  };
  const mention = caret === undefined ? undefined : mentionBefore(text, caret);
  const suggested = members
    .filter(({ user }) => mention && matchesName(user.name, mention.typed))
    .slice(0, MOST_SUGGESTED);
  const pick = ({ email, user }: (typeof members)[number]): void => {
    const isShared = members.some((other) => other.user.id !== user.id && other.user.name === user.name);
    const head = `${text.slice(0, mention?.start)}@${isShared ? email : user.name} `;
    caretToSet.current = head.length;
    write(head + text.slice(caret));
  };
  const submit = async (): Promise<void> => {
    if (action.busy || !text.trim() || !(await onSubmit(text))) return;
    setText('');
    unsent.delete(key);
  };
  const cancel = (): void => {
    unsent.delete(key);
    onCancel?.();
  };
  const commandFor = ({ key: pressed, ctrlKey, metaKey }: KeyboardEvent): (() => unknown) | undefined => {
    if (pressed === 'Enter' && (ctrlKey || metaKey)) return submit;
    if (suggested.length === 0) return undefined;
    if (pressed === 'Enter' || pressed === 'Tab') return () => pick(suggested[active] ?? suggested[0]);
    if (pressed === 'Escape') return () => setCaret(undefined);
    const step = pressed === 'ArrowDown' ? 1 : pressed === 'ArrowUp' ? -1 : 0;
    return step ? () => setActive((active + step + suggested.length) % suggested.length) : undefined;
  };

  return (
    <div className="min-w-0 flex-1 space-y-2">
      <div className="relative">
        <textarea
          ref={box}
          aria-label={label}
          placeholder={label}
          aria-autocomplete="list"
          aria-controls={suggested.length > 0 ? listId : undefined}
          aria-activedescendant={suggested.length > 0 ? `${listId}-${active}` : undefined}
          autoFocus={Boolean(onCancel)}
          readOnly={action.busy}
          rows={1}
          className="control block field-sizing-content h-auto max-h-80 min-h-8 py-1.5 supports-[field-sizing:content]:resize-none"
          value={text}
          onChange={({ target }) => write(target.value, target.selectionStart)}
          onSelect={({ currentTarget }) => currentTarget.selectionStart !== caret && setCaret(undefined)}
          onBlur={() => setCaret(undefined)}
          onKeyDown={(event) => {
            const command = event.nativeEvent.isComposing ? undefined : commandFor(event);
            if (command) event.preventDefault();
            command?.();
          }}
        />
        {suggested.length > 0 && (
          <ul
            id={listId}
            role="listbox"
            aria-label="Members"
            className="absolute z-20 mt-1 w-80 max-w-full rounded-lg border bg-surface p-1 shadow-raised"
          >
            {suggested.map((member, index) => (
              <li
                key={member.id}
                id={`${listId}-${index}`}
                role="option"
                aria-selected={index === active}
                className={clsx(
                  'flex h-8 cursor-pointer items-center gap-2 rounded px-2 hover:bg-sunken',
                  index === active && 'bg-sunken',
                )}
                onMouseDown={(event) => {
                  event.preventDefault();
                  pick(member);
                }}
              >
                <Avatar name={member.user.name} />
                <span className="max-w-2/3 shrink-0 truncate font-medium">{member.user.name}</span>
                <span className="truncate text-xs text-muted">{member.email}</span>
              </li>
            ))}
          </ul>
        )}
      </div>
      <ErrorList errors={action.errors} />
      {(text || onCancel) && (
        <div className="flex items-center justify-end gap-2">
          <span className="mr-auto text-xs text-muted max-sm:hidden">
            @ mentions a teammate. Ctrl+Enter sends.
          </span>
          {onCancel && (
            <Button small onClick={cancel}>
              Cancel
            </Button>
          )}
          <Button small variant="primary" busy={action.busy} disabled={!text.trim()} onClick={submit}>
            {submitLabel}
          </Button>
        </div>
      )}
    </div>
  );
}
