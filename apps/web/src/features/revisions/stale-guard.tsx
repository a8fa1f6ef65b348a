'use client';

import { useState, type ReactNode } from 'react';
import type { Action } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { Notice } from '@/ui/notice';
import { QueryState, type Pending } from '@/ui/states';
import type { Change } from './changes';
import { StaleDialog } from './stale-dialog';

export interface RevisionLine {
  number: number;
  note: string;
  createdAt: string;
  author: { name: string };
}

interface StaleGuardProps<Value> {
  latest: RevisionLine;
  saving: Action;
  /** The revision that the draft began from, once `baseQuery` has fetched it. */
  base: Value | undefined;
  baseQuery: Pending;
  mine: Value;
  theirs: Value;
  diff: (before: Value, after: Value) => Change[];
  onMerge: (merged: Value) => void;
}

/** For a draft that is behind the latest revision: a warning, and the merge, which a refused save opens. */
export function StaleGuard<Value>({
  saving,
  base,
  baseQuery,
  onMerge,
  ...sides
}: StaleGuardProps<Value>): ReactNode {
  const [asked, setAsked] = useState(false);
  const refused = saving.errors.some(({ code }) => code === 'STALE');
  const close = (): void => {
    setAsked(false);
    saving.clear();
  };
  const merge = (merged: Value): void => {
    close();
    onMerge(merged);
  };
  // One's own save moves the latest revision a moment before its answer arrives.
  if (saving.busy) return null;
  return (
    <>
      <Notice
        tone="warn"
        actions={
          <Button small onClick={() => setAsked(true)}>
            Review and merge
          </Button>
        }
      >
        {sides.latest.author.name} saved revision {sides.latest.number} while you were editing. Your changes
        are safe, and need to be merged with it.
      </Notice>
      {(asked || refused) &&
        (base === undefined ? (
          <Dialog title="There is a newer revision" wide onClose={close}>
            <QueryState query={baseQuery} />
          </Dialog>
        ) : (
          <StaleDialog {...sides} base={base} refused={refused} onMerge={merge} onClose={close} />
        ))}
    </>
  );
}
