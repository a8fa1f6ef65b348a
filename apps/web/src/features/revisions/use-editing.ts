import { useEffect, useRef, useState } from 'react';
import { useSession } from '@/features/shell/session';
import { sameJson } from '@/lib/json';
import { useDraft } from './use-draft';

export interface Editing<Value> {
  /** The draft, or without one the latest revision. */
  value: Value;
  dirty: boolean;
  baseRevision: number;
  /** Someone saved since the draft began. */
  behind: boolean;
  unkept: boolean;
  note: string;
  setNote: (note: string) => void;
  change: (value: Value) => void;
  discard: () => void;
  /** Goes on from the latest revision, with a value that takes its changes in. */
  rebase: (value: Value) => void;
  /** `sent` became this revision. What was typed while it was on its way stays as a draft. */
  saved: (sent: Value, revision: number) => void;
}

/** Edits to something that is kept as revisions. `latest` must keep its identity between renders. */
export function useEditing<Value>(subject: string, latest: Value, latestRevision: number): Editing<Value> {
  const { viewer } = useSession();
  const { draft, setDraft, unkept } = useDraft<Value>(viewer.id, subject);
  const [note, setNote] = useState('');
  // A change that is undone leaves no draft, but the very value stays, so that a grid keeps its history.
  const [undone, setUndone] = useState<{ latest: Value; value: Value }>();
  const value = draft?.value ?? (undone?.latest === latest ? undone.value : latest);
  const current = useRef(value);
  useEffect(() => void (current.current = value), [value]);

  const editFrom = (baseRevision: number, next: Value): void => {
    const unchanged = baseRevision === latestRevision && sameJson(next, latest);
    setUndone(unchanged ? { latest, value: next } : undefined);
    setDraft(unchanged ? undefined : { baseRevision, value: next });
  };
  const baseRevision = draft?.baseRevision ?? latestRevision;
  return {
    value,
    dirty: draft !== undefined,
    baseRevision,
    behind: baseRevision < latestRevision,
    unkept,
    note,
    setNote,
    change: (next) => editFrom(baseRevision, next),
    rebase: (next) => editFrom(latestRevision, next),
    discard() {
      setDraft(undefined);
      setNote('');
    },
    saved(sent, revision) {
      setDraft(current.current === sent ? undefined : { baseRevision: revision, value: current.current });
      setNote('');
    },
  };
}
