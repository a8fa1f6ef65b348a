import { useSearchParams } from 'next/navigation';
import { useMemo, useState } from 'react';

/** An empty or missing value removes its parameter. */
export type AddressChanges = Record<string, string | null | undefined>;
type ChangeAddress = (changes: AddressChanges, options?: { undoable?: boolean }) => void;

const shownSearch = (): string => new URLSearchParams(location.search).toString();

/** State that lives in the address, so that a link or a reload brings it back. */
export function useAddress(): [URLSearchParams, ChangeAddress] {
  const routed = useSearchParams().toString();
  // The router follows the history a moment later, which is too late for a field that is being typed in.
  const [ahead, setAhead] = useState<string>();
  if (ahead !== undefined && (ahead === routed || ahead !== shownSearch())) setAhead(undefined);
  const search = ahead ?? routed;

  const change: ChangeAddress = (changes, { undoable } = {}) => {
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    const query = next.size > 0 ? `?${next.toString().replaceAll('%2C', ',')}` : '';
    history[undoable ? 'pushState' : 'replaceState'](null, '', location.pathname + query);
    setAhead(next.toString());
  };
  return [useMemo(() => new URLSearchParams(search), [search]), change];
}
