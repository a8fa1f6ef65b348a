import { useCallback, useEffect, useRef, useState } from 'react';

/** Unsaved work, with the number of the revision that it started from. */
export interface Draft<Value> {
  baseRevision: number;
  value: Value;
}

export interface DraftStore<Value> {
  draft: Draft<Value> | undefined;
  setDraft: (draft: Draft<Value> | undefined) => void;
  /** The browser has no room for it, so it would not survive a reload. */
  unkept: boolean;
}

const WRITE_DELAY_MS = 400;

function read<Value>(key: string): Draft<Value> | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? 'null') as Draft<Value> | null;
    return stored?.value && Number.isInteger(stored.baseRevision) ? stored : undefined;
  } catch {
    return undefined;
  }
}

function write(key: string, draft: Draft<unknown> | undefined): boolean {
  try {
    // Removed first: an older draft must not come back in place of one that did not fit.
    localStorage.removeItem(key);
    if (draft) localStorage.setItem(key, JSON.stringify(draft));
    return true;
  } catch {
    return draft === undefined;
  }
}

/** A draft kept in the browser, per person and subject. The component must be keyed by the subject. */
export function useDraft<Value>(userId: string, subject: string): DraftStore<Value> {
  const key = `redoubt:draft:${userId}:${subject}`;
  const [draft, setState] = useState(() => read<Value>(key));
  const [unkept, setUnkept] = useState(false);
  const pending = useRef<{ draft: Draft<Value> | undefined; timer: ReturnType<typeof setTimeout> }>(
    undefined,
  );
  const kept = useRef(true);

  const flush = useCallback(() => {
    if (!pending.current) return;
    clearTimeout(pending.current.timer);
    kept.current = write(key, pending.current.draft);
    pending.current = undefined;
    setUnkept(!kept.current);
  }, [key]);

  useEffect(() => {
    const listening = new AbortController();
    const warnIfUnkept = (event: Event): void => {
      flush();
      if (!kept.current) event.preventDefault();
    };
    window.addEventListener('beforeunload', warnIfUnkept, listening);
    window.addEventListener('pagehide', flush, listening);
    return () => {
      listening.abort();
      flush();
    };
  }, [flush]);

  const setDraft = useCallback(
    (next: Draft<Value> | undefined) => {
      setState(next);
      clearTimeout(pending.current?.timer);
      // A large catalog takes a while to write out, so that waits for a pause in the typing.
      pending.current = { draft: next, timer: setTimeout(flush, WRITE_DELAY_MS) };
      if (!next) flush();
    },
    [flush],
  );

  return { draft, setDraft, unkept };
}
